using System.Text.RegularExpressions;

namespace StyleMiddleware.Tests.Stylesheets;

/// <summary>Other people's sites, unchanged but for the one line and the one setting.</summary>
public class RealSiteTests
{
    private static readonly string SbAdmin = Repository.PathOf("tests/node_modules/startbootstrap-sb-admin/dist");

    [Fact]
    public async Task Each_page_of_sb_admin_computes_the_same_and_its_body_is_untouched()
    {
        Suite.Require(Directory.Exists(SbAdmin) ? SbAdmin : null, "SB Admin ('npm install' in tests)");
        await using var plain = await OwnSite.StartAsync(SbAdmin, OwnSite.Strict);
        await using var critical = await OwnSite.StartAsync(SbAdmin, OwnSite.Strict, OwnSite.Critical);
        var pages = Directory.GetFiles(SbAdmin, "*.html");
        Assert.Equal(11, pages.Length);
        foreach (var page in pages.Select(path => "/" + Path.GetFileName(path)))
        {
            await Comparison.AssertSameAsync(plain.Url + page, critical.Url + page);
            var html = await critical.HtmlAsync(page);
            Assert.EndsWith(File.ReadAllText(SbAdmin + page).Split("</head>")[1], html);
            Assert.InRange(Assert.Single(Server.StylesOf(html)).Length, 3000, 30_000);
            Assert.DoesNotContain("/_styles/", html);
        }

        Assert.Empty(critical.Logs.Ours);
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
            var path = folder == published ? "/" : other;
            await Comparison.AssertSameAsync(plain.Url + path, critical.Url + path);
            Assert.Equal(3, Regex.Count(await critical.HtmlAsync("/"), "<style data-atomic=\"site\""));
            await AssertMenuOpensAsync(critical, template);
            Assert.DoesNotContain("blocking link", critical.Printed());
        }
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
        await tab.UntilAsync("!document.querySelector('[data-late]')");
        Assert.Equal("500", await tab.StyleAsync("h1", "font-weight"));
    }
}
