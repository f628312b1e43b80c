using System.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;
using StyleMiddleware.Language.Compiling;
using StyleMiddleware.Settings;
using StyleMiddleware.Themes;

namespace StyleMiddleware.Tests.Themes;

public class SettingsTests
{
    [Theory]
    [InlineData("""{ "Color": { "TEXT": " #111 ; " } }""", "--color-text:#111")]
    [InlineData("""{ "--gap": 1.5, "space": { "--x": 0 } }""", "--gap:1.5;--space-x:0")]
    [InlineData(
        """{ "font": ["Source Sans 3", "'A B'", "serif"] /* c */, }""",
        "--font:\"Source Sans 3\", 'A B', serif"
    )]
    [InlineData("""{ "space": { "0": "0", "1": "4px" } }""", "--space:0, 4px;--space-0:0;--space-1:4px")]
    [InlineData(
        """{ "Größe": "1px", "a b</style>": "'</style>'" }""",
        "--a\\20 b\\3c \\2f style\\3e :'</style>';--größe:1px"
    )]
    [InlineData(
        """{ "Accent": "red", "hover": "var(--Accent) /* c */", "none": null, "ColorScheme": "dark" }""",
        "--accent:red;color-scheme:dark;--hover:var(--accent)"
    )]
    [InlineData("""{ "logo": "url(~/a.png)" }""", "--logo:url(\"\0/a.png\")")]
    public void Settings_as_people_type_them_give_the_clean_result(string theme, string declarations)
    {
        var themes = ThemeReader.Read(
            OptionsReader.Read(Json($$"""{ "THEMES": { "default": {{theme}} } }""").Build()),
            new CustomMedia()
        );
        Assert.Equal($":root,[data-theme=\"default\"]{{{declarations}}}", themes.Print(themes.TokenNames));
    }

    [Theory]
    [InlineData(
        """{ "Themes": { "dark": { "color": { "text": "#fff; }" } } } }""",
        "Themes:dark:color:text: '#fff; }' is not a single CSS value.",
        "Remove the '}'."
    )]
    [InlineData("""{ "Themes": { "dark": { "a": "red !important" } } }""", "Themes:dark:a:", "Remove the '!'.")]
    [InlineData("""{ "Themes": { "dark": { "a": "color: red" } } }""", "Themes:dark:a:", "Remove the ':'")]
    [InlineData("""{ "Themes": { "dark": "#000" } }""", "Themes:dark:", "group of settings")]
    [InlineData(
        """{ "Themes": { "dark": { "a-b": "1", "a": { "b": "2" } } } }""",
        "Themes:dark:a-b:",
        "both set --a-b"
    )]
    [InlineData(
        """{ "Themes": { "default": { "a": "var(--b)", "b": "1" }, "dark": { "b": "calc(var(--a))" } } }""",
        "Themes:dark:b:",
        "--a → --b → --a"
    )]
    [InlineData(
        """{ "Themes": { "dark": {} }, "ThemeMedia": { "drak": "print" } }""",
        "ThemeMedia:drak:",
        "Did you mean 'dark'?"
    )]
    [InlineData(
        """{ "Themes": { "dark": {} }, "ThemeMedia": { "dark": "prefers-color-scheme: dark" } }""",
        "ThemeMedia:dark:",
        "with its brackets"
    )]
    [InlineData(
        """{ "Themes": { "dark": {} }, "ThemeMedia": { "dark": "print {} body" } }""",
        "ThemeMedia:dark:",
        "not a media query"
    )]
    [InlineData("""{ "Themes": { "dark": { "font": "Caf\uFFFD" } } }""", "Themes:dark:font:", "UTF-8")]
    [InlineData("""{ "Theme": { "dark": {} } }""", "Theme:", "Did you mean 'Themes'?")]
    [InlineData("""{ "Delivery": "Critcal" }""", "Delivery:", "Did you mean 'Critical'?")]
    [InlineData("""{ "Delivery": 1 }""", "Delivery:", "Critical, Link, Inline")]
    [InlineData("""{ "InlineLimit": "64kb" }""", "InlineLimit:", "digits only")]
    [InlineData("""{ "Layer": "a{b" }""", "Layer:", "such as 'app'")]
    [InlineData("""{ "CdnOrigin": "cdn.example" }""", "CdnOrigin:", "https://cdn.example.com")]
    [InlineData("""{ "Csp": "default-src 'self'" }""", "Csp:", "\"Policy\"")]
    [InlineData("""{ "Csp": { "Polcy": "x" } }""", "Csp:Polcy:", "Did you mean 'Policy'?")]
    [InlineData("""{ "Csp": { "Policy": "style-src {nonce}" } }""", "Csp:Policy:", "Write {inline}")]
    [InlineData("""{ "Csp": { "Policy": "default-src ‘self’" } }""", "Csp:Policy:", "straight quotes")]
    [InlineData("""{ "Csp": { "Policy": "default-src 'self'" } }""", "Csp:Policy:", "style-src 'self' {inline}")]
    [InlineData(
        """{ "Csp": { "Policy": "script-src 'self' {inline}, style-src 'self'" } }""",
        "Csp:Policy:",
        "style-src 'self' {inline}"
    )]
    [InlineData(
        """{ "Csp": { "Policy": "style-src 'unsafe-inline' 'nonce-abc'" } }""",
        "Csp:Policy:",
        "style-src 'self' {inline}"
    )]
    [InlineData("""{ "Csp": { "Policy": "style-src 'self', {inline}" } }""", "Csp:Policy:", "Remove the ','")]
    [InlineData(
        """{ "Delivery": "Link", "Csp": { "Policy": "default-src 'none'" } }""",
        "Csp:Policy:",
        "blocks the sheet"
    )]
    [InlineData(
        """{ "Delivery": "Link", "CdnOrigin": "https://cdn.example", "Csp": { "Policy": "style-src 'self'" } }""",
        "Csp:Policy:",
        "blocks the sheet"
    )]
    [InlineData("""{ "Csp": { "Paths": { "admin": "" } } }""", "Csp:Paths:admin:", "such as '/admin'")]
    [InlineData("""{ "Csp": { "Paths": { "/admin/*": "" } } }""", "Csp:Paths:/admin/*:", "covers all below it")]
    [InlineData("""{ "Csp": { "Paths": { "/a": "", "/A/": "" } } }""", "Csp:Paths:/A/:", "the same path")]
    [InlineData("""{ "Csp": { "Paths": { "/a": "style-src {nonce}" } } }""", "Csp:Paths:/a:", "Write {inline}")]
    [InlineData("""{ "Csp": { "Paths": "/a" } }""", "Csp:Paths:", "group of settings")]
    public void A_bad_setting_stops_start_up_with_its_key_and_the_fix(string section, string start, string fix)
    {
        var message = Assert.Throws<OptionsValidationException>(() => Start(section)).Message;
        Assert.StartsWith("AtomicStyles:" + start, message);
        Assert.Contains(fix, message);
    }

