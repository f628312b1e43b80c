using System.Text;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging;

namespace StyleMiddleware.Themes;

/// <summary>The configured themes, and what the app lays over them for a request.</summary>
internal sealed class SiteThemes(
    ThemeSet configured,
    Func<HttpContext, ValueTask<IEnumerable<KeyValuePair<string, string>>?>>? requestTokens,
    SiteCache cache,
    ILogger logger
)
{
    public ThemeSet Configured { get; } = configured;

    public bool VaryByRequest => requestTokens is not null;

    /// <summary>Null if the request has no tokens of its own. Each call logs what was left out.</summary>
    public async Task<RequestThemes?> ForAsync(HttpContext context)
    {
        var given = requestTokens is null ? null : await requestTokens(context);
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

    private long SizeOf(Key key)
    {
        var text = key.Tokens.Length * (8L + (4 * Configured.Themes.Count));
        var copiedThemes = Configured.Themes.Sum(theme => 128 + (theme.Tokens.Count * 96L));
        return text + copiedThemes;
    }

    private sealed record Key(string Tokens);
}
