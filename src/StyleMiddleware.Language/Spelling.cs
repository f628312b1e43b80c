namespace StyleMiddleware.Language;

internal static class Spelling
{
    private const int LongestWord = 200;

    /// <summary>The candidate that <paramref name="word"/> is most likely a slip for, if any is close.</summary>
    public static string? Closest(string word, IEnumerable<string> candidates)
    {
        if (word.Length > LongestWord)
        {
            return null;
        }

        var mostSlips = word.Length <= 4 ? 1 : 2;
        var lower = word.ToLowerInvariant();
        return candidates
            .Where(candidate => candidate != word && Math.Abs(candidate.Length - word.Length) <= mostSlips)
            .Select(candidate => new Match(candidate, Slips(lower, candidate.ToLowerInvariant())))
            .Where(match => match.Slips <= mostSlips)
            .OrderBy(match => match.Slips)
            .ThenByDescending(match => match.Candidate.Length)
            .ThenBy(match => match.Candidate, StringComparer.Ordinal)
            .Select(match => match.Candidate)
            .FirstOrDefault();
    }

    /// <summary>
    /// A closing sentence for a message: the suggestion if there is one, else <paramref name="otherwise"/>.
    /// </summary>
    public static string Hint(string? suggestion, string otherwise) =>
        suggestion is null ? otherwise : $"Did you mean '{suggestion}'?";

    // Edit distance in which swapping two neighbours counts as one slip.
    private static int Slips(string a, string b)
    {
        // costs[i, j] is the distance between the first i characters of a and the first j of b.
        var costs = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                costs[i, j] = i == 0 || j == 0 ? i + j : Cheapest(i, j);
            }
        }

        return costs[a.Length, b.Length];

        int Cheapest(int i, int j)
        {
            var addOrRemove = Math.Min(costs[i - 1, j], costs[i, j - 1]) + 1;
            var keepOrReplace = costs[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1);
            var cost = Math.Min(addOrRemove, keepOrReplace);
            return AreSwapped(i, j) ? Math.Min(cost, costs[i - 2, j - 2] + 1) : cost;
        }

        bool AreSwapped(int i, int j) => Math.Min(i, j) > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1];
    }

    private readonly record struct Match(string Candidate, int Slips);
}
