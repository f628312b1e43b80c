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

        var entries = tokens
            .Where(token => !string.IsNullOrWhiteSpace(token.Value))
            .Select(token => Entry.Read(token, configured))
            .ToList();
        var names = configured.TokenNames.Concat(entries.Select(entry => entry.TokenName)).ToHashSet();
        var draft = new ThemeDraft(configured);
        var changed = new SortedSet<string>(StringComparer.Ordinal);
        var warnings = new List<string>();
        foreach (var entry in entries)
        {
            var choice = draft.Find(entry.Axis, entry.Choice);
            if (choice is null || entry.TokenName.Length == 0 || entry.Key.Length > LongestKey)
            {
                var onAxis = configured.HasOtherAxes ? "or an axis, a choice and a token's path, " : "";
                warnings.Add(
                    entry.LeftOut(
                        "Its key must be a theme's name and a token's path, such as 'default:color:accent', "
                            + $"{onAxis}in {LongestKey} characters at most."
                    )
                );
            }
            else if (ThemeToken.Read(entry.Key, entry.Value, isTrusted: false, names, out _) is { } token)
            {
                draft.Set(choice, entry.TokenName, token);
                changed.Add(entry.TokenName);
            }
            else
            {
                warnings.Add(entry.LeftOut("It must be a single CSS value that loads nothing."));
            }
        }

        var themes = draft.Build();
        return new(themes, themes.PrintChanges(changed), [.. warnings]);
    }

    private sealed record Entry(string Key, string Value, string Axis, string Choice, string TokenName)
    {
        public static Entry Read(KeyValuePair<string, string> token, ThemeSet set)
        {
            if (
                token.Key.Split(':', 3) is [var name, var choice, var rest]
                && set.FindAxis(name) is { IsOfThemes: false } axis
                && axis.Find(choice) is not null
            )
            {
                return new(token.Key, token.Value, axis.Name, choice, Language.TokenName.For(rest));
            }

            var parts = token.Key.Split(':', 2);
            var tokenName = parts is [_, var path] ? Language.TokenName.For(path) : "";
            return new(token.Key, token.Value, AxisName.Theme, parts[0], tokenName);
        }

        public string LeftOut(string reason) =>
            $"The request token {SettingsException.Quote(Key.ReplaceLineEndings(" "))} was left out. {reason}";
    }
}
