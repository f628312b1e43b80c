using Microsoft.Playwright;

namespace StyleMiddleware.Benchmarks;

/// <summary>What <c>Stylesheets:Critical</c> costs the SDK's template, with SB Admin's dashboard as one more page.</summary>
internal static class OwnSite
{
    private const string Admin = "/Admin";

    public static async Task MeasureAsync(Sites sites, Report report, string dashboard, string css)
    {
        var site = await Templates.NewAsync(
            sites,
            "webapp",
            "own",
            $"app.UseAtomicStyles();\n{Load.Endpoint}\napp.Run();"
        );

        // Its link to a CDN still blocks.
        var page = dashboard.Replace("css/styles.css", "/admin/styles.css");
        sites.Write("own/Pages/Admin.cshtml", "@page\n@{ Layout = null; }\n" + page.Replace("@", "@@"));
        sites.Write("own/wwwroot/admin/styles.css", css);

        var published = await Sites.PublishAsync(site);
        using var plain = await Running.StartAsync(published);
        using var critical = await Running.StartAsync(published, "Site", "--AtomicStyles:Stylesheets:Critical=true");
        await CompareRequestsAsync(report, "The `webapp` template", critical, plain, "/", atLeast: 0.75);
        await CompareRequestsAsync(report, "SB Admin's dashboard", critical, plain, Admin, atLeast: 0.6);

        sites.Write("own-peer/page.html", await plain.Client.GetStringAsync(Admin));
        sites.Write("own-peer/styles.css", css);
        await CompareAddedTimeAsync(report, critical, plain, Path.Combine(sites.Folder, "own-peer"));
        await ComparePaintAsync(report, critical, plain);
    }

    private static async Task CompareRequestsAsync(
        Report report,
        string what,
        Running critical,
        Running plain,
        string path,
        double atLeast
    )
    {
        var with = new Load(critical, path);
        var without = new Load(plain, path);
        Load.Compare(with, without);
        string[] pages = [await critical.Client.GetStringAsync(path), await plain.Client.GetStringAsync(path)];
        if (!pages[0].Contains("<style data-atomic=\"site\""))
        {
            throw new InvalidOperationException($"The setting has left {path} as it was.");
        }

        report.Add($"{what} with and without the setting: requests", with.Rates, without.Rates, "/s", atLeast);
        report.Add("The same: the body", Sites.BodyOf(pages[0]).Length, Sites.BodyOf(pages[1]).Length, "B");
        var (edited, unedited) = (OwnStylesheets.Brotli(pages[0]), OwnStylesheets.Brotli(pages[1]));
        report.Add("The same: the whole page after brotli", edited, unedited, "B");
    }

    // One request at a time, as Beasties works. Our time includes sending the longer page, and its does not.
    private static async Task CompareAddedTimeAsync(Report report, Running critical, Running plain, string peerFolder)
    {
        async Task<double> PeerAsync() => double.Parse(await Peers.RunAsync("beasties-runtime", peerFolder), null);

        var with = new Load(critical, Admin, connections: 1);
        var without = new Load(plain, Admin, connections: 1);
        var before = await PeerAsync();
        Load.Compare(with, without);
        var added = with.Rates.Zip(without.Rates, (slower, faster) => (1e6 / slower) - (1e6 / faster));
        report.Add(
            "All that the setting adds to the dashboard's time, against Beasties' run time",
            Report.Median(added),
            Math.Min(before, await PeerAsync()),
            "µs",
            atMost: 0.2
        );
    }

    private static async Task ComparePaintAsync(Report report, Running critical, Running plain)
    {
        using var playwright = await Playwright.CreateAsync();
        await using var browser = await Chromium.LaunchAsync(playwright);
        List<double> early = [];
        List<double> late = [];
        for (var round = 0; round < 5; round++)
        {
            early.Add(await Painting.ArrivalAsync(browser, critical.Url));
            late.Add(await Painting.ArrivalAsync(browser, plain.Url));
        }

        report.Add("The `webapp` template: first paint on a slow link", early, late, "ms", atMost: 0.7);
    }
}
