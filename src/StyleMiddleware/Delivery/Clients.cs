using Microsoft.AspNetCore.Http;
using Microsoft.Net.Http.Headers;

namespace StyleMiddleware.Delivery;

/// <summary>
/// Tells from a request's headers who is asking. Only our own script's header lets a response leave anything out.
/// </summary>
internal static class Clients
{
    /// <summary>
    /// In a request: our script is in the page, and names its sheet. In a response: the body ends in our comment.
    /// </summary>
    public const string Header = "Atomic-Styles";

    public static string? AnnouncedSheet(this HttpRequest request) => request.Headers[Header];

    /// <summary>Marks a response that is whole only for the page that announced itself.</summary>
    public static void KeepFromOtherPages(this HttpResponse response)
    {
        var headers = response.Headers;
        if (!headers.Vary.Contains(Header))
        {
            headers.Append(HeaderNames.Vary, Header);
        }

        if (headers.CacheControl.Count == 0)
        {
            headers.CacheControl = "private";
        }
    }

    // For the back button, htmx may send only the second.
    public static bool IsHtmx(this HttpRequest request) =>
        request.Headers.ContainsKey("HX-Request") || request.Headers.ContainsKey("HX-History-Restore-Request");

    /// <summary>Whether a script of one of the site's pages may be asking, so that ours may see the answer.</summary>
    public static bool IsFromScript(this HttpRequest request)
    {
        // Browsers send this with each navigation, also one that a service worker passes on.
        var headers = request.Headers;
        if (headers.UpgradeInsecureRequests.Count > 0)
        {
            return false;
        }

        // Blazor's enhanced navigation takes a page's head as it is.
        var isForeign = headers["Sec-Fetch-Site"].ToString() is "cross-site" or "same-site";
        var isFetch = IsFetch(headers) && !isForeign && !request.IsEnhancedNavigation();
        return isFetch || request.AnnouncedSheet() is not null || request.IsHtmx();
    }

    public static bool IsEnhancedNavigation(this HttpRequest request) =>
        request.Headers.Accept.ToString().Contains("blazor-enhanced-nav");

    /// <summary>
    /// Whether a visitor comes from another page of this site. A script may keep what it fetches for when the sheet is
    /// out of reach.
    /// </summary>
    public static bool IsNextNavigation(this HttpRequest request)
    {
        var headers = request.Headers;
        if (headers.UpgradeInsecureRequests.Count == 0 && IsFetch(headers) && !request.IsEnhancedNavigation())
        {
            return false;
        }

        if (headers["Sec-Fetch-Site"] is { Count: > 0 } site)
        {
            return site == "same-origin";
        }

        return Uri.TryCreate(headers.Referer, UriKind.Absolute, out var previous)
            && previous.Authority.Equals(request.Host.Value, StringComparison.OrdinalIgnoreCase);
    }

    // Over plain HTTP there are no Sec-Fetch headers.
    private static bool IsFetch(IHeaderDictionary headers) =>
        headers["Sec-Fetch-Dest"] is { Count: > 0 } destination
            ? destination == "empty"
            : headers.Referer.Count > 0 && headers.Accept.Count > 0;
}
