using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using StyleMiddleware.Compiler.Analyzers;
using StyleMiddleware.Compiler.Fixes;
using StyleMiddleware.Compiler.Tests.Chains;
using StyleMiddleware.Compiler.Tests.Files;

namespace StyleMiddleware.Compiler.Tests;

/// <summary>Names of themes and tokens that lead nowhere, and right code that looks like them.</summary>
public class ThemeSlipTests
{
    private const string Json = """
        { "AtomicStyles": { "Themes": {
            "default": {
                "color": { "accent": "blue", "text": "black", "line": "gray" },
                "brand": { "ink": "red" }, "bs": { "primary": "red" }, "bulma": { "primary-h": "1deg" } },
            "dark": { "color": { "acent": "cyan", "link": "pink", "glow": "white" } },
            "high contrast": { } } } }
        """;

    private static readonly (string, string) Settings = ("/app/appsettings.json", Json);

    [Theory]
    [InlineData("A.cshtml", "<button data-set-theme=\"«light»\"></button>", "default")]
    [InlineData("A.cshtml", "<html data-theme=«drak»></html>", "dark")]
    [InlineData("A.cshtml", "<p data-theme=\"@(Model == \"x\" ? \"dark\" : \"«sepia»\")\"></p>", null)]
    [InlineData("A.cshtml", "<atomic-styles standalone theme=\"«drak»\" />", "dark")]
    [InlineData("A.razor", "<p data-theme='«light»'></p>", "default")]
    [InlineData("A.razor", "<AtomicStylesHead Theme=\"«drak»\" />", "dark")]
    public async Task A_theme_that_a_view_names_must_exist(string file, string markup, string meant)
    {
        var warning = await new Build("", Settings, ("/app/" + file, markup)).AssertOnlyAsync("ATOM070", "No theme");
        Assert.Equal(meant, Replacement.Of(warning)?.Text);
    }

    [Theory]
    [InlineData("<p data-theme=Dark data-set-theme='' theme=x></p><p data-theme='high contrast' data-bs-theme=light>")]
    [InlineData("<p data-theme='@Model'></p><p data-theme='x-@Model' :data-theme='a'></p><p data-theme='{{ a }}'>")]
    [InlineData("@* <p data-theme=drak> *@ <div class='cf-turnstile' data-sitekey=a data-theme=light></div>")]
    [InlineData("<style>[data-theme=\"sepia\"] { color: brown }</style><p data-theme=sepia></p>")]
    [InlineData("<link rel=stylesheet href='https://cdn.example/a.css'><p data-theme=light></p>")]
    public async Task A_theme_that_exists_or_is_somebody_else_s_passes(string markup) =>
        Assert.Empty(await new Build("", Settings, ("/app/A.cshtml", markup)).DiagnosticsAsync());

    [Theory]
    [InlineData("color: var(«--color-primary»)", "ATOM090", "--color-accent")]
    [InlineData("color: var(«--brand-paper»)", "ATOM090", "--brand-ink")]
    [InlineData(
        "color: var(«--color-acent»)",
        "ATOM091",
        "Themes:dark:color:acent sets it. Did you mean '--color-accent'"
    )]
    [InlineData("&[data-theme=«drak»] { top: 0 }", "ATOM070", "Did you mean 'dark'?")]
    [InlineData("«@md» { top: 0 }", "ATOM092", "@media (--md)")]
    [InlineData("@container (width > «4») { top: 0 }", "ATOM093", "4px")]
    public async Task A_slip_is_found_wherever_css_is_written(string css, string id, string message)
    {
        Build[] builds =
        [
            new(Build.Member($"\"{css}\""), Settings),
            new($"[assembly: GlobalCss(\"p {{ {css} }}\")]", Settings),
            new(Sheet.Class, Settings, ("/app/Css/F.css", $".a {{ {css} }}")),
            new("", Settings, ("/app/A.cshtml", $"{Build.Imports}\n<p css='{css.Replace("@", "@@")}'></p>")),
        ];
        foreach (var build in builds)
        {
            await build.AssertOnlyAsync(id, message);
        }
    }

    [Theory]
    [InlineData("Sx.Color(\"var(«--color-primary»)\")", "ATOM090")]
    [InlineData("Sx.Color(«T.Color.Acent»)", "ATOM091")]
    public Task A_token_that_leads_nowhere_is_found_in_a_chain(string chain, string id) =>
        new Build("[ThemeTokens] static partial class T;" + App.Test($"return {chain};"), Settings).AssertOnlyAsync(
            id,
            "--color-accent"
        );

