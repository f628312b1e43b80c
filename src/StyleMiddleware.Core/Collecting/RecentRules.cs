using System.Collections.Concurrent;
using StyleMiddleware.Language.Cascade;

namespace StyleMiddleware.Collecting;

/// <summary>
/// The latest rules that were used with no response to carry them, for finding later by their class names.
/// </summary>
internal static class RecentRules
{
    private const long GenerationBytes = 4 << 20;

    private static ConcurrentDictionary<string, Rule> newer = new();
    private static ConcurrentDictionary<string, Rule> older = new();
    private static long bytes;

    public static void Add(RequiredCss required)
    {
        foreach (var rule in required.Static.Rules)
        {
            Add(rule);
        }

        foreach (var rule in required.Dynamic)
        {
            Add(rule);
        }
    }

    public static Rule? Find(string name) => newer.GetValueOrDefault(name) ?? older.GetValueOrDefault(name);

    private static void Add(Rule rule)
    {
        var generation = newer;
        if (generation.ContainsKey(rule.Name) || !generation.TryAdd(rule.Name, rule))
        {
            return;
        }

        var isFull = Interlocked.Add(ref bytes, 400 + (rule.Content.Length * 2L)) > GenerationBytes;
        if (isFull && Interlocked.Exchange(ref bytes, 0) > GenerationBytes)
        {
            older = generation;
            newer = new();
        }
    }
}
