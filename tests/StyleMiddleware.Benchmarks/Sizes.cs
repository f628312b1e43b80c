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
        var usual = SmallStyle.Many(400);
        var (html, sheet) = await FetchAsync(sites, "sizes", usual);
        var stylex = await StyleXAsync(sites, usual);
        Compare(report, "Sheet for 400 styles, against StyleX", sheet, stylex, atMost: 1, withBrotli: 1.05);
        await CompareBlockAsync(sites, report, html, sheet);

        var conditional = SmallStyle.WithManyConditions(120);
        (_, sheet) = await FetchAsync(sites, "conditions", conditional);
        stylex = await StyleXAsync(sites, conditional);
        Compare(report, "Sheet for 120 styles with many states and widths", sheet, stylex, atMost: 1, withBrotli: 1);
    }

    /// <summary>Adds a row for the size of some CSS, and one for its size after brotli.</summary>
    public static void Compare(
        Report report,
        string what,
        string ours,
        string against,
        double? atMost = null,
        double? withBrotli = null
    )
    {
        report.Add(what, ours.Length, against.Length, "B", atMost: atMost);
        report.Add("The same after brotli", Brotli(ours), Brotli(against), "B", atMost: withBrotli);
    }

    private static async Task<(string Html, string Sheet)> FetchAsync(Sites sites, string name, SmallStyle[] styles)
    {
        var elements = Enumerable.Range(0, 40).Select(i => $"<div style-name=\"@S.S{i}\">x</div>");
        var folder = sites.WriteSite(name, styles, [("Index", Sites.Document(string.Concat(elements)))]);
        using var site = await Running.StartAsync(await Sites.PublishAsync(folder));
        var html = await site.Client.GetStringAsync("/");
        return (html, await site.Client.GetStringAsync(Sites.SheetOf(html)));
    }

    private static Task<string> StyleXAsync(Sites sites, SmallStyle[] styles)
    {
        var byName = styles.Index().ToDictionary(style => $"s{style.Index}", style => style.Item.StyleX);
        sites.Write("peers/styles.json", JsonSerializer.Serialize(byName));
        return Peers.RunAsync("stylex", Path.Combine(sites.Folder, "peers/styles.json"));
    }

    private static async Task CompareBlockAsync(Sites sites, Report report, string html, string sheet)
    {
        sites.Write("peers/site.css", sheet);
        sites.Write(
            "peers/page.html",
            Regex.Replace(html, "(?s)</title>.*</head>", "</title><link rel=\"stylesheet\" href=\"/site.css\"></head>")
        );
        var beasties = await Peers.RunAsync("beasties", Path.Combine(sites.Folder, "peers"));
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
