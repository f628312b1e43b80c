using System.Diagnostics;
using System.IO.Compression;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using StyleMiddleware.LinkedCss;
using StyleMiddleware.Scanning;

namespace StyleMiddleware.Benchmarks;

/// <summary>The blocks that <c>Stylesheets:Critical</c> makes for SB Admin: their size, and how their time grows.</summary>
internal static class OwnStylesheets
{
    public static async Task MeasureAsync(Sites sites, Report report)
    {
        var folder = Path.Combine(await Peers.RestoreAsync(), "node_modules/startbootstrap-sb-admin/dist");
        var peer = JsonSerializer.Deserialize<Dictionary<string, string>>(
            await Peers.RunAsync("beasties-pages", folder)
        );
        var css = await File.ReadAllTextAsync(Path.Combine(folder, "css/styles.css"));

        // With `defer`, as the log advises, or the link would stay as it is.
        var pages = peer.Keys.ToDictionary(
            name => name,
            name => File.ReadAllText(Path.Combine(folder, name)).Replace("/all.js\"", "/all.js\" defer")
        );
        CompareWithPeer(report, css, pages, peer);

        // A scan ends at the first script, or with the body.
        MeasureGrowth(report, css, Regex.Replace(pages["index.html"], "<script.*?</script>|</body>|</html>", ""));
        await OwnSite.MeasureAsync(sites, report, pages["index.html"], css);
    }

    private static void CompareWithPeer(
        Report report,
        string css,
        Dictionary<string, string> pages,
        Dictionary<string, string> peer
    )
    {
        var sheet = Parse(css);
        var sizes = pages
            .Select(page => (Ours: Brotli(Critical(sheet, page.Value, new())()), Peer: Brotli(peer[page.Key])))
            .ToList();
        var worst = sizes.MaxBy(size => size.Ours / size.Peer);
        report.Add(
            "SB Admin's inline CSS after brotli, against Beasties: all pages",
            sizes.Sum(size => size.Ours),
            sizes.Sum(size => size.Peer),
            "B",
            atMost: 0.8
        );
        report.Add("The same: the worst page", worst.Ours, worst.Peer, "B");
    }

    private static void MeasureGrowth(Report report, string css, string html)
    {
        static string TenTimes(string text, string name) =>
            string.Concat(
                Enumerable.Range(0, 10).Select(copy => copy == 0 ? text : Regex.Replace(text, name, $"$0x{copy}"))
            );

        var sheet = Parse(css);
        var largePage = TenTimes(html, "(?<=class=\")[\\w-]+");
        var largeSheet = Parse(TenTimes(css, @"\.[a-z][\w-]*(?=[^{};]*\{)"));
        void Compare(string what, Func<string> large, Func<string> usual, double atMost)
        {
            // The first rounds let the code be compiled with optimizations.
            var rounds = Enumerable.Range(0, 14).Select(_ => (Large: Time(large), Usual: Time(usual))).ToList()[7..];
            report.Add(
                what,
                rounds.ConvertAll(round => round.Large),
                rounds.ConvertAll(round => round.Usual),
                "µs",
                atMost: atMost
            );
        }

        Compare(
            "Time at ten times the page",
            Critical(sheet, largePage, new()),
            Critical(sheet, html, new()),
            atMost: 10
        );
        Compare(
            "Time at ten times the stylesheet",
            Critical(largeSheet, html, new()),
            Critical(sheet, html, new()),
            atMost: 10
        );
        Compare(
            "The same, for names never seen before",
            Critical(largeSheet, html, null),
            Critical(sheet, html, null),
            atMost: 11
        );
    }

    private static LinkedFile Parse(string css) => new(new ParsedFile(Encoding.UTF8.GetBytes(css)), "", "/css/", []);

    private static Func<string> Critical(LinkedFile sheet, string html, SiteCache cache)
    {
        var bytes = Encoding.UTF8.GetBytes(html);
        return () =>
        {
            // Two of the pages also link a CDN's file, which may read any custom property.
            var page = PageScanner.Scan(bytes);
            page.Names.HasUnreadCss = page.Sheets.Count > 1;
            return new CriticalBlocks(cache ?? new(), int.MaxValue).For([sheet], page.Names)[0].Css.Text;
        };
    }

    // In microseconds.
    private static double Time(Func<string> run)
    {
        var watch = Stopwatch.StartNew();
        var count = 0;
        for (; watch.ElapsedMilliseconds < 100; count++)
        {
            run();
        }

        return watch.Elapsed.TotalMicroseconds / count;
    }

    public static double Brotli(string text)
    {
        using var output = new MemoryStream();
        using (var stream = new BrotliStream(output, CompressionLevel.SmallestSize, leaveOpen: true))
        {
            stream.Write(Encoding.UTF8.GetBytes(text));
        }

        return output.Length;
    }
}
