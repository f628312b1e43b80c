using System.Text.Encodings.Web;
using StyleMiddleware.Language;

namespace StyleMiddleware.AtomicCss;

/// <summary>The sheet as seen under one path base, which decides its URLs.</summary>
internal sealed class SiteRoot
{
    private readonly string css;
    private readonly Lazy<Asset> asset;
    private readonly AssetUrls? assets;
    private readonly Lazy<SiteRoot> lasting;

    public SiteRoot(AtomicSheet sheet, string cdnOrigin, string pathBase, AssetUrls? assets)
    {
        this.assets = assets;
        css = sheet.Css;
        lasting = new(() => new SiteRoot(sheet, cdnOrigin, pathBase, assets: null));

        // A path base can come from a proxy's header. With two slashes in front it would name another host.
        var path = pathBase.Trim('/').Replace("'", "%27");
        PathBase = path.Length > 0 ? "/" + path : "";
        Url = $"{cdnOrigin}{PathBase}/";
        SheetUrl = Url + sheet.Path[1..];
        SheetHref = HtmlEncoder.Default.Encode(SheetUrl);

        // The last rule styles the sheet's own link, so loader.js can tell when another deployment's came in its place.
        var proof = "s" + sheet.Fingerprint[..7];
        var end = $".{proof}{{order:1}}{(sheet.Readable is null ? "" : ReadableSheet.MapComment)}";
        LateLinkAttributes =
            $" media=\"print\" data-late=\"all\" class=\"{proof}\" data-atomic=\"sheet\" fetchpriority=\"high\"";
        LoaderAttributes =
            Data("sheet", sheet.Fingerprint)
            + Data("root", Url == "/" ? null : Url)
            + Data("layer", sheet.Writer.Layer);
        asset = new(() => new Asset(Resolve(css) + end, "text/css"));
    }

    public string PathBase { get; }

    /// <summary>What <c>~/</c> stands for.</summary>
    public string Url { get; }

    public string SheetUrl { get; }

    /// <summary>The same, as HTML.</summary>
    public string SheetHref { get; }

    /// <summary>A sheet for another medium loads without blocking. It would come last without the priority. links.js applies it.</summary>
    public string LateLinkAttributes { get; }

    public string LoaderAttributes { get; }

    public Asset Sheet => asset.Value;

    public InlineText InlineSheet => field ??= Inline(css);

    /// <summary>The same root without fingerprints, for a document that may be read after a file has changed.</summary>
    public SiteRoot Lasting => lasting.Value;

    public string Resolve(string text) => (assets?.Fingerprint(text) ?? text).Replace(Placeholder.Root, Url);

    public InlineText Inline(string text) => InlineText.Style(Resolve(text));

    private static string Data(string name, string? value) =>
        value is null ? "" : $" data-{name}=\"{HtmlEncoder.Default.Encode(value)}\"";
}
