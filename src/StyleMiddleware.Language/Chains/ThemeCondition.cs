using System.Text.RegularExpressions;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Language.Chains;

/// <summary>How a style asks which theme is in effect. Each theme sets a custom property to its own name.</summary>
internal static class ThemeCondition
{
    public const string Step = "InTheme";

    private const string NameToken = "atomic-theme";

    private static readonly Regex PlainName = new(
        "^(?!(initial|inherit|unset|revert(-[a-z]+)?)$)[a-z][a-z0-9_-]*$",
        RegexOptions.CultureInvariant
    );

    /// <summary>That property for an axis, without its dashes.</summary>
    public static string NameTokenOf(string axis) => axis == AxisName.Theme ? NameToken : $"{NameToken}-{axis}";

    public static string ValueOf(string theme)
    {
        var name = Normal(theme);
        return PlainName.IsMatch(name) ? name : CssEscape.Quote(name);
    }

    /// <summary>
    /// The heads to nest a style in, once for each list. A container query looks at the parent, so an element that
    /// names a theme itself is asked by its attribute.
    /// </summary>
    public static string[][] HeadsFor(string axis, string theme)
    {
        var name = AxisName.For(axis);
        return
        [
            [$"&:where([data-{name}={CssEscape.Quote(Normal(theme))} i])"],
            [$"@container {QueryFor(NameTokenOf(name), theme)}", $"&:where(:not([data-{name}]))"],
        ];
    }

    public static Problem? CheckAxis(string axis) =>
        AxisName.Check(AxisName.For(axis)) is { } problem
            ? new Problem(ProblemKind.Syntax, new SourceRange(0, axis.Length), problem)
            : null;

    public static Problem? Check(string theme) =>
        string.IsNullOrWhiteSpace(theme)
            ? new Problem(
                ProblemKind.Syntax,
                new SourceRange(0, theme.Length),
                "Expected the name of a theme, such as 'dark'."
            )
            : null;

    // A site with only the default theme does not name it.
    private static string QueryFor(string token, string theme)
    {
        var query = $"style(--{token}: {ValueOf(theme)})";
        return Normal(theme) == "default" ? $"{query} or (not style(--{token}))" : query;
    }

    private static string Normal(string theme) => theme.Trim().ToLowerInvariant();
}
