namespace StyleMiddleware.Language.Cascade;

/// <summary>
/// The one order of all rules. It depends on their content alone, so any two rules stand the same way round in every
/// sheet and every inline block. It follows the order in which people write, because what disagrees with it is fused.
/// </summary>
internal static class SheetOrder
{
    public static IComparer<Rule> Rules { get; } = Comparer<Rule>.Create(Compare);

    public static int Compare(Declaration a, Declaration b)
    {
        var order = Compare(a.Conditions, b.Conditions);
        order = order != 0 ? order : a.Selector.StateRank.CompareTo(b.Selector.StateRank);
        order = order != 0 ? order : string.CompareOrdinal(a.Selector.Text, b.Selector.Text);
        order = order != 0 ? order : a.Property.Rank.CompareTo(b.Property.Rank);
        order = order != 0 ? order : string.CompareOrdinal(a.Property.Name, b.Property.Name);
        order = order != 0 ? order : a.Important.CompareTo(b.Important);

        // Shorter values first puts numbers in order, which compresses best.
        return order != 0
            ? order
            : Compare(a.Values, b.Values, static (first, second) =>
                first.Length != second.Length ? first.Length - second.Length : string.CompareOrdinal(first, second)
            );
    }

    private static int Compare(Rule a, Rule b)
    {
        // Rules that reach other elements come first, so that an element's own style wins a tie.
        var order = b.Reaches.CompareTo(a.Reaches);
        order = order != 0 ? order : a.StandsAlone.CompareTo(b.StandsAlone);
        order = order != 0 ? order : Compare(a.Declarations, b.Declarations, Compare);
        return order != 0 ? order : string.CompareOrdinal(a.Name, b.Name);
    }

    private static int Compare(IReadOnlyList<Condition> a, IReadOnlyList<Condition> b) =>
        Compare(a, b, static (first, second) =>
        {
            var order = Key(first).CompareTo(Key(second));
            return order != 0 ? order : string.CompareOrdinal(first.Text, second.Text);
        });

    // Layers and feature tests; minimum widths rising, maximum widths falling; then preferences, print and the rest.
    private static (int Kind, double Min, double Max) Key(Condition condition) =>
        condition switch
        {
            { Widths: { } widths } => (1, widths.Min * widths.Scale, -widths.Max * widths.Scale),
            _ when condition.Text.StartsWith("@layer", StringComparison.Ordinal)
                    || condition.Text.StartsWith("@supports", StringComparison.Ordinal) => (0, 0, 0),
            _ => (condition.Text.StartsWith("@container", StringComparison.Ordinal) ? 2 : 3, 0, 0),
        };

    private static int Compare<T>(IReadOnlyList<T> a, IReadOnlyList<T> b, Func<T, T, int> compare)
    {
        for (var i = 0; i < a.Count && i < b.Count; i++)
        {
            if (compare(a[i], b[i]) is not 0 and var order)
            {
                return order;
            }
        }

        return a.Count.CompareTo(b.Count);
    }
}
