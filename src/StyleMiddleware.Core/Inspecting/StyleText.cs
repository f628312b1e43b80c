using StyleMiddleware.Collecting;
using StyleMiddleware.Language.Cascade;

namespace StyleMiddleware;

/// <summary>Gives the declarations of a style as text, one on each line, for an assertion or a snapshot.</summary>
public static class StyleText
{
    /// <summary>The declarations that remain after composition, in the order in which they apply.</summary>
    /// <param name="style">The style.</param>
    public static string Of(StyleSet? style) => Print(style?.Rules ?? []);

    /// <summary>
    /// The declarations behind a <c>class</c> attribute that this process rendered. Classes that are not styles are
    /// skipped, and of two that compete the winner is last. Dynamic values are found as long as they are among the
    /// several thousand used last.
    /// </summary>
    /// <param name="classList">The attribute's value.</param>
    public static string OfClasses(string? classList)
    {
        var names = classList?.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries) ?? [];
        var rules = names.Select(RuleIndex.Find).OfType<Rule>().ToList();
        return Print(IsMisleading(rules) ? rules.Order(SheetOrder.Rules) : rules);
    }

    // Of styles that stand side by side without being composed, the later in the list need not win.
    private static bool IsMisleading(List<Rule> rules) =>
        rules.Index().Any(later => rules.Take(later.Index).Any(earlier => Beats(earlier, later.Item)));

    private static bool Beats(Rule first, Rule second) =>
        SheetOrder.Rules.Compare(first, second) > 0
        && first.Declarations.Any(declaration => second.Declarations.Any(declaration.CompetesWith));

    private static string Print(IEnumerable<Rule> rules) =>
        string.Join('\n', rules.SelectMany(rule => rule.Declarations).SelectMany(RuleText.Lines));
}
