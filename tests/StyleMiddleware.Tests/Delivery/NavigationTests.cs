namespace StyleMiddleware.Tests.Delivery;

/// <summary>
/// Blazor's enhanced navigation, which patches the next page into the open one and so under the open one's policy.
/// </summary>
public class NavigationTests
{
    [Theory]
    [InlineData("Delivery=Critical")]
    [InlineData("Delivery=Link")]
    [InlineData("Csp:Policy=")]
    [InlineData("Csp:Policy=default-src 'self'; style-src 'self' {inline}")]
    public async Task Each_page_is_styled_without_a_reload(string setting)
    {
        await using var server = await Server.StartAsync("AtomicStyles:" + setting);
        await using var tab = await OpenAsync(server, "Components");
        foreach (var page in new[] { "Streamed", "Components", "Streamed" })
        {
            await NavigateAsync(tab, page);
            await tab.AssertExpectationsAsync();
        }

        Assert.True(await tab.Page.EvaluateAsync<bool>("!!window.isFirstPage"));
        await tab.Page.EvaluateAsync($"document.body.className = '{S.OnNoPage}'");
        await tab.UntilAsync("getComputedStyle(document.body).textIndent == '123px'");
    }

    [Theory]
    [InlineData("Components", "Stored")]
    [InlineData("Stored", "Components")]
    public async Task A_page_allowed_by_hashes_is_entered_and_left_by_a_full_load(string first, string second)
    {
        await using var tab = await OpenAsync(await Server.Usual.Value, first);
        await tab.Page.RunAndWaitForResponseAsync(
            () => tab.Page.EvaluateAsync($"Blazor.navigateTo('{second}')"),
            response => response.Request.IsNavigationRequest
        );
        await tab.Page.WaitForSelectorAsync(
            $"#{second}",
            new() { State = Microsoft.Playwright.WaitForSelectorState.Attached }
        );
        await tab.AssertExpectationsAsync();
    }

    [Fact]
    public async Task Injected_markup_gets_no_way_round_the_policy()
    {
        await using var tab = await OpenAsync(await Server.Usual.Value, "Components");
        await NavigateAsync(tab, "Injected");
        Assert.Equal(("0", "35px"), (await tab.StyleAsync("p", "order"), await tab.StyleAsync("p", "width")));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task The_chosen_theme_stays(bool blockStorage)
    {
        await using var tab = await OpenAsync(await Server.Usual.Value, "Components");
        await tab.Page.EvaluateAsync(
            blockStorage
                ? "Object.defineProperty(window, 'localStorage', { get() { throw new Error('Blocked'); } }) && 0"
                : "0"
        );
        await tab.Page.ClickAsync("button");
        await tab.Page.EvaluateAsync(
            """
            window.seen = new Set();
            document.addEventListener('atomic-theme-change', () => seen.add('change'));
            (function frame() { seen.add(getComputedStyle(document.body).getPropertyValue('--radius')); requestAnimationFrame(frame); })();
            """
        );
        await NavigateAsync(tab, "Streamed");
        Assert.Equal(
            ("round", "true"),
            (
                await tab.Page.GetAttributeAsync("html", "data-theme"),
                await tab.Page.GetAttributeAsync("button", "aria-pressed")
            )
        );
        Assert.Equal(["20px"], await tab.Page.EvaluateAsync<string[]>("[...seen]"));
    }

    private static async Task<Tab> OpenAsync(Server server, string page)
    {
        var tab = await Tab.OpenAsync($"{server.Url}/{page}");
        await tab.Page.EvaluateAsync("window.isFirstPage = true");
        return tab;
    }

    private static async Task NavigateAsync(Tab tab, string page)
    {
        await tab.Page.EvaluateAsync($"Blazor.navigateTo('{page}')");
        await tab.UntilAsync($"document.getElementById('{page}')");
    }
}
