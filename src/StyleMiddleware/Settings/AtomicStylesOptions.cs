using Microsoft.AspNetCore.Http;
using StyleMiddleware.Settings;

namespace StyleMiddleware;

/// <summary>
/// The settings, read from the <c>AtomicStyles</c> section of configuration and again whenever it changes.
/// </summary>
public sealed class AtomicStylesOptions
{
    /// <summary>
    /// Tokens by theme name. A key is a token's path, such as <c>color:text</c> or <c>color-text</c>.
    /// </summary>
    public IDictionary<string, IDictionary<string, string>> Themes { get; } =
        new Dictionary<string, IDictionary<string, string>>(StringComparer.OrdinalIgnoreCase);

    /// <summary>
    /// Tokens by axis and then by choice, such as <c>density</c> and <c>compact</c>. The attribute
    /// <c>data-density="compact"</c> lays that choice over the theme, and leaves the other axes as they are.
    /// </summary>
    public IDictionary<string, IDictionary<string, IDictionary<string, string>>> ThemeAxes { get; } =
        new Dictionary<string, IDictionary<string, IDictionary<string, string>>>(StringComparer.OrdinalIgnoreCase);

    /// <summary>
    /// For each theme, the media query under which it applies while <c>&lt;html&gt;</c> has no <c>data-theme</c>.
    /// </summary>
    public IDictionary<string, string> ThemeMedia { get; } =
        new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);

    /// <summary>
    /// Attributes of <c>&lt;html&gt;</c> that the theme script keeps equal to the theme in effect:
    /// <c>data-bs-theme</c>.
    /// </summary>
    public IList<string> ThemeMirror { get; } = [];

    /// <summary>The key in <c>localStorage</c> of the visitor's theme, in place of <c>atomic-theme</c>.</summary>
    public string? ThemeStorageKey { get; set; }

    /// <summary>How styles reach a page.</summary>
    public StyleDelivery Delivery { get; set; }

    /// <summary>
    /// The size in bytes past which a page's critical CSS gives way to a blocking link. The default is 65,536.
    /// </summary>
    public int InlineLimit { get; set; } = 65_536;

    /// <summary>Which theme tokens a page's critical CSS has. The default is all of them.</summary>
    public TokenInlining InlineTokens { get; set; }

    /// <summary>
    /// The cascade layer to put all rules in. By default there is none, because unlayered CSS beats any layer.
    /// </summary>
    public string? Layer { get; set; }

    /// <summary>Whether the sheet starts with the built-in reset.</summary>
    public bool Reset { get; set; }

    /// <summary>
    /// A CDN's origin, such as <c>https://cdn.example.com</c>, to put before the sheet's URL and the app-relative URLs
    /// in styles.
    /// </summary>
    public string? CdnOrigin { get; set; }

    /// <summary>The Content-Security-Policy to send.</summary>
    public CspOptions Csp { get; } = new();

    /// <summary>Critical CSS for the stylesheets that the site links itself.</summary>
    public StylesheetOptions Stylesheets { get; } = new();

    /// <summary>Gives the response's nonce, for a host that sends its own policy.</summary>
    public Func<HttpContext, string?>? Nonce { get; set; }

    /// <summary>
    /// Gives tokens that override the themes for one request, keyed as in configuration: <c>default:color:accent</c>,
    /// or on an axis <c>brand:acme:color:accent</c>. The values are not trusted.
    /// </summary>
    public Func<HttpContext, ValueTask<IEnumerable<KeyValuePair<string, string>>?>>? RequestTokens { get; set; }
}

/// <summary>The Content-Security-Policy to send with HTML responses.</summary>
public sealed class CspOptions
{
    /// <summary>
    /// The policy. <c>{inline}</c> becomes the response's nonce, or hashes where it is cached. Null sends none.
    /// </summary>
    public string? Policy { get; set; }

    /// <summary>
    /// Policies that replace <see cref="Policy"/> for a path such as <c>/admin</c> and all below it. Paths match by
    /// whole segments in any case, and the longest wins. An empty text sends no policy.
    /// </summary>
    public IDictionary<string, string> Paths { get; } =
        new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);

    /// <summary>Whether to send it as <c>Content-Security-Policy-Report-Only</c>.</summary>
    public bool ReportOnly { get; set; }

    /// <summary>A policy to try. It is sent beside <see cref="Policy"/> as report-only, so it blocks nothing.</summary>
    public string? Trial { get; set; }

    /// <summary>
    /// Policies that an endpoint chooses with <c>[CspPolicy]</c>. Here and in <see cref="Paths"/>, one that starts with
    /// <c>{base}</c> adds sources to the site's policy and to its trial.
    /// </summary>
    public IDictionary<string, string> Named { get; } =
        new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);

    /// <summary>Whether browsers report violations to <c>/_styles/csp-report</c>, which logs each distinct one once.</summary>
    public bool Report { get; set; }

    /// <summary>The policy of SVG, XHTML and other XML responses, such as <c>script-src 'none'</c>. Null sends none.</summary>
    public string? XmlPolicy { get; set; }
}

/// <summary>How styles reach a page.</summary>
public enum StyleDelivery
{
    /// <summary>The page's own rules inline, and the whole sheet later, without blocking.</summary>
    Critical,

    /// <summary>A blocking link to the sheet.</summary>
    Link,

    /// <summary>The whole sheet inline.</summary>
    Inline,

    /// <summary>
    /// <see cref="Critical"/> for a visitor who arrives, and a link to the cached sheet for their next pages.
    /// </summary>
    FirstVisit,
}
