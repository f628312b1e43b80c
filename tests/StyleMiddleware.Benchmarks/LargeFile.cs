using System.Text.RegularExpressions;

namespace StyleMiddleware.Benchmarks;

/// <summary>All of Bootstrap as a <c>[CssFile]</c>, against a site that links to the file.</summary>
internal static class LargeFile
{
    public static async Task MeasureAsync(Sites sites, Report report)
    {
        var folder = Path.Combine(await Peers.RestoreAsync(), "node_modules/bootstrap/dist/css");
        var minified = await File.ReadAllTextAsync(Path.Combine(folder, "bootstrap.min.css"));
        var ours = sites.WriteSite("file", [], [("Index", Sites.Document(BootstrapMarkup.Styled))]);
        sites.Write("file/bootstrap.css", await File.ReadAllTextAsync(Path.Combine(folder, "bootstrap.css")));
        sites.Write("file/B.cs", "[CssFile(\"bootstrap.css\")] public static partial class B;");
        sites.Write("file/appsettings.Production.json", """{ "AtomicStyles": { "InlineLimit": 1000000 } }""");
        var twin = sites.WriteSite("file-twin", null, [("Index", Sites.Document(BootstrapMarkup.Plain))]);
        sites.Write("file-twin/wwwroot/bootstrap.min.css", minified);

        using (var site = await Running.StartAsync(await Sites.PublishAsync(ours)))
        {
            var html = await site.Client.GetStringAsync("/");
            var blocks = Regex.Matches(html, "(?s)<style.*?>(.*?)</style>").Select(tag => tag.Groups[1].Value);
            var sheet = await site.Client.GetStringAsync(Sites.SheetOf(html));
            Sizes.Compare(report, "A page's CSS, against Bootstrap's minified file", string.Concat(blocks), minified);
            Sizes.Compare(report, "The whole sheet, against that file", sheet, minified);
        }

        await Command.DotnetAsync(twin, "restore");
        await Rebuilding.CompareAsync(report, "Rebuild with Bootstrap as a `[CssFile]`", ours, twin);
    }
}
