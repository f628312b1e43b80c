using System.Text;
using System.Text.Json;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging;
using StyleMiddleware.Language;

namespace StyleMiddleware.Themes;

/// <summary>The configured themes, and what the app lays over them for a request.</summary>
internal sealed class SiteThemes(ThemeSet configured, AtomicStylesOptions options, SiteCache cache, ILogger logger)
{
    public ThemeSet Configured { get; } = configured;

    public bool VaryByRequest => options.RequestTokens is not null;

    /// <summary>What theme.js is told; globals.d.ts has the form.</summary>
    public string ScriptAttributes => field ??= $" data-themes='{JsonSerializer.Serialize(ScriptSettings())}'";

    /// <summary>Null if the request has no tokens of its own. Each call logs what was left out.</summary>
    public async Task<RequestThemes?> ForAsync(HttpContext context)
    {
        var given = options.RequestTokens is { } ask ? await ask(context) : null;
        if (given?.ToList() is not { Count: > 0 } tokens)
        {
            return null;
        }

        var key = new Key(TextOf(tokens));
        if (cache.Get<RequestThemes>(key) is not { } themes)
        {
            var made = RequestThemes.Create(Configured, tokens);
            themes = cache.Remember(key, made, SizeOf(key, made));
        }

        Array.ForEach(themes.Warnings, logger.LeftOut);
        return themes;
    }

    // Text that equals another's only if the tokens do.
    private static string TextOf(List<KeyValuePair<string, string>> tokens)
    {
        var text = new StringBuilder();
        foreach (var (key, value) in tokens)
        {
            text.Append(key.Length).Append(':').Append(key);
            text.Append(value?.Length).Append(':').Append(value);
        }

        return text.ToString();
    }

    // The default JSON encoder escapes quotes, ampersands and angle brackets inside strings.
    private object[] ScriptSettings()
    {
        var queries =
            from theme in Configured.Themes.Reverse()
            where theme.Media is not null
            select new[] { theme.Name.ToLowerInvariant(), theme.Media?["@media".Length..] };
        string[] otherNames = [.. Lower(Configured.Default.OtherNames), .. StoredNameOfDefault()];
        var axes = Configured.OtherAxes.Select(axis =>
            new object[]
            {
                axis.Name,
                Lower(axis.Choices.SelectMany(choice => choice.AllNames)),
                Lower(axis.Default.OtherNames),
            }
        );
        return
        [
            Lower(Configured.Themes.Select(theme => theme.Name)).Concat(otherNames),
            string.IsNullOrEmpty(options.ThemeStorageKey) ? "atomic-theme" : options.ThemeStorageKey,
            options.ThemeMirror,
            queries.Append([ThemeSet.DefaultName, "all"]),
            otherNames,
            .. axes,
        ];
    }

    private static IEnumerable<string> Lower(IEnumerable<string> names) =>
        names.Select(name => name.ToLowerInvariant());

    // The switcher that a site had before stored 'light' or 'dark', and one of those is now called 'default'.
    private IEnumerable<string> StoredNameOfDefault()
    {
        var scheme = Configured.Default.Tokens.GetValueOrDefault(TokenName.ColorScheme)?.Value;
        var name = scheme is "dark" or "only dark" || Configured.Find("light") is not null ? "dark" : "light";
        return string.IsNullOrEmpty(options.ThemeStorageKey) || Configured.Find(name) is not null ? [] : [name];
    }

    private static long SizeOf(Key key, RequestThemes made)
    {
        var choices = made.Themes.Axes.SelectMany(axis => axis.Choices).Append(made.Themes.Default);
        var copiedThemes = choices.Sum(choice => 128 + (choice.Tokens.Count * 96L));
        var graph = made.Themes.TokenNames.Count * 512L;
        return (key.Tokens.Length * 8L) + (made.Css.Length * 2L) + copiedThemes + graph;
    }

    private sealed record Key(string Tokens);
}
