using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Hosting;
using StyleMiddleware.AtomicCss;
using StyleMiddleware.Development;
using StyleMiddleware.Reports;
using StyleMiddleware.Sites;

namespace StyleMiddleware.Hosting;

/// <summary>Answers the requests under <c>/_styles</c>.</summary>
internal sealed partial class StyleFiles(StyleHost host, IHostEnvironment environment)
{
    private readonly DevelopmentFiles development = new(host.Current, environment, host.Stopping);

    /// <summary>Null if the request is for none of our files.</summary>
    public Task? TryServeAsync(HttpContext context)
    {
        var site = host.Current.Site;
        var request = context.Request;
        if (request.Path.Value == site.Sheet.Path)
        {
            return site.Sheet.AssetFor(request.PathBase).ServeAsync(context, Asset.Immutable);
        }

        if (site.Sheet.LoadsFromCdn(request.Path) && !context.Response.HasStarted)
        {
            CrossOrigin.Allow(context.Response);
        }

        if (!request.Path.StartsWithSegments(Asset.Folder, out var rest))
        {
            return null;
        }

        if (site.Security.Violations is { } violations && rest == ViolationLog.File)
        {
            return ReportEndpoint.ServeAsync(context, violations);
        }

        // HTML from another deployment asks for its own files. Ours are the nearest thing, but not to be kept as those.
        var name = Fingerprinted().Replace(rest.Value ?? "", "${name}${type}");
        if (name == "site.css")
        {
            return site.Sheet.AssetFor(request.PathBase).ServeAsync(context, Asset.Revalidated);
        }

        if (FindScript(name, site.IsDevelopment) is { } script)
        {
            return script.Asset.ServeAsync(
                context,
                request.Path.Value == script.Path ? Asset.Immutable : Asset.Revalidated
            );
        }

        return site.IsDevelopment ? development.TryServeAsync(context, rest.Value ?? "") : null;
    }

    public Task ServeOrNotFoundAsync(HttpContext context) =>
        TryServeAsync(context) ?? Results.NotFound().ExecuteAsync(context);

    private static Script? FindScript(string name, bool isDevelopment) =>
        name switch
        {
            // Pages that 1.1 cached ask for the second names.
            "loader.js" or "navigation.js" => Script.Loader,
            "barrier.js" or "links-only.js" => Script.Barrier,
            "barrier-end.js" => Script.BarrierEnd,
            "theme.js" => Script.Theme,
            "theme-axes.js" => Script.ThemeAxes,
            "watch.js" when isDevelopment => Script.Watch,
            _ => null,
        };

    [GeneratedRegex(@"^/(?<name>[\w-]+)\.[\w-]+(?<type>\.css|\.js)$")]
    private static partial Regex Fingerprinted();
}
