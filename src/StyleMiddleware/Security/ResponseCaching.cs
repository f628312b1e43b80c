using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.OutputCaching;
using Microsoft.AspNetCore.ResponseCaching;
using Microsoft.Net.Http.Headers;

namespace StyleMiddleware.Security;

/// <summary>Tells whether a response will be shown again, which rules a nonce out.</summary>
internal static class ResponseCaching
{
    public static bool IsOn(HttpContext context) =>
        OutputCache(context) is not null
        || CacheControl(context)
            is { NoStore: false }
                and ({ Public: true } or { SharedMaxAge.Ticks: > 0 } or { NoCache: false, MaxAge.Ticks: > 0 });

    /// <summary>Keeps the response out of this server's caches. Gives whether it would have gone into one.</summary>
    public static bool Prevent(HttpContext context)
    {
        var prevented = false;
        if (OutputCache(context) is { } output)
        {
            (output.AllowCacheStorage, prevented) = (false, true);
        }

        if (
            CacheControl(context) is { Public: true } control
            && context.Features.Get<IResponseCachingFeature>() is not null
        )
        {
            (control.Public, control.Private, prevented) = (false, true, true);
            context.Response.Headers.CacheControl = control.ToString();
        }

        return prevented;
    }

    private static OutputCacheContext? OutputCache(HttpContext context) =>
        context.Features.Get<IOutputCacheFeature>()?.Context
            is { EnableOutputCaching: true, AllowCacheStorage: true } output
            ? output
            : null;

    private static CacheControlHeaderValue? CacheControl(HttpContext context) =>
        context.Response.Headers.CacheControl is { Count: > 0 } header
        && CacheControlHeaderValue.TryParse(header.ToString(), out var value)
            ? value
            : null;
}
