using System.Diagnostics;
using System.IO.Compression;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using Microsoft.Playwright;
using StyleMiddleware.Stylesheets;

namespace StyleMiddleware.Benchmarks;

/// <summary><c>Stylesheets:Critical</c>, on SB Admin against Beasties, and on the SDK's template against itself.</summary>
internal static class OwnStylesheets
{
    public static async Task MeasureAsync(Sites sites, Report report)
    {
        var folder = Path.Combine(await Peers.RestoreAsync(), "node_modules/startbootstrap-sb-admin/dist");
        var peer = JsonSerializer.Deserialize<Dictionary<string, PeerPage>>(
            await Peers.RunAsync("beasties-pages", folder)
        );
        var css = await File.ReadAllTextAsync(Path.Combine(folder, "css/styles.css"));
        var pages = peer.Keys.ToDictionary(name => name, name => File.ReadAllText(Path.Combine(folder, name)));
        CompareWithPeer(report, css, pages, peer);
        MeasureGrowth(report, css, pages["index.html"]);
        await MeasureTemplateAsync(sites, report);
    }

    private static void CompareWithPeer(
        Report report,
        string css,
        Dictionary<string, string> pages,
        Dictionary<string, PeerPage> peer
    )
    {
        var sheet = Parse(css);
        var sizes = pages
            .Select(page => (Ours: Brotli(Critical(sheet, page.Value, new())()), Peer: Brotli(peer[page.Key].Css)))
            .ToList();
        var worst = sizes.MaxBy(size => size.Ours / size.Peer);
        report.Add(
            "SB Admin's inline CSS after brotli, against Beasties: all pages",
            sizes.Sum(size => size.Ours),
            sizes.Sum(size => size.Peer),
            "B",
            atMost: 1.15
        );
        report.Add("The same: the worst page", worst.Ours, worst.Peer, "B", atMost: 1.15);

        var theirs = peer.Values.Average(page => page.Milliseconds * 1000);
        report.Add(
            "Time for a page, against Beasties",
            pages.Values.Average(html => Time(Critical(sheet, html, new()))),
            theirs,
            "µs",
            atMost: 0.01
        );
        report.Add(
            "The same, for names never seen before",
            pages.Values.Average(html => Time(Critical(sheet, html, cache: null))),
            theirs,
            "µs",
            atMost: 0.01
        );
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
        void Compare(string what, Func<string> large, Func<string> usual, double? atMost)
        {
            var rounds = Enumerable
                .Range(0, 7)
                .Select(_ => (Large: Time(large, rounds: 1), Usual: Time(usual, rounds: 1)))
                .ToList();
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
            atMost: null
        );
    }

    private static async Task MeasureTemplateAsync(Sites sites, Report report)
    {
        await Command.DotnetAsync(
            sites.Folder,
            "new",
            "webapp",
            "-o",
            "own",
            "-n",
            "Site",
            "--no-restore",
            "--no-https"
        );
        var site = Path.Combine(sites.Folder, "own");
        await Command.DotnetAsync(
            site,
            "add",
            "package",
            "StyleMiddleware",
            "--version",
            sites.Version,
            "--no-restore"
        );
        var program = await File.ReadAllTextAsync(Path.Combine(site, "Program.cs"));
        const string Added = "app.UseAtomicStyles();\n";
        sites.Write("own/Program.cs", program.Replace("app.Run();", Added + "app.Run();"));
        var published = await Sites.PublishAsync(site);
        using var plain = await Running.StartAsync(published);
        using var critical = await Running.StartAsync(published, "Site", "--AtomicStyles:Stylesheets:Critical=true");

        var with = new Load(critical, "/");
        var without = new Load(plain, "/");
        Load.Warm(critical, "/");
        Load.Warm(plain, "/");
        Load.Compare(with, without);
        report.Add("The `webapp` template with and without the setting: requests", with.Rates, without.Rates, "/s");
        string[] pages = [await critical.Client.GetStringAsync("/"), await plain.Client.GetStringAsync("/")];
        report.Add("The same: the body", Sites.BodyOf(pages[0]).Length, Sites.BodyOf(pages[1]).Length, "B", atMost: 1);
        report.Add("The same: the whole page after brotli", Brotli(pages[0]), Brotli(pages[1]), "B");

        using var playwright = await Playwright.CreateAsync();
        await using var browser = await Chromium.LaunchAsync(playwright);
        List<double> early = [];
        List<double> late = [];
        for (var round = 0; round < 5; round++)
        {
            early.Add(await Painting.ArrivalAsync(browser, critical.Url));
            late.Add(await Painting.ArrivalAsync(browser, plain.Url));
        }

        report.Add("The same: first paint on a slow link", early, late, "ms", atMost: 0.7);
    }

    private static LinkedSheet Parse(string css) =>
        new("/css/styles.css", new Stylesheet(Encoding.UTF8.GetBytes(css)), "/css/", []);

    private static Func<string> Critical(LinkedSheet sheet, string html, SiteCache cache)
    {
        var bytes = Encoding.UTF8.GetBytes(html);
        return () => new CriticalBlocks(cache ?? new()).For([sheet], PageScanner.Scan(bytes).Names)[0].Text;
    }

    // In microseconds, once the code has been compiled with optimizations.
    private static double Time(Func<string> run, int rounds = 9) =>
        Report.Median(
            Enumerable
                .Range(0, rounds)
                .Select(_ =>
                {
                    var watch = Stopwatch.StartNew();
                    var count = 0;
                    for (; watch.ElapsedMilliseconds < 100; count++)
                    {
                        run();
                    }

                    return watch.Elapsed.TotalMicroseconds / count;
                })
        );

    private static double Brotli(string text)
    {
        using var output = new MemoryStream();
        using (var stream = new BrotliStream(output, CompressionLevel.SmallestSize, leaveOpen: true))
        {
            stream.Write(Encoding.UTF8.GetBytes(text));
        }

        return output.Length;
    }

    private sealed record PeerPage(double Milliseconds, string Css);
}
