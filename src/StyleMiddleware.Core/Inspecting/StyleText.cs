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
    /// skipped. Dynamic values are found as long as they are among the several thousand used last.
    /// </summary>
    /// <param name="classList">The attribute's value.</param>
    public static string OfClasses(string? classList)
    {
        var names = classList?.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries) ?? [];
        return Print(names.Select(RuleIndex.Find).OfType<Rule>());
    }

    private static string Print(IEnumerable<Rule> rules) =>
        string.Join('\n', rules.SelectMany(rule => rule.Declarations).SelectMany(RuleText.Lines));
}
