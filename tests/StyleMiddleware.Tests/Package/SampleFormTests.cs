using Microsoft.Playwright;

namespace StyleMiddleware.Tests.Package;

/// <summary>People copy from the sample, so it has to be right where a form or a window is awkward.</summary>
public class SampleFormTests
{
    [Fact]
    public async Task A_refused_alert_keeps_its_entries_and_marks_and_focuses_the_first_wrong_one()
    {
        await using var tab = await OpenAsync("/Alerts");
        await SubmitAsync(tab, "a b@c d", "1001");
        await tab.UntilAsync("document.activeElement.matches('#Email[aria-invalid=true]')");
        Assert.Equal(
            [
                "a b@c d|true|Enter an address such as name@example.com.",
                "1001|true|Stations run from 1 to 1000.",
                "5|false|",
            ],
            await tab.Page.EvaluateAsync<string[]>(
                "[Email, Station, Metres].map(e => [e.value, e.ariaInvalid, e.ariaDescribedByElements[0].textContent].join('|'))"
            )
        );
    }

    [Fact]
    public async Task After_a_refused_and_an_accepted_alert_back_and_reload_send_nothing_again()
    {
        await using var tab = await OpenAsync("/Alerts");
        var posts = 0;
        tab.Page.Request += (_, request) => posts += request.Method == "POST" ? 1 : 0;
        await SubmitAsync(tab, "a@b", "7");
        await tab.Page.GetByText("Enter an address").WaitForAsync();
        await SubmitAsync(tab, "a@example.com", "7");
        await tab.Page.GetByText("Station 7, above 5 m").WaitForAsync();

        await tab.Page.ReloadAsync();
        await tab.Page.GoBackAsync();
        Assert.Equal("Set an alert", await tab.Page.InnerTextAsync("h1"));
        Assert.Equal(2, posts);
        Assert.Empty(tab.Problems);
    }

    [Fact]
    public async Task The_last_station_that_was_asked_for_is_shown_and_a_failure_is_told()
    {
        Suite.Require(Command.Find("npm"), "npm, for the sample's htmx");
        await using var tab = await OpenAsync("/");
        var slow = new TaskCompletionSource();
        await tab.Page.RouteAsync("**/*station=204*", _ => slow.SetResult());
        await tab.Page.GetByText("Station 204").ClickAsync();
        await slow.Task;
        await tab.Page.GetByText("Station 517").ClickAsync();
        await tab.UntilAsync("forecast.textContent.includes('station 517')");

        var failure = tab.Page.GetByText("The forecast did not come");
        Assert.False(await failure.IsVisibleAsync());
        await tab.Page.Context.SetOfflineAsync(true);
        await tab.Page.ClickAsync("button[value='1']");
        await failure.WaitForAsync();

        await tab.Page.Context.SetOfflineAsync(false);
        await tab.Page.ClickAsync("button[value='1']");
        await tab.UntilAsync("forecast.textContent.includes('station 1,')");
        Assert.False(await failure.IsVisibleAsync());
    }

    [Theory]
    [InlineData("?station=-5")]
    [InlineData("?station=many")]
    [InlineData("?handler=Forecast&station=1001")]
    public async Task A_station_that_does_not_exist_gets_a_message(string query) =>
        Assert.Contains("There is no such station", await (await SampleTests.OnNet10.Value).HtmlAsync("/" + query));

    [Theory]
    [InlineData("/Stations")]
    [InlineData("/Alerts")]
    [InlineData("/")]
    public async Task At_320_pixels_nothing_is_clipped(string path)
    {
        await using var tab = await OpenAsync(
            path,
            new()
            {
                ViewportSize = new() { Width = 320, Height = 600 },
            }
        );
        Assert.Empty(await ClippedAsync(tab));
    }

    [Theory]
    [InlineData("/", "#forecast [role=img] > *")]
    [InlineData("/Stations", "td [role=img]")]
    [InlineData("/Harbours", "[role=img] > *")]
    public async Task In_forced_colours_bars_and_the_pressed_button_show(string path, string bar)
    {
        await using var tab = await OpenAsync(path, new() { ForcedColors = ForcedColors.Active });
        Assert.Equal(await tab.StyleAsync("body", "color"), await tab.StyleAsync(bar, "background-color"));
        await tab.Page.WaitForSelectorAsync("[aria-pressed=true]");
        Assert.Equal("underline", await tab.StyleAsync("[aria-pressed=true]", "text-decoration-line"));
        Assert.Equal("none", await tab.StyleAsync("[aria-pressed=false]", "text-decoration-line"));
    }

    [Fact]
    public async Task The_mail_s_preview_has_an_icon_and_a_way_back()
    {
        using var icon = await (await SampleTests.OnNet10.Value).Client.GetAsync("/favicon.ico");
        Assert.Equal("image/svg+xml", icon.Content.Headers.ContentType?.MediaType);

        await using var tab = await OpenAsync("/Mail");
        await tab.Page.GetByText("Back to Tidewatch").ClickAsync();
        await tab.Page.GetByText("Know the water before").WaitForAsync();
    }

    /// <summary>The elements that are wider inside than they can show.</summary>
    internal static Task<string[]> ClippedAsync(Tab tab) =>
        tab.Page.EvaluateAsync<string[]>(
            """
            [...document.querySelectorAll('html, main, article, div:has(> table), th, td, pre')]
                .filter(e => e.scrollWidth > e.clientWidth + 1).map(e => e.outerHTML.slice(0, 80))
            """
        );

    private static async Task<Tab> OpenAsync(string path, BrowserNewContextOptions options = null) =>
        await Tab.OpenAsync((await SampleTests.OnNet10.Value).Url + path, options: options);

    private static async Task SubmitAsync(Tab tab, string email, string station)
    {
        await tab.Page.FillAsync("#Email", email);
        await tab.Page.FillAsync("#Station", station);
        await tab.Page.ClickAsync("form button");
    }
}
