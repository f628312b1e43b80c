using System.Text.RegularExpressions;
using StyleMiddleware.Language.Compiling;
using StyleMiddleware.Settings;
using StyleMiddleware.Themes;

namespace StyleMiddleware.Tests.Themes;

public class UsedTokenTests
{
    private static readonly Lazy<Task<Server>> Site = Suite.Once(() =>
        Server.StartAsync(
            options =>
                options.RequestTokens = context =>
                    new(new Dictionary<string, string> { ["default:color:text"] = context.Request.Query["text"] }),
            null,
            "AtomicStyles:InlineTokens=Used",
            "AtomicStyles:Themes:default:spare=var(--base)",
            "AtomicStyles:Themes:default:base=#000001",
            "AtomicStyles:Themes:dark:base=#000002",
            "AtomicStyles:ThemeAxes:brand:acme:spare=#000003"
        )
    );

    [Fact]
    public async Task A_head_has_only_the_tokens_that_it_reads_and_the_sheet_has_all()
    {
        var server = await Site.Value;
        var html = await server.HtmlAsync("/Themes");
        Assert.Contains("--color-accent:", html);
        Assert.DoesNotMatch("--spare|--base", html);
        Assert.Contains("--spare:", await server.SheetAsync());
    }

    [Theory]
    [InlineData("/Themes")]
    [InlineData("/Delivery/UsedTokens?color=var(--spare)&text=var(--spare)")]
    public async Task A_page_looks_the_same_before_and_after_the_sheet_arrives(string path)
    {
        var url = (await Site.Value).Url + path;
        await using var blocked = await Tab.OpenAsync(url, blockSheet: true);
        await using var loaded = await Tab.OpenAsync(url);
        Assert.Equal(await loaded.SnapshotAsync(), await blocked.SnapshotAsync());
        Assert.Empty(blocked.Problems);
    }

    [Fact]
    public async Task A_dynamic_value_and_a_request_s_token_bring_the_tokens_that_they_read()
    {
        var url = (await Site.Value).Url + "/Delivery/UsedTokens";
        await using var tab = await Tab.OpenAsync(url + "?color=var(--spare)", blockSheet: true);
        Assert.Equal("rgb(0, 0, 2)", await tab.StyleAsync("#dynamic", "color"));
        await tab.GoAsync(url + "?text=var(--spare)", waitForSheet: false);
        Assert.Equal("rgb(0, 0, 1)", await tab.StyleAsync("#read", "color"));
    }

    [Fact]
    public async Task Rules_that_a_script_adds_bring_their_tokens()
    {
        var server = await Site.Value;
        var rules = server.Services.GetAtomicRules($"<p class=\"{S.Themed}\"></p>");
        await using var tab = await Tab.OpenAsync(server.Url + "/Mvc", blockSheet: true);
        Assert.Equal("", await tab.StyleAsync("body", "--color-hover"));
        await tab.Page.EvaluateAsync("rules => atomicStyles.add(rules)", rules);
        Assert.Equal("color-mix(in srgb, #000064, black)", await tab.StyleAsync("body", "--color-hover"));
    }

    [Theory]
    [InlineData(".a{top:var(--a)}", "a b color-scheme")]
    [InlineData(".a{top:var(--ab,var( --c ))}", "ab c color-scheme")]
    [InlineData("@container style(--c:1){.a{top:0}}", "c color-scheme")]
    [InlineData(@".a{top:var(--size-0\.5)}", @"color-scheme size-0\2e 5")]
    public void A_token_is_kept_however_the_css_names_it(string css, string kept)
    {
        const string Settings = """
            { "Themes": { "default": { "a": "var(--b)", "b": 1, "ab": 1, "c": 1, "size": { "0.5": 1 }, "color-scheme": "dark" } } }
            """;
        var themes = ThemeReader.Read(OptionsReader.Read(SettingsTests.Json(Settings).Build()), new CustomMedia());
        var declared = Regex.Matches(new UsedTokens(themes).For(css), "[{;](?:--)?([^:]+):");
        Assert.Equal(kept, string.Join(' ', declared.Select(match => match.Groups[1].Value)));
    }
}
