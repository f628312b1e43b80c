using System.Text;
using System.Text.Json;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging;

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
        var themes = cache.Get<RequestThemes>(key)
            ?? cache.Remember(key, RequestThemes.Create(Configured, tokens), SizeOf(key));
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
        return
        [
            Configured.Themes.Select(theme => theme.Name.ToLowerInvariant()),
            string.IsNullOrEmpty(options.ThemeStorageKey) ? "atomic-theme" : options.ThemeStorageKey,
            options.ThemeMirror,
            queries.Append([ThemeSet.DefaultName, "all"]),
        ];
    }

    private long SizeOf(Key key)
    {
        var text = key.Tokens.Length * (8L + (4 * Configured.Themes.Count));
        var copiedThemes = Configured.Themes.Sum(theme => 128 + (theme.Tokens.Count * 96L));
        return text + copiedThemes;
    }

    private sealed record Key(string Tokens);
}
