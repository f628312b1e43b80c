using System.Text;
using StyleMiddleware.Language;
using StyleMiddleware.Language.Chains;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Themes;

/// <summary>Prints themes as rules that set custom properties.</summary>
internal static class ThemeCss
{
    private const string NoThemeChosen = ":root:where(:not([data-theme]))";

    /// <summary>
    /// The rules for the named tokens. One rule gives the defaults to every element that names a theme, and each
    /// theme's changes follow. So a theme looks the same inside any other, and a token derived from others is computed
    /// again from the nearest theme's values.
    /// </summary>
    public static string Print(this ThemeSet set, IReadOnlyCollection<string> names)
    {
        // A request's own tokens follow the sheet's, which have named the themes already.
        var namesThemes = names.Count == set.TokenNames.Count && set.Themes.Count > 1;
        return namesThemes
            ? PrintTokens(Named(set), [.. names.Prepend(ThemeCondition.NameToken).Distinct()])
            : PrintTokens(set, names);
    }

    public static string Property(string token) =>
        token == TokenName.ColorScheme ? token : "--" + CssEscape.InName(token);

    // InTheme asks for this token.
    private static ThemeSet Named(ThemeSet set) => new([.. set.Themes.Select(Named)]);

    private static Theme Named(Theme theme)
    {
        var tokens = theme.Tokens.ToDictionary();
        tokens[ThemeCondition.NameToken] = new ThemeToken(Key: "", ThemeCondition.ValueOf(theme.Name), Reads: []);
        return theme with { Tokens = tokens };
    }

    private static string PrintTokens(ThemeSet set, IReadOnlyCollection<string> names)
    {
        var others = set.Themes.Skip(1).ToList();
        var otherSelectors = string.Concat(others.Select(theme => theme.Selector + ","));
        var inDefault = names.ToLookup(set.Default.Tokens.ContainsKey);

        // What only other themes set is reset by name, but not on :root, where global CSS may give it a value.
        var css = new StringBuilder();
        css.Append(Rule(set, $"{otherSelectors}:root,{set.Default.Selector}", set.Default, inDefault[true]));
        css.Append(Rule(set, otherSelectors + set.Default.Selector, set.Default, inDefault[false]));
        foreach (var theme in others)
        {
            css.Append(Rule(set, theme.Selector, theme, names.Where(name => Changes(set, theme, name))));
        }

        // Several queries can match at once, so each theme also undoes what those before it change.
        var differing = inDefault[false].ToHashSet();
        foreach (var theme in set.Themes.Where(theme => theme.Media is not null))
        {
            differing.UnionWith(names.Where(name => Changes(set, theme, name)));
            if (differing.Count > 0)
            {
                var rule = Rule(set, NoThemeChosen, theme, names.Where(differing.Contains));
                css.Append(theme.Media).Append('{').Append(rule).Append('}');
            }
        }

        return css.ToString();
    }

    private static bool Changes(ThemeSet set, Theme theme, string name) =>
        theme.Tokens.TryGetValue(name, out var token) && token.Value != set.TokenOf(set.Default, name)?.Value;

    private static string Rule(ThemeSet set, string selector, Theme theme, IEnumerable<string> names)
    {
        var declarations = names.Select(name => $"{Property(name)}:{set.TokenOf(theme, name)?.Value ?? "initial"}");
        var body = string.Join(';', declarations);
        return body.Length == 0 ? "" : $"{selector}{{{body}}}";
    }
}
