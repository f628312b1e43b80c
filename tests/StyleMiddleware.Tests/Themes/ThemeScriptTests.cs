using Microsoft.Playwright;

namespace StyleMiddleware.Tests.Themes;

public class ThemeScriptTests
{
    private const string State =
        "[atomicTheme.get(), atomicTheme.current(), document.documentElement.dataset.bsTheme, localStorage.look].join()";

    private static readonly Lazy<Task<Server>> Site = Suite.Once(() =>
        Server.StartAsync("AtomicStyles:ThemeMirror:0=data-bs-theme", "AtomicStyles:ThemeStorageKey=look")
    );

    [Fact]
    public async Task The_mirror_and_the_event_follow_the_system_a_preview_and_a_choice()
    {
        await using var tab = await Tab.OpenAsync((await Site.Value).Url + "/Themes");
        await tab.Page.EvaluateAsync(
            "window.changes = []; addEventListener('atomic-theme-change', () => changes.push(atomicTheme.current()))"
        );
        Assert.Equal(",default,default,", await tab.Page.EvaluateAsync<string>(State));
        await tab.Page.EmulateMediaAsync(new() { ColorScheme = ColorScheme.Dark });
        await tab.UntilAsync($"{State} == ',dark,dark,'");
        Assert.Equal(
            "round,round,round,",
            await tab.Page.EvaluateAsync<string>($"atomicTheme.preview('Round'), {State}")
        );
        Assert.Equal(
            "default,default,default,default",
            await tab.Page.EvaluateAsync<string>($"atomicTheme.set('default'), {State}")
        );
        Assert.Equal(["dark", "round", "default"], await tab.Page.EvaluateAsync<string[]>("changes"));
        Assert.Null(await tab.Page.EvaluateAsync<string>("localStorage.getItem('atomic-theme')"));
    }

    [Fact]
    public async Task Bootstrap_follows_the_switcher_from_first_paint()
    {
        var bootstrap = Repository.PathOf("tests/node_modules/bootstrap/dist/css/bootstrap.css");
        Suite.Require(File.Exists(bootstrap) ? bootstrap : null, "Bootstrap ('npm install' in tests)");
        await using var tab = await Tab.OpenAsync(options: new() { ColorScheme = ColorScheme.Dark });
        await tab.Page.RouteAsync("**/TestSite.styles.css", route => route.FulfillAsync(new() { Path = bootstrap }));
        await tab.Page.RouteAsync("**/_styles/loader.*", route => route.AbortAsync());
        await tab.GoAsync((await Site.Value).Url + "/Themes");
        Assert.Equal("rgb(33, 37, 41)", await tab.StyleAsync("body", "background-color"));
        await tab.Page.EvaluateAsync("atomicTheme.set('default')");
        Assert.Equal("rgb(255, 255, 255)", await tab.StyleAsync("body", "background-color"));
    }

    [Theory]
    [InlineData("light", "light", "default")]
    [InlineData(" Light", "light", "default")]
    [InlineData("dark", "dark", "dark")]
    [InlineData("auto", "dark", "")]
    public async Task What_a_site_s_earlier_switcher_stored_holds_on_a_dark_system(
        string stored,
        string mirror,
        string pressed
    )
    {
        await using var tab = await Tab.OpenAsync(options: new() { ColorScheme = ColorScheme.Dark });
        await tab.Page.AddInitScriptAsync($"localStorage.look = '{stored}'");
        await tab.GoAsync((await Site.Value).Url + "/Themes");

        // As when the visitor comes back to the page.
        await tab.UntilAsync("document.querySelector('[aria-pressed]')");
        await tab.Page.EvaluateAsync("dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true }))");
        Assert.Equal(mirror, await tab.Page.GetAttributeAsync("html", "data-bs-theme"));
        Assert.Equal(mirror == "dark" ? "rgb(254, 254, 254)" : "rgb(1, 1, 1)", await tab.StyleAsync("#top", "color"));
        await tab.Page.EvaluateAsync($"document.body.innerHTML = '<button data-set-theme=\"{pressed}\"></button>'");
        Assert.Equal("true", await tab.Page.GetAttributeAsync("button", "aria-pressed"));
    }

    [Fact]
    public async Task A_click_applies_before_the_script_file_has_arrived()
    {
        await using var tab = await Tab.OpenAsync();
        await tab.Page.RouteAsync("**/_styles/loader.*", route => route.AbortAsync());
        await tab.GoAsync((await Site.Value).Url + "/Themes");
        await tab.Page.ClickAsync("button");
        Assert.Equal("dark,dark,dark,dark", await tab.Page.EvaluateAsync<string>(State));
    }

    [Fact]
    public async Task A_meta_that_names_a_token_follows_the_theme_in_effect()
    {
        const string Content = "document.querySelector('meta[data-theme-token]').content";
        await using var tab = await Tab.OpenAsync((await Site.Value).Url + "/Themes");
        await tab.Page.EvaluateAsync(
            "document.head.insertAdjacentHTML('beforeend', '<meta name=theme-color data-theme-token=color-accent>')"
        );
        await tab.UntilAsync($"{Content} == '#000064'");
        await tab.Page.EmulateMediaAsync(new() { ColorScheme = ColorScheme.Dark });
        await tab.UntilAsync($"{Content} == '#ff0000'");
        Assert.Equal("#000064", await tab.Page.EvaluateAsync<string>($"atomicTheme.set('default'), {Content}"));
    }

    [Fact]
    public async Task A_button_that_is_rendered_later_is_marked_as_pressed()
    {
        await using var tab = await Tab.OpenAsync((await Site.Value).Url + "/Themes");
        await tab.Page.ClickAsync("button");
        await tab.Page.EvaluateAsync("document.body.innerHTML = '<button data-set-theme=dark></button>'");
        Assert.Equal("true", await tab.Page.GetAttributeAsync("button", "aria-pressed"));
    }

    [Theory]
    [InlineData("""{ "ThemeMirror": [ "class" ] }""", "AtomicStyles:ThemeMirror: 'class'")]
    [InlineData("""{ "Stylesheets": { "Except": [ "css/*.css" ] } }""", "AtomicStyles:Stylesheets:Except: 'css/*.css'")]
    [InlineData("""{ "Stylesheets": { "Critcal": true } }""", "Did you mean 'Critical'?")]
    [InlineData("""{ "ThemeMirror": "data-a,data-b" }""", "Write a list: [ \"data-a\", \"data-b\" ]")]
    [InlineData("""{ "Stylesheets": true }""", "Write { \"Critical\"")]
    public void A_wrong_setting_is_named_with_its_fix(string json, string message) =>
        Assert.Contains(message, Assert.ThrowsAny<Exception>(() => SettingsTests.Start(json)).Message);
}
