using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;

namespace StyleMiddleware.Tests.Security;

internal static class Headers
{
    public const string Csp = "Content-Security-Policy";

    public const string Strict = "default-src 'self'; style-src 'self' {inline}; script-src 'self' {inline}";

    public static string[] Trials(this HttpResponseMessage response) =>
        response.Headers.TryGetValues(Csp + "-Report-Only", out var values) ? [.. values] : [];

    public static string[] Policies(this HttpResponseMessage response) =>
        response.Headers.TryGetValues(Csp, out var values) ? [.. values] : [];

    /// <summary>Middleware that sets headers, given as "Name: value|Name: value", before the page renders.</summary>
    public static Action<WebApplication> Early(string headers) =>
        app =>
            app.Use(
                (context, next) =>
                {
                    Set(context, headers);
                    return next(context);
                }
            );

    /// <summary>The same as the response starts.</summary>
    public static Action<WebApplication> Late(string headers) =>
        app =>
            app.Use(
                (context, next) =>
                {
                    context.Response.OnStarting(() =>
                    {
                        Set(context, headers);
                        return Task.CompletedTask;
                    });
                    return next(context);
                }
            );

    public static void Set(HttpContext context, string headers)
    {
        foreach (
            var header in headers.Split('|', StringSplitOptions.RemoveEmptyEntries).Select(line => line.Split(": ", 2))
        )
        {
            context.Response.Headers[header[0]] = header[1];
        }
    }
}
