using System.Globalization;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.OutputCaching;
using Microsoft.Extensions.Primitives;
using Microsoft.Net.Http.Headers;

namespace StyleMiddleware.Security;

/// <summary>Whether a response may be shown again, which rules a nonce out.</summary>
internal enum Reuse
{
    Never,

    /// <summary>Through a validator, a date or a rule for proxies, which an app may send without meaning it.</summary>
    Possible,

    /// <summary>Through the output cache, or a lifetime in <c>Cache-Control</c>.</summary>
    Intended,
}

/// <summary>Answers that by RFC 9111, with the stale responses of RFC 5861 and the CDN headers of RFC 9213.</summary>
internal static partial class ResponseReuse
{
    private static readonly string[] CdnHeaders = ["CDN-Cache-Control", "Surrogate-Control"];
    private static readonly string[] OtherHeaders =
    [
        .. CdnHeaders,
        HeaderNames.Expires,
        HeaderNames.ETag,
        HeaderNames.LastModified,
    ];

    public static bool IsDecidedBy(string header) =>
        header.Equals(HeaderNames.CacheControl, StringComparison.OrdinalIgnoreCase)
        || OtherHeaders.Contains(header, StringComparer.OrdinalIgnoreCase);

    public static Reuse Of(HttpContext context)
    {
        if (OutputCache(context) is not null)
        {
            return Reuse.Intended;
        }

        // The answer to a POST is stored only if it says which URL it stands for.
        var headers = context.Response.Headers;
        var method = context.Request.Method;
        var isStorable = HttpMethods.IsGet(method) || HttpMethods.IsHead(method) || headers.ContentLocation.Count > 0;
        return isStorable ? Of(headers) : Reuse.Never;
    }

    /// <summary>Keeps a response from being shown again, by any cache.</summary>
    public static void Prevent(HttpContext context, IHeaderDictionary headers)
    {
        OutputCache(context)?.AllowCacheStorage = false;
        foreach (var name in OtherHeaders)
        {
            headers.Remove(name);
        }

        if (!new CacheDirectives(headers.CacheControl).Has("no-store"))
        {
            headers.CacheControl = "private, no-cache";
        }
    }

    private static Reuse Of(IHeaderDictionary headers)
    {
        var control = new CacheDirectives(headers.CacheControl);
        var mayStore = !control.Has("no-store");
        if (mayStore && control.GivesLifetime)
        {
            return Reuse.Intended;
        }

        var hasValidator = headers.ETag.Count > 0 || headers.LastModified.Count > 0;
        var expiresLater = !control.Has("max-age") && !control.Has("no-cache") && IsFuture(headers.Expires);
        if (mayStore && (hasValidator || expiresLater || control.ServesStale))
        {
            return Reuse.Possible;
        }

        // A CDN that finds its own header reads no other.
        foreach (var name in CdnHeaders)
        {
            if (new CacheDirectives(headers[name]).GivesLifetime)
            {
                return Reuse.Possible;
            }
        }

        return Reuse.Never;
    }

    private static bool IsFuture(StringValues date) =>
        date.Count > 0 && HeaderUtilities.TryParseDate(date[0], out var time) && time > DateTimeOffset.UtcNow;

    private static OutputCacheContext? OutputCache(HttpContext context) =>
        context.Features.Get<IOutputCacheFeature>()?.Context
            is { EnableOutputCaching: true, AllowCacheStorage: true } cache
            ? cache
            : null;

    [GeneratedRegex("""(?<name>[\w-]+)(\s*=\s*("(?<value>[^"]*)"|(?<value>[^\s,]*)))?""")]
    private static partial Regex CacheDirective();

    /// <summary>
    /// Read leniently, as caches read it. The framework's parser refuses a whole header for one slip.
    /// </summary>
    private readonly struct CacheDirectives(StringValues header)
    {
        private readonly MatchCollection? all = header.Count == 0 ? null : CacheDirective().Matches(header.ToString());

        public bool GivesLifetime =>
            Has("public") || IsPositive("s-maxage") || (IsPositive("max-age") && !AlwaysValidates);

        public bool ServesStale =>
            !AlwaysValidates && (IsPositive("stale-while-revalidate") || IsPositive("stale-if-error"));

        // With a list of fields, no-cache is about those only.
        private bool AlwaysValidates => ValueOf("no-cache") == "";

        public bool Has(string name) => ValueOf(name) is not null;

        private bool IsPositive(string name) =>
            double.TryParse(ValueOf(name), NumberStyles.Float, CultureInfo.InvariantCulture, out var seconds)
            && seconds > 0;

        private string? ValueOf(string name)
        {
            for (var i = 0; i < all?.Count; i++)
            {
                if (all[i].Groups["name"].ValueSpan.Equals(name, StringComparison.OrdinalIgnoreCase))
                {
                    return all[i].Groups["value"].Value;
                }
            }

            return null;
        }
    }
}
