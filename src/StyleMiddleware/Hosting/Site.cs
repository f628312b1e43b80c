using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Caching.Memory;
using Microsoft.Extensions.Logging;
using StyleMiddleware.Development;
using StyleMiddleware.Language;
using StyleMiddleware.Language.Syntax;
using StyleMiddleware.Security;
using StyleMiddleware.Settings;
using StyleMiddleware.Sheets;
using StyleMiddleware.Themes;

namespace StyleMiddleware.Hosting;

/// <summary>One build's styles under one reading of the settings. A request keeps the one that it started with.</summary>
internal sealed class Site
{
    public const string Folder = "/_styles";

    private const long CacheBytes = 32 << 20;

    private readonly string cdnOrigin;
    private readonly SiteRoot plainRoot;
    private int warnedNotCached;

    /// <exception cref="Microsoft.Extensions.Options.OptionsValidationException">A setting is wrong.</exception>
    public Site(Catalog catalog, AtomicStylesOptions options, bool isDevelopment, ILogger logger)
    {
        (Catalog, Options, IsDevelopment, Logger) = (catalog, options, isDevelopment, logger);
        cdnOrigin = ReadOrigin(options.CdnOrigin);
        Policy = Policy.Read(options.Csp);
        if (!Enum.IsDefined(options.Delivery) || options.InlineLimit < 0)
        {
            throw SettingsException.For(
                options.InlineLimit < 0 ? "InlineLimit" : "Delivery",
                "This is out of range. Remove it to get the default."
            );
        }

        if (
            Policy is { AllowsInlineStyles: false }
            && options.Delivery != StyleDelivery.Link
            && !options.Csp.ReportOnly
        )
        {
            throw SettingsException.For(
                "Csp:Policy",
                "This policy blocks the styles that pages carry. Add \"style-src 'self' {inline}\", or set Delivery to Link."
            );
        }

        Themes = ThemeReader.Read(options, catalog.CreateCustomMedia());
        Writer = new SheetWriter(catalog, Themes.Print(Themes.TokenNames), ReadLayer(options.Layer), options.Reset);
        Readable = isDevelopment ? new ReadableSheet(catalog, Writer) : null;
        Css = Readable?.Css ?? Writer.Whole(Writer.Print(catalog.Rules));
        Fingerprint = Asset.FingerprintOf(Css);
        SheetPath = $"{Folder}/site.{Fingerprint}.css";
        plainRoot = new SiteRoot(this, cdnOrigin, "");
    }

    public Catalog Catalog { get; }

    public AtomicStylesOptions Options { get; }

    public bool IsDevelopment { get; }

    public ILogger Logger { get; }

    public Policy? Policy { get; }

    public ThemeSet Themes { get; }

    public SheetWriter Writer { get; }

    public ReadableSheet? Readable { get; }

    /// <summary>The sheet, with placeholders for the app's root.</summary>
    public string Css { get; }

    public string Fingerprint { get; }

    public string SheetPath { get; }

    /// <summary>Tells this instance from every other, for pages that reload when styles change.</summary>
    public string Version { get; } = Guid.NewGuid().ToString("N");

    /// <summary>All that is remembered between requests. Sizes are in bytes.</summary>
    public MemoryCache Cache { get; } =
        new(new MemoryCacheOptions { SizeLimit = CacheBytes, CompactionPercentage = 0.25 });

    public SiteRoot RootFor(PathString pathBase)
    {
        if (!pathBase.HasValue)
        {
            return plainRoot;
        }

        var key = new RootKey(pathBase.Value);
        return Cache.Get<SiteRoot>(key)
            ?? Remember(
                key,
                new SiteRoot(this, cdnOrigin, pathBase.ToUriComponent()),
                Css.Contains(Placeholder.Root) ? Css.Length * 6L : pathBase.Value.Length * 16L
            );
    }

    /// <summary>The root to take the sheet's text from: without app-relative URLs it is the same under every path base.</summary>
    public SiteRoot SheetRootFor(PathString pathBase) =>
        pathBase.HasValue && Css.Contains(Placeholder.Root) ? RootFor(pathBase) : plainRoot;

    public T Remember<T>(object key, T value, long bytes) =>
        Cache.Set(key, value, new MemoryCacheEntryOptions { Size = bytes + 512 });

    public void WarnNotCached(PathString path)
    {
        if (Interlocked.Exchange(ref warnedNotCached, 1) == 0)
        {
            Logger.NotCached(path);
        }
    }

    private static string? ReadLayer(string? layer) =>
        string.IsNullOrWhiteSpace(layer) ? null
        : layer
            .Split('.')
            .All(part => part.TrimStart('-') is [not (>= '0' and <= '9'), ..] && part.All(Tokenizer.IsNameChar))
            ? layer
        : throw SettingsException.For(
            "Layer",
            $"{SettingsException.Quote(layer)} is not a layer's name. Write one such as 'app' or 'site.styles'."
        );

    private static string ReadOrigin(string? origin) =>
        string.IsNullOrWhiteSpace(origin) ? ""
        : Uri.TryCreate(origin, UriKind.Absolute, out var uri)
        && uri is { Scheme: "http" or "https", Query: "", Fragment: "", UserInfo: "" }
            ? uri.AbsoluteUri.TrimEnd('/')
        : throw SettingsException.For(
            "CdnOrigin",
            $"{SettingsException.Quote(origin)} is not an origin. Write one such as 'https://cdn.example.com'."
        );

    private sealed record RootKey(string PathBase);
}