    [Fact]
    public void A_chain_of_tokens_at_the_limit_works_and_one_more_is_refused()
    {
        static string Chain(int count) =>
            $$"""{ "Themes": { "default": { {{string.Join(',', Enumerable.Range(0, count).Select(i => $"\"t{i}\": \"var(--t{i + 1})\""))}} } } }""";
        Start(Chain(10_000));
        Assert.Contains(
            "10,000 token names",
            Assert.Throws<OptionsValidationException>(() => Start(Chain(10_001))).Message
        );
    }

    [Fact]
    public void The_root_settings_file_shows_every_setting()
    {
        var shown = new ConfigurationBuilder()
            .AddJsonFile(Repository.PathOf("appsettings.json"))
            .Build()
            .GetSection("AtomicStyles");
        static IEnumerable<string> Names(Type type) =>
            type.GetProperties()
                .Where(property => !property.PropertyType.IsSubclassOf(typeof(Delegate)))
                .Select(property => property.Name)
                .Order();
        Assert.Equal(Names(typeof(AtomicStylesOptions)), shown.GetChildren().Select(child => child.Key).Order());
        Assert.Equal(
            Names(typeof(CspOptions)),
            shown.GetSection("Csp").GetChildren().Select(child => child.Key).Order()
        );
    }

    [Fact]
    public async Task Environment_files_variables_and_the_command_line_all_count()
    {
        var site = await Workshop.Lowered.Value;
        Workshop.Write(
            site,
            "appsettings.Staging.json",
            """{ "AtomicStyles": { "Themes": { "default": { "fromFile": "1px" } } } }""",
            new UTF8Encoding(true)
        );
        await using var server = await Server.RunAsync(
            site,
            "TestSite",
            ["AtomicStyles:Themes:default:radius=3px"],
            null,
            ("ASPNETCORE_ENVIRONMENT", "Staging"),
            ("ATOMICSTYLES__THEMES__DEFAULT__COLOR__TEXT", "teal")
        );
        Assert.Matches(":root,[^}]*--color-text:teal;--fromfile:1px;--radius:3px}", await server.SheetAsync());
    }

    [Fact]
    public async Task An_edit_applies_whole_and_a_bad_one_leaves_the_last_good_settings()
    {
        var file = Path.Combine(Directory.CreateTempSubdirectory().FullName, "settings.json");
        void Save(string value) =>
            File.WriteAllText(
                file,
                $$"""{ "AtomicStyles": { "Themes": { "default": { "a": "{{value}}", "z": "{{value}}" } } } }"""
            );
        Save("0");
        await using var server = await Server.StartAsync($"File={file}");
        var fingerprints = new Dictionary<string, string>();
        for (var edit = 1; edit <= 3; edit++)
        {
            Save($"{edit}");
            await Suite.EventuallyAsync(async () =>
            {
                var html = await server.HtmlAsync("/Mvc");
                var value = html.Split("--a:")[1][..1];
                Assert.Contains($"--z:{value}}}", html);
                Assert.Equal(
                    fingerprints.GetValueOrDefault(value) ?? (fingerprints[value] = Server.SheetOf(html)),
                    Server.SheetOf(html)
                );
                return value == $"{edit}";
            });
        }

        Assert.Distinct(fingerprints.Values);
        Save("4 }");
        await Suite.EventuallyAsync(() => Task.FromResult(server.Logs.Ours.Length > 0));
        Assert.Contains("AtomicStyles:Themes:default:a: '4 }'", server.Logs.Ours[0]);
        Assert.Contains("--a:3;", await server.SheetAsync());
        Save("5");
        await Suite.EventuallyAsync(async () => (await server.SheetAsync()).Contains("--a:5;"));
        Directory.Delete(Path.GetDirectoryName(file), recursive: true);
    }

    internal static IConfigurationBuilder Json(string section, IConfigurationBuilder builder = null) =>
        (builder ?? new ConfigurationBuilder()).AddJsonStream(
            new MemoryStream(Encoding.UTF8.GetBytes($"\uFEFF{{ \"atomicstyles\": {section} }}"))
        );

    internal static void Start(string section)
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore();
        builder.Services.AddRouting();
        Json(section, builder.Configuration);
        using var app = builder.Build();
        app.UseAtomicStyles();
    }
}
