using System.IO.Compression;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace StyleMiddleware.Benchmarks;

/// <summary>The sheet against StyleX's, and a page's inline block against Beasties'.</summary>
internal static class Sizes
{
    public static async Task MeasureAsync(Sites sites, Report report)
    {
        var peers = Repository.PathOf("tests/StyleMiddleware.Benchmarks");
        await Command.RunAsync(peers, "npm", ["install", "--no-package-lock"]);
        var styles = SmallStyle.Many(400);
        var page = Sites.Document(
            string.Concat(Enumerable.Range(0, 40).Select(i => $"<div style-name=\"@S.S{i}\">x</div>"))
        );
        using var site = await Running.StartAsync(
            await Sites.PublishAsync(sites.WriteSite("sizes", styles, [("Index", page)]))
        );
        var html = await site.Client.GetStringAsync("/");
        var sheet = await site.Client.GetStringAsync(Sites.SheetOf(html));

        sites.Write(
            "peers/styles.json",
            JsonSerializer.Serialize(
                styles.Index().ToDictionary(style => $"s{style.Index}", style => style.Item.StyleX)
            )
        );
        var stylex = (
            await Command.RunAsync(
                peers,
                "node",
                ["peers.mjs", "stylex", Path.Combine(sites.Folder, "peers/styles.json")]
            )
        ).Trim();
        report.Add("Sheet for 400 styles, against StyleX", sheet.Length, stylex.Length, "B", atMost: 1);
        report.Add("The same after brotli", Brotli(sheet), Brotli(stylex), "B", atMost: 1.05);

        sites.Write("peers/site.css", sheet);
        sites.Write(
            "peers/page.html",
            Regex.Replace(html, "(?s)</title>.*</head>", "</title><link rel=\"stylesheet\" href=\"/site.css\"></head>")
        );
        var beasties = (
            await Command.RunAsync(peers, "node", ["peers.mjs", "beasties", Path.Combine(sites.Folder, "peers")])
        ).Trim();
        report.Add(
            "Inline block for 40 of them, against Beasties",
            Regex.Matches(html, "<style[^>]*>(.*?)</style>").Sum(match => match.Groups[1].Length),
            beasties.Length,
            "B",
            atMost: 1
        );
    }

    private static int Brotli(string css) =>
        BrotliEncoder.TryCompress(
            Encoding.UTF8.GetBytes(css),
            new byte[css.Length],
            out var size,
            quality: 11,
            window: 22
        )
            ? size
            : css.Length;
}
