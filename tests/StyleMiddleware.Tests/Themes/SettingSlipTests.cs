using StyleMiddleware.Settings;

namespace StyleMiddleware.Tests.Themes;

public class SettingSlipTests
{
    [Theory]
    [InlineData(
        """{ "Stylesheets": { "Except": "/lib,/print.css" } }""",
        "Stylesheets:Except:",
        """[ "/lib", "/print.css" ]"""
    )]
    [InlineData(
        """{ "Stylesheets": { "Except": [ "/a.css; /b" ] } }""",
        "Stylesheets:Except:",
        """[ "/a.css", "/b" ]"""
    )]
    [InlineData("""{ "Stylesheets": { "Except": "/a /b" } }""", "Stylesheets:Except:", """[ "/a", "/b" ]""")]
    [InlineData("""{ "Stylesheets": { "Keep": "js,open" } }""", "Stylesheets:Keep:", """[ "js", "open" ]""")]
    [InlineData(
        """{ "Themes": { "default": { "color": { "brand": "red" }, "hover": "var(--color-brnd)" } } }""",
        "Themes:default:hover:",
        "Did you mean '--color-brand'?"
    )]
    [InlineData(
        """{ "Themes": { "default": { "color": { "accent": "red" } }, "dark": { "color": { "acent": "blue" } } } }""",
        "Themes:dark:color:acent:",
        "Did you mean '--color-accent'?"
    )]
    [InlineData(
        """{ "Themes": { "default": { "accent": { "$type": "color", "$value": "#0a58ca" } } } }""",
        "Themes:default:accent:$type:",
        "Write the value itself"
    )]
    [InlineData(
        """{ "Themes": { "dark": {}, "dim": { "extends": "dark" } } }""",
        "Themes:dim:extends:",
        "cannot extend"
    )]
    public void A_slip_is_named_with_its_fix_and_the_site_starts(string section, string key, string fix)
    {
        var slip = Assert.Single(SlipsIn(section));
        Assert.StartsWith("AtomicStyles:" + key, slip);
        Assert.Contains(fix, slip);
        SettingsTests.Start(section);
    }

    [Theory]
    [InlineData("""{ "Stylesheets": { "Except": [ "/a,b.css", "/my files" ], "Keep": "cols-[1fr,2fr]" } }""")]
    [InlineData("""{ "Themes": { "default": { "brand": "red", "a": "var(--brnd, red)", "b": "var(--bs-brand)" } } }""")]
    [InlineData(
        """
            { "Themes": {
              "default": { "gray-100": "0", "line": "0", "size-small": "0", "radius-sm": "0", "light": "0" },
              "dark": { "gray-150": "0", "link": "0", "size-xsmall": "0", "radius-lg": "0", "right": "0", "glow": "0" } } }
            """
    )]
    [InlineData("""{ "Themes": { "default": { "shadow": "0" }, "dark": { "shadow": "1", "shadows": "2" } } }""")]
    public void Right_settings_get_no_warning(string section) => Assert.Empty(SlipsIn(section));

    [Fact]
    public async Task A_slip_is_logged_at_start_up()
    {
        await using var server = await Server.StartAsync("AtomicStyles:Themes:dark:raduis=1px");
        Assert.Contains("Did you mean '--radius'?", Assert.Single(server.Logs.Ours));
    }

    [Fact]
    public async Task A_file_that_becomes_malformed_is_logged_and_its_settings_stay_until_it_is_mended()
    {
        var folder = Directory.CreateTempSubdirectory().FullName;
        var file = Path.Combine(folder, "settings.json");
        static string Settings(int value) =>
            $$"""{ "AtomicStyles": { "Themes": { "default": { "a": {{value}} } } } }""";
        File.WriteAllText(file, Settings(1));
        await using var server = await Server.StartAsync($"File={file}");

        File.WriteAllText(file, Settings(2)[..^1]);
        await Suite.EventuallyAsync(() => Task.FromResult(server.Logs.Ours.Length > 0));
        Assert.Matches("settings.json' cannot be read.*LineNumber", server.Logs.Ours[0]);

        // As a change to another file does.
        StyleMiddleware.Sites.StyleHost.For(server.Services).Reload(stylesChanged: false);
        Assert.Contains("--a:1;", await server.SheetAsync());

        File.WriteAllText(file, Settings(3));
        await Suite.EventuallyAsync(async () => (await server.SheetAsync()).Contains("--a:3;"));
        Directory.Delete(folder, recursive: true);
    }

    private static IEnumerable<string> SlipsIn(string section) =>
        SettingSlips.In(OptionsReader.Read(SettingsTests.Json(section).Build()));
}
