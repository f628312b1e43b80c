namespace StyleMiddleware.Tests.Styles;

/// <summary>
/// Each page of the test site says what it should look like. Each is tried from source in Debug, and from the package
/// in Release.
/// </summary>
public class FeatureTests
{
    public static MatrixTheoryData<string, bool> Pages =>
        new(
            [
                "Features/Attributes",
                "Features/Dynamic",
                "Features/Numbers",
                "Awkward/BesideUrls",
                "Features/Reuse",
                "Features/Conditions",
                "Features/Named",
                "Features/Global",
                "Features/Elements",
                "Features/Renderers",
                "Features/Library",
                "Features/Isolated",
                "Features/Files",
                "Mvc",
                "Components",
            ],
            [false, true]
        );

    [Theory]
    [MemberData(nameof(Pages))]
    public async Task A_page_is_styled_before_and_after_its_sheet_loads(string page, bool packaged) =>
        await Tab.AssertStyledAsync($"{(await (packaged ? Workshop.Packaged : Server.Usual).Value).Url}/{page}");

    [Fact]
    public async Task Our_attributes_never_reach_the_html_and_a_class_is_kept()
    {
        var html = await (await Server.Usual.Value).HtmlAsync("/Features/Attributes");
        Assert.DoesNotMatch(" style-name=| css=| style=| data-style=", html);
        Assert.Contains("<p id=\"none\" data-expect", html);
        Assert.Contains($"<p id=\"kept\" class=\"js-hook {S.One}\"", html);
    }

    [Fact]
    public async Task Breakpoints_start_at_their_widths()
    {
        await using var tab = await OpenAsync("Conditions");
        var seen = new List<string>();
        foreach (var width in new[] { 599, 639, 640, 767, 768, 1023, 1024, 1279, 1280, 1535, 1536 })
        {
            await tab.Page.SetViewportSizeAsync(width, 600);
            seen.Add(
                $"{await tab.StyleAsync("#responsive", "order")}/{await tab.StyleAsync("#responsive", "z-index")}"
            );
        }

        Assert.Equal("0/auto 0/1 1/1 1/1 2/1 2/2 3/2 3/2 4/2 4/2 5/2", string.Join(' ', seen));
    }

    [Fact]
    public async Task A_marker_passes_its_state_on()
    {
        await using var tab = await OpenAsync("Conditions");
        await tab.Page.HoverAsync("#row");
        Assert.Equal("1", await tab.StyleAsync("#related", "order"));
    }

    [Fact]
    public async Task A_view_transition_styles_its_four_parts()
    {
        await using var tab = await OpenAsync("Named", blockSheet: true);
        Assert.Equal(
            ["30s", "2", "31s", "32s", "0.125"],
            await tab.Page.EvaluateAsync<string[]>(
                """
                async () => {
                    await document.startViewTransition(() => {}).ready;
                    document.getAnimations().forEach(animation => { animation.pause(); animation.currentTime = 0; });
                    const part = name => getComputedStyle(document.documentElement, `::view-transition-${name}(${swapped.dataset.name})`);
                    return [part('group').animationDuration, part('image-pair').order, part('old').animationDuration, part('new').animationDuration, part('new').opacity];
                }
                """
            )
        );
    }

    [Fact]
    public async Task A_script_can_take_a_value_over_and_text_stays_text()
    {
        await using var tab = await OpenAsync("Dynamic");
        await tab.Page.EvaluateAsync("scripted.style.setProperty('--w', '55px')");
        Assert.Equal("55px", await tab.StyleAsync("#scripted", "width"));
        Assert.Equal(0, await tab.Page.Locator("b").CountAsync());
    }

    [Fact]
    public async Task A_refused_value_logs_one_warning_in_each_response()
    {
        await using var server = await Server.StartAsync();
        for (var request = 1; request <= 2; request++)
        {
            Assert.DoesNotMatch(
                "track|display: ?none",
                string.Concat(Server.StylesOf(await server.HtmlAsync("/Features/Dynamic")))
            );
            Assert.Equal(request, server.Logs.Ours.Length);
        }

        Assert.Contains("'color' in TestSite.S.Bar was refused", server.Logs.Ours[0]);
    }