    [Fact]
    public Task A_custom_media_query_of_the_project_s_own_is_checked_and_suggested() =>
        new Build(
            "[assembly: GlobalCss(\"@custom-media --tablet (width > 4px); «@tablet» { p { top: 0 } }\")]"
        ).AssertOnlyAsync("ATOM092", "@media (--tablet)");

    [Theory]
    [InlineData("var(--color-primary, red)", "A.cshtml", "")]
    [InlineData("var(--color-glow)", "A.cshtml", "")]
    [InlineData("var(--color-link)", "A.cshtml", "")]
    [InlineData("var(--bs-body-color)", "A.cshtml", "")]
    [InlineData("var(--other-thing)", "A.cshtml", "")]
    [InlineData("var(--color-primary)", "wwwroot/css/site.css", ":root { --color-primary: red }")]
    [InlineData("var(--color-primary)", "wwwroot/site.js", "el.style.setProperty('--color-primary', c)")]
    [InlineData("var(--color-primary)", "wwwroot/site.js", "el.style.setProperty('--color-' + name, c)")]
    [InlineData("var(--color-primary)", "A.razor", "<p style='--color-primary: @Tint'></p>")]
    [InlineData("var(--color-primary)", "A.cs", "class A { const string Key = \"default:color:primary\"; }")]
    [InlineData("var(--color-acent)", "wwwroot/site.css", ":root { --color-acent: red }")]
    [InlineData("var(--brand-paper)", "A.cshtml", "<link href='_content/Kit/kit.css' rel=stylesheet>")]
    public async Task A_variable_that_something_else_may_set_passes(string value, string path, string text)
    {
        using var site = new SavedProject(
            ("F.css", $".a {{ color: {value} }}"),
            ("appsettings.json", Json),
            (path, text)
        );
        Assert.Empty(await site.WarningsAsync(new StyleAnalyzer()));
    }

    [Theory]
    [InlineData("bootstrap/dist/css/bootstrap.css")]
    [InlineData("bulma/css/bulma.css")]
    [InlineData("startbootstrap-sb-admin/dist/css/styles.css")]
    public async Task A_framework_s_stylesheet_gets_none_of_these_warnings(string file)
    {
        var path = Repository.PathOf("tests/node_modules/" + file);
        Assert.SkipUnless(File.Exists(path), "Needs 'npm install' in tests. ./test.sh does it.");
        var build = new Build(
            Sheet.Class,
            Settings,
            ("/app/Css/F.css", File.ReadAllText(path) + "\n@md { p { top: 0 } }")
        );
        Assert.Equal("CSS has no '@md'", Assert.Single(await SlipsAsync(build, build.Input)).Split(',')[0]);
    }

    [Theory]
    [InlineData("samples/RazorPagesSite")]
    [InlineData("src/StyleMiddleware.Templates/shared", "src/StyleMiddleware.Templates/webapp")]
    [InlineData("src/StyleMiddleware.Templates/shared", "src/StyleMiddleware.Templates/blazor")]
    public async Task The_sample_and_the_templates_get_none_of_these_warnings(params string[] folders)
    {
        var files =
            from folder in folders.Select(Repository.PathOf)
            from path in Directory.GetFiles(folder, "*", SearchOption.AllDirectories)
            let name = Path.GetRelativePath(folder, path)
            where !name.StartsWith("bin", StringComparison.Ordinal) && !name.StartsWith("obj", StringComparison.Ordinal)
            where Path.GetExtension(name) is ".cs" or ".cshtml" or ".razor" or ".css" or ".json" or ".js"
            select ("/app/" + name, File.ReadAllText(path));

        // The sample links the repository's settings.
        var settings = ("/app/appsettings.json", File.ReadAllText(Repository.PathOf("appsettings.json")));
        var build = new Build(
            "",
            [.. files.Append(settings).DistinctBy(file => file.Item1), ("/app/Slip.razor", "<p data-theme=drak></p>")]
        );
        Assert.Contains("'drak'", Assert.Single(await SlipsAsync(build, build.Output)));
    }

    // Each caller adds one slip, which shows that the rules ran.
    private static async Task<List<string>> SlipsAsync(Build build, Compilation compilation)
    {
        var analysis = compilation.WithAnalyzers([new StyleAnalyzer()], new AnalyzerOptions(build.Files));
        var all = await analysis.GetAnalyzerDiagnosticsAsync();
        return
        [
            .. all.Where(each => each.Id is "AD0001" or "ATOM013" or "ATOM066" or "ATOM070" or [.., '0', '9', _])
                .Select(each => each.GetMessage(null)),
        ];
    }
}
