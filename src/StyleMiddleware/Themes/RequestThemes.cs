using System.Text;
using Microsoft.Extensions.Caching.Memory;
using StyleMiddleware.Hosting;
using StyleMiddleware.Language;
using StyleMiddleware.Settings;

namespace StyleMiddleware.Themes;

/// <summary>The themes with one request's tokens laid over them, and the CSS for the difference.</summary>
internal sealed record RequestThemes(ThemeSet Themes, string Css, string[] Warnings)
{
    private const int LongestKey = 256;

    /// <summary>The themes for these tokens, made once for as long as the site's cache keeps them. Each call logs what was left out.</summary>
    public static RequestThemes For(Site site, List<KeyValuePair<string, string>> tokens)
    {
        var (text, configured) = (KeyFor(tokens), site.Themes);
        var key = (nameof(RequestThemes), text);
        var themes = site.Cache.Get<RequestThemes>(key)
            ?? site.Remember(
                key,
                Create(configured, tokens),
                (text.Length * (8L + (4 * configured.Themes.Count)))
                    + configured.Themes.Sum(theme => 128 + (theme.Tokens.Count * 96L))
            );
        Array.ForEach(themes.Warnings, site.Logger.LeftOut);
        return themes;
    }

    /// <summary>Text that equals another's only if the tokens do.</summary>
    private static string KeyFor(IEnumerable<KeyValuePair<string, string>> tokens) =>
        tokens
            .Aggregate(new StringBuilder(), (key, token) =>
                key.Append(token.Key.Length)
                    .Append(':')
                    .Append(token.Key)
                    .Append(token.Value?.Length)
                    .Append(':')
                    .Append(token.Value)
            )
            .ToString();

    private static RequestThemes Create(ThemeSet configured, List<KeyValuePair<string, string>> tokens)
    {
        var warnings = new List<string>();
        if (tokens.Count > Limits.ThemeTokens)
        {
            return new(
                configured,
                "",
                [
                    FormattableString.Invariant(
                        $"RequestTokens gave more than the limit of {Limits.ThemeTokens:N0} tokens, so none was used."
                    ),
                ]
            );
        }

        var entries = tokens
            .Where(token => !string.IsNullOrWhiteSpace(token.Value))
            .Select(token => (token.Key, token.Value, Parts: token.Key.Split(':', 2)))
            .Select(token =>
                (
                    token.Key,
                    token.Value,
                    Theme: configured.Find(token.Parts[0]),
                    Name: token.Parts is [_, var path] ? TokenName.For(path) : ""
                )
            )
            .ToList();
        var names = configured.TokenNames.Concat(entries.Select(entry => entry.Name)).ToHashSet();
        var own = configured.Themes.ToDictionary(theme => theme.Name, theme => theme.Tokens.ToDictionary());
        var changed = new SortedSet<string>(StringComparer.Ordinal);
        foreach (var (key, value, theme, name) in entries)
        {
            var shown = SettingsException.Quote(key.ReplaceLineEndings(" "));
            if (theme is null || name.Length == 0 || key.Length > LongestKey)
            {
                warnings.Add(
                    $"The request token {shown} was left out. Its key must be a theme's name and a token's path, such as 'default:color:accent', in {LongestKey} characters at most."
                );
            }
            else if (ThemeToken.Read(key, value, isTrusted: false, names, out _) is { } token)
            {
                own[theme.Name][name] = token;
                changed.Add(name);
            }
            else
            {
                warnings.Add(
                    $"The request token {shown} was left out. It must be a single CSS value that loads nothing."
                );
            }
        }

        var themes = new ThemeSet([.. configured.Themes.Select(theme => theme with { Tokens = own[theme.Name] })]);
        return new(themes, themes.Print(changed), [.. warnings]);
    }
}
