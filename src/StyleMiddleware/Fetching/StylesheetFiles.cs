using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.StaticAssets;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.FileProviders;
using StyleMiddleware.AtomicCss;
using StyleMiddleware.LinkedCss;

namespace StyleMiddleware.Fetching;

/// <summary>Gives what one URL has now.</summary>
internal delegate ValueTask<Fetched> FileSource();

/// <summary>Gets the stylesheets that pages link: from the app's pipeline, its web root, or another site.</summary>
internal sealed class StylesheetFiles(IServiceProvider services)
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(3);

    // An edit shows at once. This is for who may have the file.
    private static readonly TimeSpan FileLifetime = TimeSpan.FromMinutes(1);
    private static readonly TimeSpan LeastForRemote = TimeSpan.FromMinutes(1);

    private readonly IFileProvider webRoot = services.GetService<IWebHostEnvironment>()?.WebRootFileProvider
        ?? new NullFileProvider();
    private readonly EndpointDataSource? endpoints = services.GetService<EndpointDataSource>();
    private readonly AppPipeline? pipeline = services.GetService<AppPipeline>();
    private readonly FileStore store = new();

    public AssetUrls Assets { get; } = new(services.GetService<EndpointDataSource>());

    // MapStaticAssets serves a file under a fingerprinted name too.
    private Dictionary<string, string> FilesByRoute =>
        field ??= (endpoints?.Endpoints ?? [])
            .Select(endpoint => endpoint.Metadata.GetMetadata<StaticAssetDescriptor>())
            .OfType<StaticAssetDescriptor>()
            .Where(asset => asset.Selectors.Count == 0 && IsCss(asset.Route))
            .DistinctBy(asset => asset.Route, StringComparer.OrdinalIgnoreCase)
            .ToDictionary(asset => "/" + asset.Route, asset => "/" + asset.AssetPath, StringComparer.OrdinalIgnoreCase);

    /// <summary>The path below which a page's site is this app.</summary>
    public PathString BaseOf(HttpRequest request) =>
        pipeline is { IsReady: true } && request.PathBase.HasValue
            ? AppPipeline.OuterBaseOf(request)
            : request.PathBase;

    /// <summary>The file's path for one that a URL has below the app's root.</summary>
    public string FileOf(string route) => FilesByRoute.GetValueOrDefault(route, route);

    /// <param name="url">A URL of the app.</param>
    /// <param name="appBase">What <see cref="BaseOf"/> gave.</param>
    /// <param name="path">The path that its file would have in the web root.</param>
    public FileSource Own(Uri url, PathString appBase, string path)
    {
        var file = IsCss(path) ? new WebRootFile(webRoot, path) : null;
        var key = pipeline is { IsReady: true } ? $"{appBase} {url.GetLeftPart(UriPartial.Query)}" : path;
        return SourceOf(key, file, cancel => FetchAsync(url, appBase, file, cancel), Patience);
    }

    /// <summary>No page waits for a download.</summary>
    public FileSource Remote(Uri url)
    {
        async Task<CssResponse> DownloadAsync(CancellationToken cancel)
        {
            var css = await Downloads.GetAsync(url, cancel);
            return css.Lifetime < LeastForRemote ? css with { Lifetime = LeastForRemote } : css;
        }

        return SourceOf(url.GetLeftPart(UriPartial.Query), file: null, DownloadAsync, patience: TimeSpan.Zero);
    }

    private static bool IsCss(string path) => path.EndsWith(".css", StringComparison.OrdinalIgnoreCase);

    private FileSource SourceOf(
        string key,
        WebRootFile? file,
        Func<CancellationToken, Task<CssResponse>> fetch,
        TimeSpan patience
    ) =>
        () =>
            store.For(key)?.GetAsync(file?.ReadVersion(), fetch, patience) ?? new(new Fetched(null, FileStore.NoRoom));

    private async Task<CssResponse> FetchAsync(Uri url, PathString appBase, WebRootFile? file, CancellationToken cancel)
    {
        var bytes = file is null ? null : await file.ReadAsync(cancel);
        if (pipeline is not { IsReady: true })
        {
            return bytes is not null
                ? new CssResponse(bytes, Charset: null, FileLifetime, IsForEveryone: true)
                : throw new UnusableFileException(
                    "is no .css file of the app's web root",
                    "To have the app asked for it, call builder.Services.AddStylesheetRequests(), from StyleMiddleware.Hosting."
                );
        }

        // A file that is sent as it is stays the same for everyone, whatever headers the app gives all its responses.
        var css = await pipeline.GetAsync(url, appBase, cancel);
        var isThatFile = bytes is not null && css.Bytes.AsSpan().SequenceEqual(bytes);
        return isThatFile ? css with { Lifetime = FileLifetime, IsForEveryone = true } : css;
    }
}
