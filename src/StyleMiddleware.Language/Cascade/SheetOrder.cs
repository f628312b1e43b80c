namespace StyleMiddleware.Language.Cascade;

/// <summary>
/// The one order of all rules. It depends on their content alone, so any two rules stand the same way round in every
/// sheet and every inline block. It follows the order in which people write, because what disagrees with it is fused.
/// </summary>
internal static class SheetOrder
{
    private enum ConditionKind
    {
        LayerOrFeatureTest,
        Width,
        Container,

        /// <summary>Preferences, print and the rest.</summary>
        Other,
    }

    public static IComparer<Rule> Rules { get; } = Comparer<Rule>.Create(CompareRules);

    public static int Compare(Declaration a, Declaration b) =>
        Decides(CompareLists(a.Conditions, b.Conditions, CompareConditions))
        ?? Decides(a.Selector.StateRank.CompareTo(b.Selector.StateRank))
        ?? Decides(string.CompareOrdinal(a.Selector.Text, b.Selector.Text))
        ?? Decides(a.Property.Rank.CompareTo(b.Property.Rank))
        ?? Decides(string.CompareOrdinal(a.Property.Name, b.Property.Name))
        ?? Decides(a.Important.CompareTo(b.Important))
        ?? CompareLists(a.Values, b.Values, CompareValues);

    // Rules that reach other elements come first, so that an element's own style wins a tie.
    private static int CompareRules(Rule a, Rule b) =>
        Decides(b.Reaches.CompareTo(a.Reaches))
        ?? Decides(a.StandsAlone.CompareTo(b.StandsAlone))
        ?? Decides(CompareLists(a.Declarations, b.Declarations, Compare))
        ?? string.CompareOrdinal(a.Name, b.Name);

    private static int CompareConditions(Condition a, Condition b) =>
        Decides(KindOf(a) - KindOf(b))
        ?? Decides(CompareWidths(a.Widths, b.Widths))
        ?? string.CompareOrdinal(a.Text, b.Text);

    // Minimum widths rising, then maximum widths falling.
    private static int CompareWidths(WidthRange? a, WidthRange? b)
    {
        if (a is null || b is null)
        {
            return 0;
        }

        return Decides((a.Min * a.Scale).CompareTo(b.Min * b.Scale)) ?? (b.Max * b.Scale).CompareTo(a.Max * a.Scale);
    }

    // Shorter values first puts numbers in order, which compresses best.
    private static int CompareValues(string a, string b) => Decides(a.Length - b.Length) ?? string.CompareOrdinal(a, b);

    private static ConditionKind KindOf(Condition condition)
    {
        if (condition.Widths is not null)
        {
            return ConditionKind.Width;
        }

        if (condition.StartsWith("@layer") || condition.StartsWith("@supports"))
        {
            return ConditionKind.LayerOrFeatureTest;
        }

        return condition.StartsWith("@container") ? ConditionKind.Container : ConditionKind.Other;
    }

    private static int CompareLists<T>(IReadOnlyList<T> a, IReadOnlyList<T> b, Func<T, T, int> compare)
    {
        for (var i = 0; i < a.Count && i < b.Count; i++)
        {
            var order = compare(a[i], b[i]);
            if (order != 0)
            {
                return order;
            }
        }

        return a.Count.CompareTo(b.Count);
    }

    /// <summary>Null for a tie, so that <c>??</c> goes on to the next test.</summary>
    private static int? Decides(int order) => order == 0 ? null : order;
}
