using Microsoft.AspNetCore.Http;

namespace StyleMiddleware.Delivery;

/// <summary>Tells from a request's headers who is asking.</summary>
internal static class Clients
{
    /// <summary>For the back button, htmx may send only the second.</summary>
    private static readonly string[] Htmx = ["HX-Request", "HX-History-Restore-Request"];

    private static readonly string[] Turbo = ["X-Turbo-Request-Id", "Turbo-Frame"];

    /// <summary>The headers of the clients that never show a fetched page's head as it is.</summary>
    public static string HeadDiscarders { get; } = string.Join(", ", [.. Htmx, .. Turbo]);

    public static bool IsHtmx(this HttpRequest request) => HasAny(request, Htmx);

    public static bool IsTurbo(this HttpRequest request) => HasAny(request, Turbo);

    /// <summary>Whether a script of one of the site's pages is asking, so that loader.js will see the answer.</summary>
    public static bool IsFromScript(this HttpRequest request)
    {
        // Browsers send this with each navigation, also one that a service worker passes on.
        var headers = request.Headers;
        if (headers.UpgradeInsecureRequests.Count > 0)
        {
            return false;
        }

        // Over plain HTTP there are no Sec-Fetch headers.
        var destination = headers["Sec-Fetch-Dest"];
        var isScript = destination.Count == 0 ? headers.Referer.Count > 0 : destination == "empty";
        var isForeign = headers["Sec-Fetch-Site"].ToString() is "cross-site" or "same-site";

        // Blazor's enhanced navigation takes a page's head as it is.
        return isScript && !isForeign && !headers.Accept.ToString().Contains("blazor-enhanced-nav");
    }

    /// <summary>Whether the visitor comes from another page of this site.</summary>
    public static bool IsFromThisSite(this HttpRequest request)
    {
        if (request.Headers["Sec-Fetch-Site"] is { Count: > 0 } site)
        {
            return site == "same-origin";
        }

        return Uri.TryCreate(request.Headers.Referer, UriKind.Absolute, out var previous)
            && previous.Authority.Equals(request.Host.Value, StringComparison.OrdinalIgnoreCase);
    }

    private static bool HasAny(HttpRequest request, string[] names)
    {
        foreach (var name in names)
        {
            if (request.Headers.ContainsKey(name))
            {
                return true;
            }
        }

        return false;
    }
}
