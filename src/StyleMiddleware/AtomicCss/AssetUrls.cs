using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.StaticAssets;
using StyleMiddleware.Language;

namespace StyleMiddleware.AtomicCss;

/// <summary>
/// Gives the <c>~/</c> URLs of compiled CSS the fingerprinted names that <c>MapStaticAssets</c> serves, as Razor does
/// for those of a view.
/// </summary>
internal sealed partial class AssetUrls(EndpointDataSource? endpoints)
{
    private Routes known = new([], []);

    /// <summary>Changes when the app's endpoints do. It has none yet when its site is built.</summary>
    public object Version => Current;

    private Routes Current
    {
        get
        {
            var all = endpoints?.Endpoints ?? known.Endpoints;
            return ReferenceEquals(all, known.Endpoints) ? known : known = new(all, ByPlainPath(all));
        }
    }

    /// <summary>The same CSS, with its placeholders still in it.</summary>
    public string Fingerprint(string css) =>
        css.Contains(Placeholder.Root, StringComparison.Ordinal) && Current.Paths is { Count: > 0 } paths
            ? Fingerprint(css, paths)
            : css;

    private static string Fingerprint(string css, Dictionary<string, string> paths) =>
        AppPath().Replace(css, path => paths.GetValueOrDefault(Uri.UnescapeDataString(path.Value), path.Value));

    private static Dictionary<string, string> ByPlainPath(IReadOnlyList<Endpoint> endpoints)
    {
        var paths = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        foreach (var endpoint in endpoints.OfType<RouteEndpoint>())
        {
            // In a route group, an asset is not where its descriptor says.
            if (
                endpoint.Metadata.GetMetadata<StaticAssetDescriptor>() is { Selectors.Count: 0 } asset
                && endpoint.RoutePattern.RawText?.TrimStart('/') == asset.Route
                && asset.Properties.FirstOrDefault(property => property.Name == "label") is { } plain
            )
            {
                paths.TryAdd(plain.Value, string.Join('/', asset.Route.Split('/').Select(InUrl)));
            }
        }

        return paths;
    }

    // No more is escaped than a browser would, so that the URL is the very one that a view gives.
    private static string InUrl(string segment) => new PathString("/" + segment).ToUriComponent()[1..];

    // Razor leaves a URL that has a query as it is.
    [GeneratedRegex("(?<=\0/)[^\"?#]+(?=[\"#])")]
    private static partial Regex AppPath();

    private sealed record Routes(IReadOnlyList<Endpoint> Endpoints, Dictionary<string, string> Paths);
}
