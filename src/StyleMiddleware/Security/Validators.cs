using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Primitives;
using Microsoft.Net.Http.Headers;

namespace StyleMiddleware.Security;

/// <summary>
/// Makes a stored page stale when the policies change. A 304 cannot bring a new policy, for want of the page's hashes.
/// So a page's <c>ETag</c> goes out with the policies' fingerprint, <c>"v1.csp-0a1b2c3d"</c>, and the app is asked about
/// <c>"v1"</c> only while that fingerprint holds.
/// </summary>
internal sealed partial class Validators(HttpContext context, string fingerprint, SiteCache cache)
{
    // Starts the tag of a page that has only a date.
    private const string Dated = "W/\"csp-date-";

    private bool hasEntered;
    private bool isSetOutside;
    private bool isCurrent;
    private bool wasWithheld;

    private string Ending => $".csp-{fingerprint}\"";

    private bool HasValidator => context.Response.Headers is { ETag.Count: > 0 } or { LastModified.Count: > 0 };

    private Unstamped Key => new(context.Request.PathBase + context.Request.Path);

    /// <summary>Call this before later middleware sees the request.</summary>
    public void Enter()
    {
        if (hasEntered)
        {
            return;
        }

        // Earlier middleware reads the request before we can, and would not know its own tag with a stamp.
        (hasEntered, isSetOutside) = (true, HasValidator);
        var request = context.Request;
        var headers = request.Headers;
        if (headers.IfMatch.Count + headers.IfRange.Count > 0)
        {
            headers.IfMatch = WithoutStamps(headers.IfMatch);
            headers.IfRange = WithoutStamps(headers.IfRange);
        }

        if (headers.IfNoneMatch.Count + headers.IfModifiedSince.Count > 0)
        {
            ReadConditions(request);
        }
    }

    /// <summary>Call this when later middleware has finished.</summary>
    public void Leave() => isSetOutside |= !HasValidator;

    /// <summary>Call this as the response starts.</summary>
    public void Stamp(bool isHtml)
    {
        var response = context.Response;
        var headers = response.Headers;
        var isStamped = response.StatusCode == StatusCodes.Status304NotModified ? isCurrent : isHtml;
        if (isStamped && !isSetOutside && TagOf(headers) is [.. var start, '"'])
        {
            headers.ETag = AnyStamp().IsMatch(start + '"') ? headers.ETag : start + Ending;
        }
        else if (wasWithheld && response.StatusCode == StatusCodes.Status200OK && HasValidator)
        {
            cache.Remember(Key, "", 2L * Key.Path.Length);
        }
    }

    private static string? TagOf(IHeaderDictionary headers) =>
        headers.ETag.Count > 0 ? headers.ETag[0]
        : headers.LastModified is [var text] && HeaderUtilities.TryParseDate(text, out var date)
            ? $"{Dated}{date.UtcTicks:x}\""
        : null;

    private static StringValues WithoutStamps(StringValues header) =>
        header.Count == 0 ? header : AnyStamp().Replace(header.ToString(), "\"");

    private void ReadConditions(HttpRequest request)
    {
        var headers = request.Headers;
        var tags = headers.IfNoneMatch.ToString();
        if (!HttpMethods.IsGet(request.Method) && !HttpMethods.IsHead(request.Method))
        {
            headers.IfNoneMatch = WithoutStamps(headers.IfNoneMatch);
            return;
        }

        // A proxy may ask about several copies at once.
        var current = tags.Split(',', StringSplitOptions.TrimEntries)
            .Where(tag => tag.EndsWith(Ending, StringComparison.Ordinal))
            .ToList();
        isCurrent = current.Count > 0;
        if (isCurrent)
        {
            current.RemoveAll(tag => tag.StartsWith(Dated, StringComparison.Ordinal));
            headers.IfNoneMatch = current.Count > 0 ? WithoutStamps(string.Join(", ", current)) : default;
            return;
        }

        // A page without a stamp was stored before the site had a policy, unless its address is known to give none.
        var mayBePage = headers.Accept.ToString().Contains("text/html") && cache.Get<string>(Key) is null;
        wasWithheld = AnyStamp().IsMatch(tags) || (mayBePage && !isSetOutside);
        if (wasWithheld)
        {
            headers.Remove(HeaderNames.IfNoneMatch);
            headers.Remove(HeaderNames.IfModifiedSince);
        }
    }

    [GeneratedRegex("\\.csp-[0-9a-f]{8}\"")]
    private static partial Regex AnyStamp();

    private sealed record Unstamped(string Path);
}
