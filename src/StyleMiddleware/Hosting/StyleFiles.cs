using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Http;
using StyleMiddleware.Development;
using StyleMiddleware.Sheets;

namespace StyleMiddleware.Hosting;

/// <summary>Answers the requests under <c>/_styles</c>.</summary>
internal sealed partial class StyleFiles(StyleHost host)
{
    /// <summary>Null if the request is for none of our files.</summary>
    public Task? TryServeAsync(HttpContext context)
    {
        var (site, path) = (host.Current, context.Request.Path);
        if (path.Value == site.SheetPath)
        {
            return site.SheetRootFor(context.Request.PathBase).Sheet.ServeAsync(context, Asset.Immutable);
        }

        if (!path.StartsWithSegments(Site.Folder, out var rest))
        {
            return null;
        }

        var file = FileName().Match(rest.Value ?? "");
        var script = file.Groups["name"].Value + file.Groups["type"].Value;
        if (script == "site.css")
        {
            // HTML from another deployment asks for its own sheet. Ours is the nearest thing, but must not be kept under that name.
            return site.SheetRootFor(context.Request.PathBase).Sheet.ServeAsync(context, "no-cache");
        }

        var text = script switch
        {
            "loader.js" => WebFiles.Loader,
            "navigation.js" => WebFiles.Navigation,
            "theme.js" => WebFiles.Theme,
            "watch.js" when site.IsDevelopment => WebFiles.Watch,
            _ => null,
        };
        return text?.Asset.ServeAsync(
            context,
            file.Groups["fingerprint"].Value == text.Fingerprint ? Asset.Immutable : "no-cache"
        ) ?? (site.IsDevelopment ? DevelopmentFiles.TryServeAsync(context, host, rest.Value ?? "") : null);
    }

    public Task ServeOrNotFoundAsync(HttpContext context) =>
        TryServeAsync(context) ?? Results.NotFound().ExecuteAsync(context);

    [GeneratedRegex(@"^/(?<name>\w+)\.(?<fingerprint>[\w-]+)(?<type>\.css|\.js)$")]
    private static partial Regex FileName();
}
