using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Hosting;
using StyleMiddleware.AtomicCss;
using StyleMiddleware.Sites;

namespace StyleMiddleware.Development;

/// <summary>What exists under <c>/_styles</c> in Development only.</summary>
internal sealed class DevelopmentFiles(CurrentSite current, IHostEnvironment environment, CancellationToken stopping)
{
    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(30);

    public Task? TryServeAsync(HttpContext context, string path)
    {
        Task Serve(string text, string type) =>
            new Asset(text, type).ServeAsync(context, Asset.Revalidated, isPublic: false);

        var site = current.Site;
        var sheet = site.Sheet;
        switch (path.TrimStart('/'))
        {
            case "":
                context.Response.Headers.ContentSecurityPolicy = "default-src 'self'; img-src data:";
                var root = sheet.RootFor(context.Request.PathBase);
                var html = StyleBrowser.Html(sheet, site.Themes.Configured, site.Stylesheets, root);
                return Serve(ViolationList.AddTo(html, site.Security.Violations), "text/html");
            case "classes":
                var words = context.Request.Query["names"].ToString().Split(' ');
                return Serve(StyleBrowser.Classes(sheet, words), "application/json");
            case "browser.css":
                return Serve(WebFiles.Read("browser.css"), "text/css");
            case "browser.js":
                return Serve(WebFiles.Read("browser.js"), "text/javascript");
            case ReadableSheet.MapFile when sheet.Readable is { } readable:
                return Serve(SourceMap.Json(sheet.Catalog, readable, environment), "application/json");
            case "changes":
                return WaitForChangeAsync(context);
            default:
                return null;
        }
    }

    // Answers 205 once the site differs from the one that the page was rendered with, or 204 after a while.
    private async Task WaitForChangeAsync(HttpContext context)
    {
        bool HasChanged() => context.Request.Query["since"] != current.Site.Version;

        var replaced = current.Replaced;
        if (!HasChanged())
        {
            using var ended = CancellationTokenSource.CreateLinkedTokenSource(context.RequestAborted, stopping);
            await replaced.WaitAsync(LongestWait, ended.Token).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }

        context.Response.Headers.CacheControl = "no-store";
        context.Response.StatusCode = HasChanged() ? StatusCodes.Status205ResetContent : StatusCodes.Status204NoContent;
    }
}
