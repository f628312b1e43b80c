using System.Collections.Concurrent;
using StyleMiddleware.Language.Cascade;

namespace StyleMiddleware.StyleSets;

/// <summary>
/// Makes a numbered class's rule again from its name, since nothing keeps a number that was used once.
/// </summary>
internal static class RecentMolds
{
    private const int Generation = 4096;

    private static ConcurrentDictionary<string, RuleMold> newer = new();
    private static ConcurrentDictionary<string, RuleMold> older = new();
    private static int count;

    public static void Add(RuleMold[] molds)
    {
        foreach (var mold in molds)
        {
            if (newer.TryAdd(mold.Stem, mold) && Interlocked.Increment(ref count) % Generation == 0)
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
        var mold = newer.GetValueOrDefault(stem) ?? older.GetValueOrDefault(stem);
        return mold is not null && Numeral.IsPlain(number) ? new Rule(mold, number) : null;
    }
}
