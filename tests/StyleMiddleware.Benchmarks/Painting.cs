using Microsoft.Playwright;

namespace StyleMiddleware.Benchmarks;

/// <summary>First contentful paint of the sample on a slow link, in one delivery mode.</summary>
internal sealed class Painting(StyleDelivery delivery, Running site) : IDisposable
{
    private const int Rounds = 5;

    private const string FirstPaint = """
        new Promise(resolve => new PerformanceObserver(list => list.getEntriesByName('first-contentful-paint')
            .forEach(paint => resolve(paint.startTime))).observe({ type: 'paint', buffered: true }))
        """;

    // 1.6 Mbit/s down and 750 kbit/s up, in bytes a second, with 150 ms for each request.
    private static readonly Dictionary<string, object> SlowLink = new()
    {
        ["offline"] = false,
        ["latency"] = 150,
        ["downloadThroughput"] = 200_000,
        ["uploadThroughput"] = 93_750,
    };

    private StyleDelivery Delivery => delivery;

    private List<double> Arrivals { get; } = [];

    private List<double> NextPages { get; } = [];

    public static async Task MeasureAsync(Sites sites, Report report)
    {
        var published = Path.Combine(sites.Folder, "sample");
        await Command.DotnetAsync(Repository.Root, "publish", "samples/RazorPagesSite", "-o", published);
        using var playwright = await Playwright.CreateAsync();
        await using var browser = await Chromium.LaunchAsync(playwright);
        using var link = await StartAsync(published, StyleDelivery.Link);
        using var critical = await StartAsync(published, StyleDelivery.Critical);
        using var firstVisit = await StartAsync(published, StyleDelivery.FirstVisit);
        using var inline = await StartAsync(published, StyleDelivery.Inline);
        Painting[] others = [critical, firstVisit, inline];
        for (var round = 0; round < Rounds; round++)
        {
            foreach (var mode in others.Append(link))
            {
                await mode.VisitAsync(browser);
            }
        }

        foreach (var mode in others)
        {
            var what = $"First paint with `{mode.Delivery}`, against `Link`";
            report.Add($"{what}: on arrival", mode.Arrivals, link.Arrivals, "ms");
            report.Add($"{what}: the next page", mode.NextPages, link.NextPages, "ms");
        }
    }

    public void Dispose() => site.Dispose();

    private static async Task<Painting> StartAsync(string published, StyleDelivery delivery)
    {
        var site = await Running.StartAsync(published, "RazorPagesSite", $"--AtomicStyles:Delivery={delivery}");

        // A server's first answers are slow.
        await site.Client.GetStringAsync("/");
        await site.Client.GetStringAsync("/Stations");
        return new Painting(delivery, site);
    }

    public static async Task<double> ArrivalAsync(IBrowser browser, string url)
    {
        await using var visitor = await browser.NewContextAsync();
        var page = await OpenOnSlowLinkAsync(visitor);
        await page.GotoAsync(url);
        return await page.EvaluateAsync<double>(FirstPaint);
    }

    public static async Task<IPage> OpenOnSlowLinkAsync(IBrowserContext visitor)
    {
        var page = await visitor.NewPageAsync();
        var tools = await visitor.NewCDPSessionAsync(page);
        await tools.SendAsync("Network.enable");
        await tools.SendAsync("Network.emulateNetworkConditions", SlowLink);
        return page;
    }

    private async Task VisitAsync(IBrowser browser)
    {
        await using var visitor = await browser.NewContextAsync();
        var page = await OpenOnSlowLinkAsync(visitor);

        await page.GotoAsync(site.Url, new() { WaitUntil = WaitUntilState.NetworkIdle });
        Arrivals.Add(await page.EvaluateAsync<double>(FirstPaint));
        await page.ClickAsync("nav a[href='/Stations']");
        await page.WaitForURLAsync("**/Stations");
        NextPages.Add(await page.EvaluateAsync<double>(FirstPaint));
    }
}
