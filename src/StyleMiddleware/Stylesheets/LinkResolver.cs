using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using StyleMiddleware.Security;
using StyleMiddleware.Sheets;

namespace StyleMiddleware.Stylesheets;

/// <summary>Finds the file behind each link of one response.</summary>
internal sealed class LinkResolver(SiteStylesheets site, HttpRequest request, ResponseSecurity security)
{
    private const int MostFiles = 64;

    private readonly Uri? page = PageUrl(request);
    private int files;

    public bool IsOwn(string? url) => Uri.TryCreate(page, url ?? "", out var absolute) && IsOwn(absolute);

    /// <summary>Null if the link stays as it is.</summary>
    public LinkedSheet? Resolve(PageLink link)
    {
        var hasUrl =
            Uri.TryCreate(page, link.Base ?? "", out var start)
            & Uri.TryCreate(start ?? page, link["href"], out var url);
        if (
            !hasUrl
            || url is null
            || RouteOf(url) is not { } route
            || route.StartsWithSegments(Asset.Folder)
            || site.IsExcepted(route)
        )
        {
            return null;
        }

        try
        {
            var hasNonce = link["nonce"].Length > 0 && link["nonce"] == security.NonceForHeader;
            var sheet = Load(url, route, hasNonce);
            return sheet.Sheet.Satisfies(link["integrity"])
                ? sheet
                : throw new UnusableSheetException("does not have the hash in its link's integrity");
        }
        catch (UnusableSheetException exception)
        {
            site.KeepsLink(site.Files.FileOf(route.Value ?? ""), exception.Message);
            return null;
        }
    }

    // An error page or a rewrite changes the request's path, but not the one from which a browser resolves URLs.
    private static Uri? PageUrl(HttpRequest request)
    {
        var asked = request.HttpContext.Features.Get<IHttpRequestFeature>()?.RawTarget ?? "";
        var isWhole = asked.StartsWith(request.PathBase.ToUriComponent() + "/", StringComparison.Ordinal);
        var path = isWhole ? asked : (request.PathBase + request.Path).ToUriComponent();
        return Uri.TryCreate($"{request.Scheme}://{request.Host}{path}", UriKind.Absolute, out var url) ? url : null;
    }

    private bool IsOwn(Uri url) => url.Scheme == page?.Scheme && url.Port == page.Port && url.Host == page.Host;

    private PathString? RouteOf(Uri url) =>
        IsOwn(url)
        && !url.AbsolutePath.StartsWith("//", StringComparison.Ordinal)
        && !url.AbsolutePath.Contains("%00")
        && PathString.FromUriComponent(url.AbsolutePath).StartsWithSegments(request.PathBase, out var route)
            ? route
            : default(PathString?);

    private LinkedSheet Load(Uri url, PathString route, bool hasNonce)
    {
        if (++files > MostFiles)
        {
            throw new UnusableSheetException($"is past the limit of {MostFiles} files in a page, imports included");
        }

        var path = url.AbsolutePath;
        if (security.Policy is { } policy && !security.Allows(policy.Styles, path, mayLackNonce: !hasNonce))
        {
            throw new UnusableSheetException("is forbidden by the page's policy");
        }

        var file = site.Files.FileOf(route.Value ?? "");
        var sheet = site.Files.Read(file);
        var folder = path[..(path.LastIndexOf('/') + 1)].Replace("'", "%27").Replace("(", "%28").Replace(")", "%29");
        return new LinkedSheet(file, sheet, folder, Array.ConvertAll(sheet.Imports, import => Import(url, import)));
    }

    private LinkedSheet Import(Uri from, ImportRule import)
    {
        if (!Uri.TryCreate(from, import.Url, out var url) || RouteOf(url) is not { } route)
        {
            throw new UnusableSheetException("imports a file from another site. Give that a link of its own");
        }

        try
        {
            return Load(url, route, hasNonce: false);
        }
        catch (UnusableSheetException exception)
            when (!exception.Message.StartsWith("imports", StringComparison.Ordinal))
        {
            throw new UnusableSheetException($"imports {route}, which {exception.Message}");
        }
    }
}
