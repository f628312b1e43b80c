using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using StyleMiddleware.AtomicCss;

namespace StyleMiddleware.Deferring;

/// <summary>Resolves the URLs of one response, as its browser will.</summary>
internal sealed class PageUrls(SiteStylesheets site, HttpRequest request)
{
    private readonly Place place = new(
        request.Scheme,
        request.Host.Value,
        request.PathBase,
        site.Files.BaseOf(request)
    );

    // An error page or a rewrite changes the request's path, but not the one from which a browser resolves URLs.
    private string AskedPath =>
        field ??=
            request.HttpContext.Features.Get<IHttpRequestFeature>()?.RawTarget is { } asked
            && asked.StartsWith(request.PathBase.ToUriComponent() + "/", StringComparison.Ordinal)
                ? asked
                : (request.PathBase + request.Path).ToUriComponent();

    private Uri? Page => field ??= UrlOf(AskedPath);

    private Uri? Root => field ??= UrlOf("/");

    public bool IsOwn(string url) => Uri.TryCreate(Page, url, out var absolute) && IsOwn(absolute);

    /// <summary>Null if it is no URL of the web.</summary>
    public LinkTarget? Find(string href, string? baseHref)
    {
        // The benchmark's template, which does little else, would pay for parsing each URL on each request.
        var isAlikeOnAllPages = href.StartsWith('/') || href.StartsWith("https://", StringComparison.Ordinal);
        var key = new Key(place, isAlikeOnAllPages ? "" : AskedPath, baseHref, href);
        if (site.Cache.Get<LinkTarget>(key) is { } known)
        {
            return known;
        }

        var start = baseHref is not null && Uri.TryCreate(Page, baseHref, out var given) ? given : Page;
        return href.Length > 0 && Uri.TryCreate(start, href, out var url) && url.Scheme is "http" or "https"
            ? site.Cache.Remember(key, TargetOf(url), 1000 + (16L * (url.OriginalString.Length + key.Length)))
            : null;
    }

    private LinkTarget TargetOf(Uri url)
    {
        var route = RouteOf(url);
        var file = route is null ? null : site.Files.FileOf(route.Value.Value ?? "");
        bool IsIn(UrlPrefixes list) =>
            list.Covers(url) || (route is not null && (list.Covers(route.Value) || list.Covers(new PathString(file))));

        var folder = url.AbsolutePath[..(url.AbsolutePath.LastIndexOf('/') + 1)];
        var origin = url.GetComponents(UriComponents.SchemeAndServer, UriFormat.UriEscaped);
        return new()
        {
            Url = url,
            Name = file is null ? origin + url.AbsolutePath : new PathString(file).ToUriComponent(),
            Origin = IsOwn(url) ? "" : origin,
            Folder = folder.Replace("'", "%27").Replace("(", "%28").Replace(")", "%29"),
            Source =
                file is not null ? site.Files.Own(url, place.AppBase, file)
                : site.Remote.Covers(url) ? site.Files.Remote(url)
                : null,
            IsAtomicSheet = url.AbsolutePath.Contains(Asset.Folder + "/site."),
            IsExcepted = IsIn(site.Except),
            IsLate = IsIn(site.Late),
        };
    }

    private Uri? UrlOf(string path) =>
        Uri.TryCreate($"{request.Scheme}://{request.Host}{path}", UriKind.Absolute, out var url) ? url : null;

    private bool IsOwn(Uri url) => url.Scheme == Root?.Scheme && url.Port == Root.Port && url.Host == Root.Host;

    private PathString? RouteOf(Uri url)
    {
        var text = url.AbsolutePath;
        if (!IsOwn(url) || text.StartsWith("//", StringComparison.Ordinal) || text.Contains("%00"))
        {
            return null;
        }

        var path = PathString.FromUriComponent(text);
        return
            path.StartsWithSegments(place.PathBase, out var route) || path.StartsWithSegments(place.AppBase, out route)
            ? route
            : default(PathString?);
    }

    private sealed record Place(string Scheme, string? Host, PathString PathBase, PathString AppBase);

    private sealed record Key(Place Place, string Page, string? Base, string Href)
    {
        public int Length => Page.Length + (Base?.Length ?? 0) + (Place.PathBase.Value?.Length ?? 0);
    }
}
