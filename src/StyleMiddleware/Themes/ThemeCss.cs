using System.Text;
using StyleMiddleware.Language;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Themes;

/// <summary>Prints themes as rules that set custom properties.</summary>
internal static class ThemeCss
{
    private const string NoThemeChosen = ":root:where(:not([data-theme]))";

    /// <summary>
    /// The rules for the named tokens. Every theme sets every token: so it looks the same inside any other, and a token
    /// derived from others is computed again from the nearest theme's values.
    /// </summary>
    public static string Print(this ThemeSet set, IReadOnlyCollection<string> names)
    {
        if (names.Count == 0)
        {
            return "";
        }

        // What only other themes set is reset by name, but not on :root, where global CSS may give it a value.
        var inDefault = names.ToLookup(set.Default.Tokens.ContainsKey);
        var css = new StringBuilder();
        css.Append(Rule(set, $":root,{set.Default.Selector}", set.Default, inDefault[true]));
        css.Append(Rule(set, set.Default.Selector, set.Default, inDefault[false]));
        foreach (var theme in set.Themes.Skip(1))
        {
            css.Append(Rule(set, theme.Selector, theme, names));
        }

        foreach (var theme in set.Themes.Where(theme => theme.Media is not null))
        {
            css.Append(theme.Media).Append('{').Append(Rule(set, NoThemeChosen, theme, names)).Append('}');
        }

        return css.ToString();
    }

    private static string Rule(ThemeSet set, string selector, Theme theme, IEnumerable<string> names)
    {
        var declarations = names.Select(name => $"{Property(name)}:{set.TokenOf(theme, name)?.Value ?? "initial"}");
        var body = string.Join(';', declarations);
        return body.Length == 0 ? "" : $"{selector}{{{body}}}";
    }

    public static string Property(string token) =>
        token == TokenName.ColorScheme ? token : "--" + CssEscape.InName(token);
}
