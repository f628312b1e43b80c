using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using StyleMiddleware.Tests.Beyond;

namespace StyleMiddleware.Tests.Themes;

public class AxisTests
{
    private const string Path = "/Engines/Axes";
    private const string Pressed =
        "[...document.querySelectorAll('[aria-pressed=true]')].map(button => button.id).join()";

    // The build reads its settings too, and so knows the axes that the page names.
    private const string WithAxes = "environment=Axes";

    private static readonly Lazy<Task<Server>> Site = Suite.Once(() =>
        Server.StartAsync(isFirst: false, app => app.MapGet("/tokens", async (HttpContext context, string theme) =>
                {
                    try
                    {
                        var tokens = await context.GetThemeTokensAsync(theme);
                        return $"{tokens["color-hover"]} {tokens["color-text"]} {tokens["radius"]}";
                    }
                    catch (ArgumentException exception)
                    {
                        return exception.Message;
                    }
                }), WithAxes)
    );

    [Theory]
    [MemberData(nameof(Engines.All), MemberType = typeof(Engines))]
    public async Task InTheme_follows_nested_choices_and_the_switcher(Engine engine)
    {
        const string Script = """
            async path => {
              const page = await visit(path);
              const before = page.look();
              page.atomicTheme.set('compact', 'density');
              return [before, page.look()];
            }
            """;
        Assert.Equal(
            ["1 2 2 2 2 1 1", "2 2 2 2 2 1 1"],
            await Engines.RunAsync<string[]>(engine, Script, Path, (await Site.Value).Url)
        );
    }

    [Fact]
    public async Task A_button_changes_only_its_axis_and_other_tabs_follow()
    {
        var url = (await Site.Value).Url + Path;
        await using var tab = await Tab.OpenAsync(url);
        await tab.UntilAsync($"{Pressed} == 'roomy'");
        await tab.Page.EvaluateAsync(
            "window.seen = []; addEventListener('atomic-theme-change', event => seen.push(JSON.stringify(event.detail)))"
        );

        var other = await tab.Page.Context.NewPageAsync();
        await other.RouteAsync("**/_styles/loader.*", route => route.AbortAsync());
        await other.GotoAsync(url);
        await other.ClickAsync("#light");
        await other.ClickAsync("#compact");

        await tab.UntilAsync($"{Pressed} == 'compact,light'");
        Assert.Equal("2px", await tab.StyleAsync("#top", "border-radius"));
        Assert.Equal(
            ["""{"theme":"default"}""", """{"theme":"default","axis":"density","choice":"compact"}"""],
            await tab.Page.EvaluateAsync<string[]>("seen")
        );
        Assert.Equal(
            "compact,,default,default",
            await tab.Page.EvaluateAsync<string>(
                "[atomicTheme.get('density'), atomicTheme.get('brand'), atomicTheme.current('brand'), atomicTheme.get()].join()"
            )
        );
        Assert.Contains(
            "There is no axis",
            (
                await Assert.ThrowsAnyAsync<Exception>(() => tab.Page.EvaluateAsync("atomicTheme.set('a', 'size')"))
            ).Message
        );
        Assert.Contains(
            "There is no brand",
            (
                await Assert.ThrowsAnyAsync<Exception>(() => tab.Page.EvaluateAsync("atomicTheme.set('a', 'brand')"))
            ).Message
        );
        Assert.Empty(tab.Problems);
    }

    // The keys and their values are what browsers have stored, so they are written here by hand.
    [Theory]
    [InlineData("{ 'atomic-theme': 'dark', 'atomic-theme:density': 'compact' }", "rgb(254, 254, 254) 2px")]
    [InlineData(
        "{ 'atomic-theme': 'round', 'atomic-theme:brand': 'acme', 'atomic-theme:density': '' }",
        "rgb(3, 3, 3) 20px"
    )]
    [InlineData("{ 'atomic-theme': 'round', 'atomic-theme:brand': 'since-removed' }", "rgb(1, 1, 1) 20px")]
    public async Task Stored_choices_apply_while_the_page_is_parsed(string stored, string look)
    {
        await using var tab = await Tab.OpenAsync(blockSheet: true);
        await tab.Page.AddInitScriptAsync($"Object.assign(localStorage, {stored})");
        await tab.GoAsync((await Site.Value).Url + Path, waitForSheet: false);
        Assert.Equal(look, await tab.Page.EvaluateAsync<string>("firstLook"));
        Assert.Empty(tab.Problems);
    }

    [Fact]
    public async Task A_page_with_axes_has_little_inline_script()
    {
        var html = await (await Site.Value).HtmlAsync(Path);
        var scripts = Regex.Matches(html, "<script[^>]* data-(?:early|themes)[^>]*>(.*?)</script>");
        Assert.InRange(scripts.Sum(script => script.Groups[1].Length), 1650, 2800);
    }

    [Fact]
    public async Task A_visitor_s_next_page_gets_the_switcher_for_axes_as_a_file()
    {
        await using var server = await Server.StartAsync(WithAxes, "AtomicStyles:Delivery=FirstVisit");
        await using var tab = await Tab.OpenAsync(server.Url + Path);
        await tab.Page.ClickAsync("#compact");
        var arrival = tab.Page.WaitForURLAsync(url => url.EndsWith("?next", StringComparison.Ordinal));
        await tab.Page.EvaluateAsync("location.search = 'next'");
        await arrival;
        Assert.Equal("rgb(1, 1, 1) 2px", await tab.Page.EvaluateAsync<string>("firstLook"));
        Assert.Contains("/_styles/theme-axes.", await tab.Page.GetAttributeAsync("script[data-themes]", "src"));
        Assert.Empty(tab.Problems);
    }

    [Theory]
    [InlineData(Renderer.View)]
    [InlineData(Renderer.Component)]
    public async Task A_mail_has_the_values_of_the_choices_that_it_names(Renderer renderer)
    {
        var html = await Mails.RenderAsync(renderer, (await Site.Value).Services, width: 10, "dark brand:acme");
        Assert.Contains("color:#030303", html);
        Assert.DoesNotContain("#fefefe", html);
    }

    [Theory]
    [InlineData("dark", "color-mix(in srgb, #ff0000, black) #fefefe 8px")]
    [InlineData("density:compact", "color-mix(in srgb, #000064, black) #010101 2px")]
    [InlineData("Brand:ACME, round", "color-mix(in srgb, teal, black) #030303 20px")]
    [InlineData("dark brand:default density:compact", "color-mix(in srgb, #ff0000, black) #fefefe 2px")]
    [InlineData("dark brand:acne", "There is no brand 'acne'. Did you mean 'acme'?")]
    [InlineData("size:small", "There is no axis 'size'. Use one of theme, brand, density.")]
    [InlineData("compact", "There is no theme 'compact'. Write 'density:compact'.")]
    public async Task Code_reads_the_tokens_of_a_theme_with_choices(string theme, string expected) =>
        Assert.StartsWith(expected, await (await Site.Value).HtmlAsync($"/tokens?theme={Uri.EscapeDataString(theme)}"));
}
