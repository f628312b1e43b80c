using Microsoft.AspNetCore.Http;
using StyleMiddleware.Hosting;
using StyleMiddleware.Sheets;

namespace StyleMiddleware.Development;

/// <summary>What exists under <c>/_styles</c> in Development only.</summary>
internal static class DevelopmentFiles
{
    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(30);

    public static Task? TryServeAsync(HttpContext context, StyleHost host, string path)
    {
        Task Serve(string text, string type) => new Asset(text, type).ServeAsync(context, "no-cache");

        var site = host.Current;
        switch (path.TrimStart('/'))
        {
            case "":
                context.Response.Headers.ContentSecurityPolicy = "default-src 'self'; img-src data:";
                return Serve(StyleBrowser.Html(site, site.RootFor(context.Request.PathBase)), "text/html");
            case "browser.css":
                return Serve(WebFiles.Read("browser.css"), "text/css");
            case "browser.js":
                return Serve(WebFiles.Read("browser.js"), "text/javascript");
            case ReadableSheet.MapFile when site.Readable is { } readable:
                return Serve(
                    readable.SourceMap(host.Environment.ApplicationName, host.Environment.ContentRootPath),
                    "application/json"
                );
            case "changes":
                return WaitForChangeAsync(context, host);
            default:
                return null;
        }
    }

    // Answers 205 once the site differs from the one that the page was rendered with, or 204 after a while.
    private static async Task WaitForChangeAsync(HttpContext context, StyleHost host)
    {
        bool HasChanged() => context.Request.Query["since"] != host.Current.Version;

        var changed = host.Changed;
        if (!HasChanged())
        {
            using var ended = CancellationTokenSource.CreateLinkedTokenSource(context.RequestAborted, host.Stopping);
            await changed.WaitAsync(LongestWait, ended.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }

        context.Response.Headers.CacheControl = "no-store";
        context.Response.StatusCode = HasChanged() ? StatusCodes.Status205ResetContent : StatusCodes.Status204NoContent;
    }
}
