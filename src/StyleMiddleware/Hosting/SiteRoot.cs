using System.Text.Encodings.Web;
using StyleMiddleware.Language;
using StyleMiddleware.Security;
using StyleMiddleware.Sheets;

namespace StyleMiddleware.Hosting;

/// <summary>A site as seen under one path base, which decides its URLs.</summary>
internal sealed class SiteRoot
{
    private readonly Site site;
    private readonly Lazy<Asset> sheet;

    public SiteRoot(Site site, string cdnOrigin, string pathBase)
    {
        this.site = site;

        // A path base can come from a proxy's header. With two slashes in front it would name another host.
        PathBase = pathBase.Trim('/') is { Length: > 0 } path ? "/" + path.Replace("'", "%27") : "";
        Url = $"{cdnOrigin}{PathBase}/";
        SheetHref = HtmlEncoder.Default.Encode(Url + site.SheetPath[1..]);

        // The sheet's last rule styles its own link, so loader.js can tell it from another deployment's that was served in its place.
        var proof = "s" + site.Fingerprint[..7];
        LateLinkAttributes = $" media=\"print\" class=\"{proof}\" data-atomic=\"sheet\"";
        LoaderAttributes = $" data-sheet=\"{site.Fingerprint}\"";
        sheet = new(() => new Asset($"{Resolve(site.Css)}.{proof}{{order:1}}{site.Readable?.MapComment}", "text/css"));
    }

    public string PathBase { get; }

    /// <summary>What <c>~/</c> stands for.</summary>
    public string Url { get; }

    /// <summary>The sheet's URL, as HTML.</summary>
    public string SheetHref { get; }

    /// <summary>A sheet for another medium loads without blocking. loader.js applies it once it is there.</summary>
    public string LateLinkAttributes { get; }

    public string LoaderAttributes { get; }

    public Asset Sheet => sheet.Value;

    public InlineText InlineSheet => field ??= Inline(site.Css);

    public string Resolve(string css) => css.Replace(Placeholder.Root, Url);

    public InlineText Inline(string css) => InlineText.Style(Resolve(css));
}
