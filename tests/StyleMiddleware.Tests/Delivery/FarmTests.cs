using System.Collections.Concurrent;
using System.Globalization;
using System.Text.RegularExpressions;

namespace StyleMiddleware.Tests.Delivery;

public class FarmTests
{
    private static readonly string[] Pages = ["/Delivery/Cache", "/Delivery/OutputCached", "/Delivery/Own"];

    [Fact]
    public async Task Pages_stay_styled_while_one_of_two_instances_is_replaced()
    {
        var nginx = Suite.Require(Command.Find("nginx"), "nginx");
        var (current, next) = (await Workshop.Lowered.Value, await Workshop.NextBuild.Value);
        var folder = Directory.CreateDirectory(await Workshop.PathAsync("farm")).FullName;

        using var redis = await Redis.StartAsync();
        string[] settings = [redis.Setting];
        await using var staying = await Server.RunAsync(current, "TestSite", settings);
        var leaving = await Server.RunAsync(current, "TestSite", settings);
        Suite.AtEnd(leaving.DisposeAsync);
        var port = Command.FreePort();
        Workshop.Write(
            folder,
            "nginx.conf",
            $$"""
            daemon off; master_process off; pid nginx.pid; events {}
            http {
                access_log off; client_body_temp_path tmp; proxy_temp_path tmp; fastcgi_temp_path tmp; uwsgi_temp_path tmp; scgi_temp_path tmp;
                upstream site { server {{new Uri(staying.Url).Authority}} max_fails=0; server {{new Uri(
                leaving.Url
            ).Authority}} max_fails=0; }
                server { listen 127.0.0.1:{{port}}; location / { proxy_pass http://site; proxy_set_header Host site.test; } }
            }
            """
        );
        using var proxy = await new Command(
            folder,
            nginx,
            ["-p", folder, "-c", "nginx.conf", "-e", "stderr"]
        ).ListeningAsync(port);
        await using var farm = new Server($"http://127.0.0.1:{port}", () => default);
        Assert.Equal(await staying.SheetAsync(), await leaving.SheetAsync());

        var sheets = new ConcurrentDictionary<string, bool>();
        var served = new ConcurrentBag<string>();
        var cachedBefore = await CachedMarksAsync(farm);
        using var done = new CancellationTokenSource(TimeSpan.FromMinutes(5));
        var traffic = Task.WhenAll(
            Pages.Select(page =>
                Task.Run(async () =>
                {
                    for (; !done.IsCancellationRequested; await Task.Delay(10))
                    {
                        sheets[await AssertCompleteAsync(farm, page)] = true;
                        served.Add(page);
                    }
                })
            )
        );

        await Suite.EventuallyAsync(() => Task.FromResult(Pages.All(served.Contains) || traffic.IsCompleted));
        await leaving.DisposeAsync();
        await using var arrived = await Server.RunAsync(next, "TestSite", settings, new Uri(leaving.Url).Port);
        await Suite.EventuallyAsync(() => Task.FromResult(sheets.Count == 2 || traffic.IsCompleted));
        foreach (
            var (page, blockSheet) in Pages.SelectMany(
                _ => new[] { true, false },
                (page, blockSheet) => (page, blockSheet)
            )
        )
        {
            await using var tab = await Tab.OpenAsync(farm.Url + page, blockSheet);
            await tab.AssertExpectationsAsync();
        }

        await done.CancelAsync();
        await traffic;

        // The new build shows markup that the old one cached;
        // and either build's page survives being given the other's sheet.
        arrived.Client.DefaultRequestHeaders.Host = "site.test";
        Assert.Equal(cachedBefore, await CachedMarksAsync(arrived));
        await Tab.AssertStyledAsync(arrived.Url + Pages[0]);
        foreach (var (page, sheet) in new[] { (arrived, staying), (staying, arrived) })
        {
            await using var tab = await Tab.OpenAsync();
            // The builds differ in how they write padding-top.
            // Without either spelling, the sheet is as harmful as it can be.
            var css = await sheet.SheetAsync();
            await tab.Page.RouteAsync(Tab.Sheet, route =>
                route.FulfillAsync(new() { Body = css.Replace("padding-top:", "x:"), ContentType = "text/css" })
            );
            await tab.GoAsync(page.Url + Pages[2]);
            await tab.AssertExpectationsAsync();
        }
    }

    [Fact]
    public async Task After_a_million_distinct_values_memory_is_within_its_bound()
    {
        await using var server = await Server.RunAsync(await Workshop.Lowered.Value, "TestSite");
        async Task<long> MemoryAsync() =>
            long.Parse(await server.Client.GetStringAsync("/memory"), CultureInfo.InvariantCulture);
        await server.HtmlAsync("/Delivery/Many?start=0&count=10");
        var before = await MemoryAsync();
        await Parallel.ForAsync(0, 1000, async (page, _) =>
            Assert.Contains(
                $"width:{(page * 1000) + 999}px",
                await server.HtmlAsync($"/Delivery/Many?start={page * 1000}&count=1000")
            )
        );
        Assert.InRange(await MemoryAsync() - before, long.MinValue, 32 << 20);
    }

    private static async Task<string[]> CachedMarksAsync(Server server) =>
        [
            Regex.Match(await server.HtmlAsync(Pages[0]), "id=\"distributed\" title=\"(.+?)\"").Groups[1].Value,
            Regex.Match(await server.HtmlAsync(Pages[1]), "id=\"cached\" title=\"(.+?)\"").Groups[1].Value,
        ];

    // Every class of ours in the body has its rule in the head, and the sheet that the page names can be had.
    private static async Task<string> AssertCompleteAsync(Server farm, string page)
    {
        var html = await farm.Client.GetStringAsync(page);
        var (head, body) = (html.Split("</head>")[0], html.Split("</head>")[1]);
        var classes = Regex
            .Matches(body, "class=\"(.*?)\"")
            .SelectMany(match => match.Groups[1].Value.Split(' '))
            .Where(name => name != "own")
            .ToList();
        Assert.NotEmpty(classes);
        Assert.All(classes, name => Assert.Contains("." + name, head));
        Assert.Contains("padding:2px", await farm.Client.GetStringAsync(Server.SheetOf(html)));
        return Server.SheetOf(html);
    }
}
