namespace StyleMiddleware.Language;

internal static class Spelling
{
    /// <summary>The candidate that <paramref name="word"/> is most likely a slip for, if any is close.</summary>
    public static string? Closest(string word, IEnumerable<string> candidates)
    {
        var limit = word.Length <= 4 ? 1 : 2;
        var lower = word.ToLowerInvariant();
        return word.Length > 200
            ? null
            : candidates
                .Where(candidate => candidate != word && Math.Abs(candidate.Length - word.Length) <= limit)
                .Select(candidate => (Candidate: candidate, Distance: Distance(lower, candidate.ToLowerInvariant())))
                .Where(match => match.Distance <= limit)
                .OrderBy(match => match.Distance)
                .ThenByDescending(match => match.Candidate.Length)
                .ThenBy(match => match.Candidate, StringComparer.Ordinal)
                .Select(match => match.Candidate)
                .FirstOrDefault();
    }

    /// <summary>A closing sentence for a message: the suggestion if there is one, else <paramref name="otherwise"/>.</summary>
    public static string Hint(string? suggestion, string otherwise) =>
        suggestion is null ? otherwise : $"Did you mean '{suggestion}'?";

    // Edit distance in which swapping two neighbours counts as one slip.
    private static int Distance(string a, string b)
    {
        var costs = new int[a.Length + 1, b.Length + 1];
        for (var i = 0; i <= a.Length; i++)
        {
            for (var j = 0; j <= b.Length; j++)
            {
                costs[i, j] =
                    i == 0 || j == 0
                        ? i + j
                        : Math.Min(
                            Math.Min(costs[i - 1, j], costs[i, j - 1]) + 1,
                            costs[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)
                        );
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    costs[i, j] = Math.Min(costs[i, j], costs[i - 2, j - 2] + 1);
                }
            }
        }

        return costs[a.Length, b.Length];
    }
}
