using StyleMiddleware.Language;
using StyleMiddleware.Settings;

namespace StyleMiddleware.Themes;

/// <summary>The themes with one request's tokens laid over them, and the CSS for the difference.</summary>
internal sealed record RequestThemes(ThemeSet Themes, string Css, string[] Warnings)
{
    private const int LongestKey = 256;

    public static RequestThemes Create(ThemeSet configured, List<KeyValuePair<string, string>> tokens)
    {
        if (tokens.Count > Limits.ThemeTokens)
        {
            var limit = FormattableString.Invariant($"{Limits.ThemeTokens:N0} tokens");
            return new(configured, "", [$"RequestTokens gave more than the limit of {limit}, so none was used."]);
        }

        var entries = tokens.Where(token => !string.IsNullOrWhiteSpace(token.Value)).Select(Entry.Read).ToList();
        var names = configured.TokenNames.Concat(entries.Select(entry => entry.TokenName)).ToHashSet();
        var tokensByTheme = configured.Themes.ToDictionary(theme => theme.Name, theme => theme.Tokens.ToDictionary());
        var changed = new SortedSet<string>(StringComparer.Ordinal);
        var warnings = new List<string>();
        foreach (var entry in entries)
        {
            var theme = configured.Find(entry.ThemeName);
            if (theme is null || entry.TokenName.Length == 0 || entry.Key.Length > LongestKey)
            {
                warnings.Add(
                    entry.LeftOut(
                        "Its key must be a theme's name and a token's path, such as 'default:color:accent', "
                            + $"in {LongestKey} characters at most."
                    )
                );
            }
            else if (ThemeToken.Read(entry.Key, entry.Value, isTrusted: false, names, out _) is { } token)
            {
                tokensByTheme[theme.Name][entry.TokenName] = token;
                changed.Add(entry.TokenName);
            }
            else
            {
                warnings.Add(entry.LeftOut("It must be a single CSS value that loads nothing."));
            }
        }

        var themes = new ThemeSet([
            .. configured.Themes.Select(theme => theme with { Tokens = tokensByTheme[theme.Name] }),
        ]);
        return new(themes, themes.Print(changed), [.. warnings]);
    }

    private sealed record Entry(string Key, string Value, string ThemeName, string TokenName)
    {
        public static Entry Read(KeyValuePair<string, string> token)
        {
            var parts = token.Key.Split(':', 2);
            return new(token.Key, token.Value, parts[0], parts is [_, var path] ? Language.TokenName.For(path) : "");
        }

        public string LeftOut(string reason) =>
            $"The request token {SettingsException.Quote(Key.ReplaceLineEndings(" "))} was left out. {reason}";
    }
}
