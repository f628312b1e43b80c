using Microsoft.AspNetCore.Http;
using StyleMiddleware.Language;

namespace StyleMiddleware.Sheets;

/// <summary>The site's one stylesheet.</summary>
internal sealed class Sheet
{
    private readonly string cdnOrigin;
    private readonly SiteCache cache;
    private readonly bool hasAppUrls;
    private readonly SiteRoot plainRoot;
    private readonly HashSet<PathString> filesOnCdn;

    public Sheet(Catalog catalog, SheetWriter writer, bool isReadable, string cdnOrigin, SiteCache cache)
    {
        this.cdnOrigin = cdnOrigin;
        this.cache = cache;
        Catalog = catalog;
        Writer = writer;
        Readable = isReadable ? new ReadableSheet(catalog, writer) : null;
        Css = Readable?.Css ?? Minified();
        Fingerprint = Asset.FingerprintOf(Css);
        Path = $"{Asset.Folder}/site.{Fingerprint}.css";
        IsEmpty = (Readable is null ? Css : Minified()).Length == 0;
        IsUnused = IsEmpty && catalog.Assemblies.All(styles => styles.Table.Members.Count == 0);
        hasAppUrls = Css.Contains(Placeholder.Root);
        plainRoot = new SiteRoot(this, cdnOrigin, "");
        filesOnCdn = CdnUrl is null ? [] : CrossOrigin.FilesIn(Css);
    }

    public Catalog Catalog { get; }

    public SheetWriter Writer { get; }

    public ReadableSheet? Readable { get; }

    /// <summary>Its text, with placeholders for the app's root.</summary>
    public string Css { get; }

    public bool IsEmpty { get; }

    /// <summary>Whether the site has no styles of ours, not even dynamic ones.</summary>
    public bool IsUnused { get; }

    public string Fingerprint { get; }

    public string Path { get; }

    /// <summary>A root that leaves the placeholder in URLs, for the page that gets them to fill.</summary>
    public SiteRoot UnknownRoot => field ??= new SiteRoot(this, Placeholder.Root.TrimEnd('/'), "");

    /// <summary>Null without a CDN.</summary>
    public Uri? CdnUrl => cdnOrigin.Length == 0 ? null : new Uri(cdnOrigin + Path);

    /// <summary>Whether styles load this file of the app through the CDN.</summary>
    public bool LoadsFromCdn(PathString path) => filesOnCdn.Count > 0 && filesOnCdn.Contains(path);

    public string Minified() => Writer.Whole(Writer.Print(Catalog.Rules));

    public SiteRoot RootFor(PathString pathBase)
    {
        if (!pathBase.HasValue)
        {
            return plainRoot;
        }

        var key = new RootKey(pathBase.Value);
        var bytes = hasAppUrls ? Css.Length * 6L : pathBase.Value.Length * 16L;
        return cache.Get<SiteRoot>(key)
            ?? cache.Remember(key, new SiteRoot(this, cdnOrigin, pathBase.ToUriComponent()), bytes);
    }

    public Asset AssetFor(PathString pathBase) => TextRootFor(pathBase).Sheet;

    public InlineText InlineFor(PathString pathBase) => TextRootFor(pathBase).InlineSheet;

    // Without app-relative URLs, the text is the same under every path base.
    private SiteRoot TextRootFor(PathString pathBase) => hasAppUrls ? RootFor(pathBase) : plainRoot;

    private sealed record RootKey(string PathBase);
}
