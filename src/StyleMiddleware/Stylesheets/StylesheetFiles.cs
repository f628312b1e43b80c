using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.StaticAssets;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.FileProviders;
using StyleMiddleware.Caching;

namespace StyleMiddleware.Stylesheets;

/// <summary>Reads the site's stylesheets through its file provider, and again when one has changed.</summary>
internal sealed class StylesheetFiles(IServiceProvider services)
{
    public const int MostBytes = 4 << 20;

    private readonly IFileProvider provider = services.GetService<IWebHostEnvironment>()?.WebRootFileProvider
        ?? new NullFileProvider();
    private readonly EndpointDataSource? endpoints = services.GetService<EndpointDataSource>();
    private readonly BoundedCache<Version, Lazy<Stylesheet>> parsed = new(Budgets.Stylesheets);

    // MapStaticAssets serves a file under a fingerprinted name too.
    private Dictionary<string, string> FilesByRoute =>
        field ??= (endpoints?.Endpoints ?? [])
            .Select(endpoint => endpoint.Metadata.GetMetadata<StaticAssetDescriptor>())
            .OfType<StaticAssetDescriptor>()
            .Where(asset => asset.Selectors.Count == 0 && IsCss(asset.Route))
            .DistinctBy(asset => asset.Route, StringComparer.OrdinalIgnoreCase)
            .ToDictionary(asset => "/" + asset.Route, asset => "/" + asset.AssetPath, StringComparer.OrdinalIgnoreCase);

    /// <summary>The file's path for one that a URL has below the app's root.</summary>
    public string FileOf(string route) => FilesByRoute.GetValueOrDefault(route, route);

    /// <exception cref="UnusableSheetException">It has to keep its link.</exception>
    public Stylesheet Read(string path)
    {
        var file = IsCss(path) ? provider.GetFileInfo(path) : null;
        if (file is not { Exists: true, IsDirectory: false })
        {
            throw new UnusableSheetException("is no .css file of the app's web root");
        }

        if (file.Length > MostBytes)
        {
            throw new UnusableSheetException($"is past the limit of {MostBytes >> 20} MiB");
        }

        // The Lazy keeps the reason why a version cannot be used, too.
        var version = new Version(path, file.Length, file.LastModified);
        try
        {
            return (parsed.Find(version) ?? Load(version, file)).Value;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw new UnusableSheetException("cannot be opened");
        }
    }

    private static bool IsCss(string path) => path.EndsWith(".css", StringComparison.OrdinalIgnoreCase);

    private Lazy<Stylesheet> Load(Version version, IFileInfo file)
    {
        using var bytes = new MemoryStream();
        using (var stream = file.CreateReadStream())
        {
            stream.CopyTo(bytes);
        }

        var content = bytes.ToArray();
        return parsed.Add(version, new(() => new Stylesheet(content)), 1000 + (content.Length * 7L));
    }

    private sealed record Version(string Path, long Length, DateTimeOffset Modified);
}
