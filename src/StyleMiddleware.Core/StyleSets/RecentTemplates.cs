using System.Collections.Concurrent;
using StyleMiddleware.Language.Cascade;

namespace StyleMiddleware.StyleSets;

/// <summary>
/// Makes a numbered class's rule again from its name, since nothing keeps a number that was used once.
/// </summary>
internal static class RecentTemplates
{
    private const int Generation = 4096;

    private static ConcurrentDictionary<string, RuleTemplate> newer = new();
    private static ConcurrentDictionary<string, RuleTemplate> older = new();
    private static int count;

    public static void Add(RuleTemplate[] templates)
    {
        foreach (var template in templates)
        {
            if (newer.TryAdd(template.Stem, template) && Interlocked.Increment(ref count) % Generation == 0)
            {
                older = newer;
                newer = new();
            }
        }
    }

    public static Rule? FindRule(string name)
    {
        var stem = name[..(name.IndexOf(Numeral.Separator, StringComparison.Ordinal) + 1)];
        var number = Numeral.FromName(name[stem.Length..]);
        var template = newer.GetValueOrDefault(stem) ?? older.GetValueOrDefault(stem);
        return template is not null && Numeral.IsPlain(number) ? new Rule(template, number) : null;
    }
}