    [Fact]
    public async Task A_styled_element_has_defaults_that_its_caller_can_change_and_reports_a_breach()
    {
        await using var server = await Server.StartAsync();
        var html = await server.HtmlAsync("/Features/Elements");
        Assert.Matches(
            "<button id=\"plain\"[^>]* type=\"button\" data-kind=\"app\"[^>]*>Plain</button>|<button [^>]*id=\"plain\"[^>]* type=\"button\" data-kind=\"app\">Plain</button>",
            html
        );
        Assert.Matches(
            "<a id=\"link\" type=\"text/html\" class=\"mine own \\w+ \\w+\"[^>]* data-kind=\"app\"></a>",
            html
        );
        Assert.Equal(
            "S.Two, css sets order, which was left out: this component lets callers override only margin.",
            Assert.Single(server.Logs.Ours)
        );
    }

    [Fact]
    public async Task A_styled_element_works_with_app_relative_urls_and_the_framework_s_tag_helpers()
    {
        await using var server = await Server.StartAsync("Pipeline=shop files routing styles");
        await using var tab = await Tab.OpenAsync($"{server.Url}/shop/Features/Elements");
        Assert.Equal(
            ["a /shop/help?a=1&b=< null", "a /shop/Themes search", "input tides text"],
            await tab.Page.EvaluateAsync<string[]>(
                "[rooted, routed, query].map(e => `${e.localName} ${e.getAttribute('href') ?? e.value} ${e.getAttribute('type')}`)"
            )
        );
        Assert.Single(
            System.Text.RegularExpressions.Regex.Matches(
                await server.HtmlAsync("/Features/Elements"),
                "<input(?![^>]*search)"
            )
        );

        Assert.Equal(500, (int)(await server.Client.GetAsync("/Features/Elements?unrouted")).StatusCode);
        Assert.Contains(server.Logs, entry => entry.Text.Contains("<app-button> cannot take 'asp-page'"));
    }

    [Theory]
    [InlineData("/shop")]
    [InlineData("//shop")]
    public async Task A_styled_element_s_url_stays_on_this_host_under_a_proxy_s_prefix(string prefix)
    {
        await using var server = await Server.StartAsync("Pipeline=proxy routing styles");
        server.Client.DefaultRequestHeaders.Add("X-Forwarded-Prefix", prefix);
        Assert.Contains("href=\"/shop/help?", await server.HtmlAsync("/Features/Elements"));
    }

    [Fact]
    public async Task A_library_s_styles_are_in_the_first_sheet_and_shared_atoms_appear_once()
    {
        await using var server = await Server.RunAsync(await Workshop.Lowered.Value, "TestSite");
        var sheet = await server.SheetAsync();
        Assert.Contains("{outline-offset:77px}", sheet);
        Assert.Equal(2, sheet.Split($".{S.One}{{").Length);
    }

    [Fact]
    public async Task The_reset_is_opt_in_and_a_layer_lets_other_css_win()
    {
        await using var server = await Server.StartAsync("AtomicStyles:Reset=true", "AtomicStyles:Layer=app");
        await using var plain = await Tab.OpenAsync($"{(await Server.Usual.Value).Url}/Features/Global");
        await using var tab = await Tab.OpenAsync($"{server.Url}/Features/Global");
        await tab.AssertExpectationsAsync();
        Assert.Equal(
            ("content-box", "border-box"),
            (await plain.StyleAsync("p", "box-sizing"), await tab.StyleAsync("p", "box-sizing"))
        );

        // The imported sheet comes first and has no layer.
        const string Mix = "document.querySelector('.global').classList.add('imported')";
        await Task.WhenAll(plain.Page.EvaluateAsync(Mix), tab.Page.EvaluateAsync(Mix));
        Assert.Equal(
            ("1", "8"),
            (await plain.StyleAsync(".global", "order"), await tab.StyleAsync(".global", "order"))
        );
        await Tab.AssertStyledAsync($"{server.Url}/Features/Attributes");
    }

    private static async Task<Tab> OpenAsync(string page, bool blockSheet = false) =>
        await Tab.OpenAsync($"{(await Workshop.Packaged.Value).Url}/Features/{page}", blockSheet);
}
