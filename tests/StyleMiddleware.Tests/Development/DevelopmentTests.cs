using System.Text.Json;
using System.Text.RegularExpressions;
using Deque.AxeCore.Playwright;

namespace StyleMiddleware.Tests.Development;

public class DevelopmentTests
{
    private static readonly Lazy<Task<Server>> Site = Suite.Once(() => Server.StartAsync("environment=Development"));

    [Fact]
    public async Task An_element_names_its_styles_and_has_the_classes_of_production()
    {
        Assert.Contains(
            $"<p class=\"{S.One} {S.Width(31)}\" data-style=\"S.One S.Width\"",
            await (await Site.Value).HtmlAsync("/Mvc")
        );
        Assert.Contains(
            $"<p class=\"{S.One} {S.Width(31)}\" data-expect",
            await (await Workshop.Packaged.Value).HtmlAsync("/Mvc")
        );
        await Tab.AssertStyledAsync($"{(await Site.Value).Url}/Features/Global");
    }

    [Fact]
    public async Task The_sheet_is_readable_and_its_map_leads_to_the_source_line()
    {
        var server = await Site.Value;
        var lines = (await server.SheetAsync()).Split('\n');
        var line = Array.FindIndex(lines, text =>
            text.EndsWith("{ text-indent: 123px; } /* S.OnNoPage */", StringComparison.Ordinal)
        );
        Assert.Contains("/*# sourceMappingURL=site.css.map */", lines);

        var map = JsonDocument.Parse(await server.Client.GetStringAsync("/_styles/site.css.map")).RootElement;
        var segments = map.GetProperty("mappings")
            .GetString()
            .Split(';')[..(line + 1)]
            .Where(segment => segment.Length > 0)
            .Select(Decode)
            .ToList();
        var (file, sourceLine) = (segments.Sum(segment => segment[1]), segments.Sum(segment => segment[2]));
        Assert.Equal("TestSite/S.cs", map.GetProperty("sources")[file].GetString());
        Assert.Contains(
            "text-indent: 123px",
            map.GetProperty("sourcesContent")[file].GetString().Split('\n')[sourceLine]
        );
    }

    [Fact]
    public async Task The_style_browser_searches_styles_and_rates_contrast()
    {
        await using var tab = await Tab.OpenAsync($"{(await Site.Value).Url}/_styles/");
        await tab.Page.Locator("#themes select").First.SelectOptionAsync("color-text");
        Assert.Contains(
            "1.17:1 low",
            await tab.Page.Locator("#themes tr", new() { HasText = "--color-accent" }).First.InnerTextAsync()
        );
        await tab.Page.FillAsync("#search", "text-indent");
        await tab.Page.WaitForSelectorAsync("#count[data-for=text-indent]");
        Assert.Matches(
            @"(?s)S\.OnNoPage.*TestSite/S\.cs:\d+.*\d+ B.*text-indent: 123px.*\{text-indent:123px\}",
            await tab.Page.Locator("#styles article:not([hidden])").TextContentAsync()
        );
        Assert.Empty(tab.Problems);
        Assert.Empty((await tab.Page.RunAxe()).Violations.Select(violation => violation.Id));
    }

    [Theory]
    [InlineData("Notes.css")]
    [InlineData("TestSite/Notes.css:2")]
    public async Task A_css_file_s_name_finds_its_styles_and_not_those_of_css_attributes(string query)
    {
        await using var tab = await Tab.OpenAsync($"{(await Site.Value).Url}/_styles/");
        await tab.Page.FillAsync("#search", query);
        await tab.Page.WaitForSelectorAsync($"#count[data-for='{query}']");
        var names = await tab.Page.Locator("#styles article:not([hidden]) h3 span").AllTextContentsAsync();
        Assert.NotEmpty(names);
        Assert.All(names, name => Assert.StartsWith("Notes.", name));
    }

    [Fact]
    public async Task The_developer_exception_page_is_spared_the_policy()
    {
        await using var server = await Server.StartAsync("environment=Development", "Pipeline=routing styles");
        await using var tab = await Tab.OpenAsync($"{server.Url}/Delivery/Throw");
        Assert.Contains("On purpose.", await tab.Page.InnerTextAsync("body"));
        Assert.Empty(tab.Problems);
    }

    [Fact]
    public async Task Outside_development_none_of_it_exists()
    {
        var server = await Workshop.Packaged.Value;
        foreach (var path in new[] { "", "/", "/site.css.map", "/browser.js", "/classes", "/changes", "/watch.0.js" })
        {
            Assert.Equal(404, (int)(await server.Client.GetAsync("/_styles" + path)).StatusCode);
        }

        Assert.DoesNotMatch(
            @"\.cs\b|\.cshtml|sourceMappingURL|S\.One",
            await server.SheetAsync() + await server.HtmlAsync("/Delivery/Cache")
        );
    }

