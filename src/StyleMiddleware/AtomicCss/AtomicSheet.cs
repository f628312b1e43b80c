using Microsoft.AspNetCore.Http;
using StyleMiddleware.Language;

namespace StyleMiddleware.AtomicCss;

/// <summary>The one stylesheet that holds a site's atomic styles. The files that it links itself are in LinkedCss.</summary>
internal sealed class AtomicSheet
{
    private readonly string cdnOrigin;
    private readonly SiteCache cache;
    private readonly bool hasAppUrls;
    private readonly AssetUrls assets;
    private Edition edition;

    public AtomicSheet(
        Catalog catalog,
        SheetWriter writer,
        bool isReadable,
        string cdnOrigin,
        SiteCache cache,
        AssetUrls assets
    )
    {
        this.assets = assets;
        this.cdnOrigin = cdnOrigin;
        this.cache = cache;
        Catalog = catalog;
        Writer = writer;
        Readable = isReadable ? new ReadableSheet(catalog, writer) : null;
        Css = Readable?.Css ?? Minified();
        IsEmpty = (Readable is null ? Css : Minified()).Length == 0;
        IsUnused = IsEmpty && catalog.Assemblies.All(styles => styles.Table.Members.Count == 0);
        hasAppUrls = Css.Contains(Placeholder.Root);
        edition = NewEdition(assetsVersion: null, Css);
        CdnUrl = cdnOrigin.Length == 0 ? null : new Uri(cdnOrigin + edition.Path);
    }

    public Catalog Catalog { get; }

    public SheetWriter Writer { get; }

    public ReadableSheet? Readable { get; }

    /// <summary>Its text, with placeholders for the app's root.</summary>
    public string Css { get; }

    public bool IsEmpty { get; }

    /// <summary>Whether the site has no styles of ours, not even dynamic ones.</summary>
    public bool IsUnused { get; }

    public string Fingerprint => Current.Fingerprint;

    public string Path => Current.Path;

    /// <summary>A root that leaves the placeholder in URLs, for the page that gets them to fill.</summary>
    public SiteRoot UnknownRoot => field ??= new SiteRoot(this, Placeholder.Root.TrimEnd('/'), "", assets);

    /// <summary>For asking a policy about: its fingerprint may not be final. Null without a CDN.</summary>
    public Uri? CdnUrl { get; }

    private Edition Current =>
        hasAppUrls && assets.Version is var version && !ReferenceEquals(version, edition.AssetsVersion)
            ? edition = NewEdition(version, assets.Fingerprint(Css))
            : edition;

    private SiteRoot PlainRoot => Current.PlainRoot ??= new SiteRoot(this, cdnOrigin, "", assets);

    /// <summary>Whether styles load this file of the app through the CDN.</summary>
    public bool LoadsFromCdn(PathString path) => CdnUrl is not null && Current.FilesOnCdn.Contains(path);

    public string Minified() => Writer.Whole(Writer.Print(Catalog.Rules));

    public SiteRoot RootFor(PathString pathBase)
    {
        if (!pathBase.HasValue)
        {
            return PlainRoot;
        }

        var key = new RootKey(pathBase.Value, Fingerprint);
        var bytes = hasAppUrls ? Css.Length * 6L : pathBase.Value.Length * 16L;
        return cache.Get<SiteRoot>(key)
            ?? cache.Remember(key, new SiteRoot(this, cdnOrigin, pathBase.ToUriComponent(), assets), bytes);
    }

    public Asset AssetFor(PathString pathBase) => TextRootFor(pathBase).Sheet;

    public InlineText InlineFor(PathString pathBase) => TextRootFor(pathBase).InlineSheet;

    // Without app-relative URLs, the text is the same under every path base.
    private SiteRoot TextRootFor(PathString pathBase) => hasAppUrls ? RootFor(pathBase) : PlainRoot;

    // The sheet is immutable, so its name has to change with that of any file in it.
    private Edition NewEdition(object? assetsVersion, string css) =>
        new(assetsVersion, Asset.FingerprintOf(css), cdnOrigin.Length == 0 ? [] : CrossOrigin.FilesIn(Css + css));

    private sealed record RootKey(string PathBase, string Fingerprint);

    /// <summary>What depends on the names of the app's static assets.</summary>
    private sealed record Edition(object? AssetsVersion, string Fingerprint, HashSet<PathString> FilesOnCdn)
    {
        public string Path { get; } = $"{Asset.Folder}/site.{Fingerprint}.css";

        public SiteRoot? PlainRoot { get; set; }
    }
}
