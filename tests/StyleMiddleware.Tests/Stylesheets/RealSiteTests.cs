using System.Text.RegularExpressions;

namespace StyleMiddleware.Tests.Stylesheets;

/// <summary>Other people's sites, unchanged but for the one line and the one setting.</summary>
public class RealSiteTests
{
    private static readonly string SbAdmin = Repository.PathOf("tests/node_modules/startbootstrap-sb-admin/dist");

    [Fact]
    public async Task Each_page_of_sb_admin_computes_the_same_and_its_body_gains_only_the_barrier()
    {
        Suite.Require(Directory.Exists(SbAdmin) ? SbAdmin : null, "SB Admin ('npm install' in tests)");
        var folder = OwnSite.Folder();
        Workshop.Copy(SbAdmin, folder);
        await using var plain = await OwnSite.StartAsync(folder, OwnSite.Strict);
        await using var critical = await OwnSite.StartAsync(folder, OwnSite.Strict, OwnSite.Critical);
        var pages = Directory.GetFiles(folder, "*.html");
        Assert.Equal(11, pages.Length);

        // Its icons come from a script in the head. The log's advice is all that it takes.
        Assert.DoesNotContain("<style", await critical.HtmlAsync("/login.html"));
        Assert.Contains(critical.Logs.Ours, entry => entry.Contains("/js/all.js follows") && entry.Contains("defer"));
        Array.ForEach(pages, page => Workshop.Edit(folder, page, "/js/all.js\"", "/js/all.js\" defer"));
        foreach (var page in pages.Select(path => "/" + Path.GetFileName(path)))
        {
            await Comparison.AssertSameAsync(plain.Url + page, critical.Url + page);
            var html = await critical.HtmlAsync(page);
            var withoutBarrier = Regex.Replace(html, "<atomic-barrier.*?</script>", "");
            Assert.EndsWith(File.ReadAllText(folder + page).Split("</head>")[1], withoutBarrier);
            Assert.InRange(Assert.Single(Server.StylesOf(html)).Length, 2500, 25_000);
            Assert.DoesNotContain("/_styles/", html);
        }
    }

    [Theory]
    [InlineData("webapp", "/Privacy")]
    [InlineData("mvc", "/Home/Privacy")]
    [InlineData("blazor", "/counter")]
    public async Task A_template_computes_the_same_when_it_is_run_and_when_it_is_published(
        string template,
        string other
    )
    {
        var name = "Own" + template;
        var site = await Workshop.NewAsync(template, name);
        Workshop.Edit(site, "Program.cs", "app.MapStaticAssets();", "app.UseAtomicStyles();\napp.MapStaticAssets();");
        var published = await Workshop.PublishAsync(site, "-c", "Debug");
        (string Folder, string[] Settings)[] ways =
        [
            (
                Path.Combine(site, "bin/Debug/net10.0"),
                [OwnSite.Strict, "environment=Development", $"contentRoot={site}"]
            ),
            (published, [OwnSite.Strict]),
        ];
        foreach (var (folder, settings) in ways)
        {
            await using var plain = await Server.RunAsync(folder, name, settings);
            await using var critical = await Server.RunAsync(folder, name, [.. settings, OwnSite.Critical]);
            await Suite.EventuallyAsync(
                async () => Regex.Count(await critical.HtmlAsync("/"), "<style data-atomic=\"site\"") == 3,
                critical.Printed
            );
            var path = folder == published ? "/" : other;
            await Comparison.AssertSameAsync(plain.Url + path, critical.Url + path);
            await AssertMenuOpensAsync(critical, template);
            Assert.DoesNotContain("waits for", critical.Printed());
            if (template == "blazor")
            {
                Assert.Matches("(?s)Loading.*<atomic-barrier.*<blazor-ssr>", await critical.HtmlAsync("/weather"));
                await AssertEarlyNavigationIsStyledAsync(critical);
            }
        }
    }

    private static async Task AssertEarlyNavigationIsStyledAsync(Server server)
    {
        await using var tab = await Tab.OpenAsync();
        var gate = new TaskCompletionSource();
        await tab.Page.RouteAsync(new Regex(@"bootstrap[^/]*\.css"), async route =>
        {
            await gate.Task;
            await route.ContinueAsync();
        });
        await tab.Page.GotoAsync(server.Url, new() { WaitUntil = Microsoft.Playwright.WaitUntilState.Commit });
        await tab.Page.ClickAsync("a[href=counter]");
        await tab.Page.Locator("button.btn").WaitForAsync();
        Assert.Equal("6px", await tab.StyleAsync("button.btn", "padding-top"));
        gate.SetResult();
        await tab.UntilAsync("window.Blazor");
        Assert.Equal("6px", await tab.StyleAsync("button.btn", "padding-top"));
    }

    private static async Task AssertMenuOpensAsync(Server server, string template)
    {
        await using var tab = await Tab.OpenAsync(
            server.Url,
            options: new()
            {
                ViewportSize = new() { Width = 400, Height = 700 },
            }
        );
        var link = tab.Page.Locator("nav .nav-link").Last;
        Assert.False(await link.IsVisibleAsync());
        await tab.Page.ClickAsync(".navbar-toggler");
        await link.ClickAsync();
        await tab
            .Page.GetByRole(
                Microsoft.Playwright.AriaRole.Heading,
                new() { Name = template == "blazor" ? "Weather" : "Privacy" }
            )
            .WaitForAsync();
        await tab.UntilAsync("!document.querySelector('[data-waits]')");
        Assert.Equal("500", await tab.StyleAsync("h1", "font-weight"));
    }
}