    [Fact]
    public async Task Under_dotnet_watch_edits_show_in_the_open_browser_without_a_restart()
    {
        await using var tab = await Tab.OpenAsync();
        var site = await Workshop.NewAsync("webapp", "Watched");
        Manual.FollowReadme(site, "Pages", "Index.cshtml");
        File.AppendAllText(
            Path.Combine(site, "Pages/Index.cshtml"),
            "<p id=\"inline\" css=\"order: 1\" title=\"@Environment.ProcessId\"></p>"
                + "<p id=\"chain\" style-name=\"[Chained.Card, Sx.Order(5)]\"></p>"
        );
        Workshop.Write(site, "Chained.cs", "static class Chained { public static StyleSet Card => Sx.Mt(1); }");
        Workshop.Write(site, "Card.cs", "[CssFile(\"wwwroot/Card.css\")] public static partial class Card;");
        Workshop.Write(site, "wwwroot/Card.css", ".box { order: 5 }");
        Workshop.Write(site, "Note.cs", "[CssFile(\"Note.css\")] public static partial class Note;");
        Workshop.Write(site, "Note.css", ".box { top: 5px }");
        Workshop.Write(site, "Brand.cs", "[ThemeTokens(\"app.resolver.json\")] public static partial class Brand;");
        Workshop.Write(site, "app.resolver.json", """{ "resolutionOrder": [ { "$ref": "Tokens/a.json" } ] }""");
        Workshop.Write(site, "Tokens/a.json", """{ "gap": { "$value": "5px" } }""");
        File.AppendAllText(
            Path.Combine(site, "Pages/Index.cshtml"),
            "<p id=\"file\" style-name=\"[Card.Box, Note.Box]\"></p>"
        );
        var port = Command.FreePort();
        using var watch = await new Command(
            site,
            "dotnet",
            ["watch", "--non-interactive", "--no-launch-profile"],
            ("ASPNETCORE_URLS", $"http://127.0.0.1:{port}"),
            ("ASPNETCORE_ENVIRONMENT", "Development")
        ).ListeningAsync(port);
        await tab.GoAsync($"http://127.0.0.1:{port}");
        var process = await tab.Page.GetAttributeAsync("#inline", "title");

        Task PrintsAsync(string pattern, int after) =>
            Suite.EventuallyAsync(
                () => Task.FromResult(Regex.IsMatch(watch.Output[after..], pattern)),
                () => watch.Output
            );

        await PrintsAsync("Waiting for changes", after: 0);
        foreach (
            var (file, old, edited, selector, property, expected) in new[]
            {
                ("Styles.cs", "padding: 2rem", "padding: 3rem", "#readme > *", "padding-top", "48px"),
                ("Pages/Index.cshtml", "order: 1", "order: 2", "#inline", "order", "2"),
                ("Pages/Index.cshtml", "Order(5)", "Order(6)", "#chain", "order", "6"),
                ("Chained.cs", "Mt(1)", "Md(Sx.Mt(2))", "#chain", "margin-top", "8px"),
                ("Note.css", ".box { top: 5px", ".added { top: 0 } .box { top: 6px", "#file", "top", "6px"),
                ("wwwroot/Card.css", "order: 5", "order: 6", "#file", "order", "6"),
                ("Tokens/a.json", "5px", "6px", "#file", "--gap", "6px"),
                ("Tokens/a.json", "{ \"gap", "{ \"added\": { \"$value\": 7 }, \"gap", "#file", "--added", "7"),
                ("appsettings.json", "#1b1b1f", "#010203", "#readme > *", "color", "rgb(1, 2, 3)"),
                ("Tokens/a.json", "6px", "{missing}", "#file", "--gap", ""),
                ("Tokens/a.json", "{missing}", "16px", "#file", "--gap", "16px"),
                ("Styles.cs", "padding: 3rem", "padding 3rem", "#readme > *", "padding-top", "0px"),
                ("Styles.cs", "padding 3rem", "top: 0; padding: 4rem", "#readme > *", "padding-top", "64px"),
            }
        )
        {
            var printed = watch.Output.Length;
            Workshop.Edit(site, file, old, edited);
            await Suite.EventuallyAsync(
                () =>
                    tab.StyleAsync(selector, property)
                        .ContinueWith(read => read.IsCompletedSuccessfully && read.Result == expected),
                () => edited + watch.Output
            );

            // The page can show an edit before the watcher has done with it.
            await PrintsAsync("changes applied|changes to apply", after: printed);
        }

        Assert.Equal(process, await tab.Page.GetAttributeAsync("#inline", "title"));
    }

    private static List<int> Decode(string segment)
    {
        var (numbers, value, shift) = (new List<int>(), 0, 0);
        foreach (
            var digit in segment.Select(c =>
                "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/".IndexOf(c)
            )
        )
        {
            (value, shift) = (value | ((digit & 31) << shift), shift + 5);
            if (digit < 32)
            {
                numbers.Add((value & 1) == 1 ? -(value >> 1) : value >> 1);
                (value, shift) = (0, 0);
            }
        }

        return numbers;
    }
}
