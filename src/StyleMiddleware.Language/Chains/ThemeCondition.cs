using System.Text.RegularExpressions;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Language.Chains;

/// <summary>How a style asks which theme is in effect. Each theme sets a custom property to its own name.</summary>
internal static class ThemeCondition
{
    public const string Step = "InTheme";

    /// <summary>That property, without its dashes.</summary>
    public const string NameToken = "atomic-theme";

    private static readonly Regex PlainName = new(
        "^(?!(initial|inherit|unset|revert(-[a-z]+)?)$)[a-z][a-z0-9_-]*$",
        RegexOptions.CultureInvariant
    );

    public static string ValueOf(string theme)
    {
        var name = Normal(theme);
        return PlainName.IsMatch(name) ? name : CssEscape.Quote(name);
    }

    /// <summary>
    /// The heads to nest a style in, once for each list. A container query looks at the parent, so an element that
    /// names a theme itself is asked by its attribute.
    /// </summary>
    public static string[][] HeadsFor(string theme) =>
        [
            [$"&:where([data-theme={CssEscape.Quote(Normal(theme))} i])"],
            [$"@container {QueryFor(theme)}", "&:where(:not([data-theme]))"],
        ];

    public static Problem? Check(string theme) =>
        string.IsNullOrWhiteSpace(theme)
            ? new Problem(
                ProblemKind.Syntax,
                new SourceRange(0, theme.Length),
                "Expected the name of a theme, such as 'dark'."
            )
            : null;

    // A site with only the default theme does not name it.
    private static string QueryFor(string theme)
    {
        var query = $"style(--{NameToken}: {ValueOf(theme)})";
        return Normal(theme) == "default" ? $"{query} or (not style(--{NameToken}))" : query;
    }

    private static string Normal(string theme) => theme.Trim().ToLowerInvariant();
}
