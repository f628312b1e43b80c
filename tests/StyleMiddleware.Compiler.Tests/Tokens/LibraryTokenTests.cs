using Microsoft.CodeAnalysis;
using StyleMiddleware.Compiler.Tests.Chains;
using StyleMiddleware.Themes;
using Values = System.Collections.Generic.Dictionary<string, string>;

namespace StyleMiddleware.Compiler.Tests.Tokens;

public class LibraryTokenTests
{
    private const string Kit = """
        { "resolutionOrder": [
          { "type": "set", "name": "s", "sources": [ { "a": { "$value": "kit" }, "b": { "$value": "kit" }, "c": { "$value": "kit" }, "hover": { "$value": "f({color.accent})" } } ] },
          { "type": "modifier", "name": "theme", "contexts": {
            "light": [ { "color": { "accent": { "$value": "teal" } } } ], "dark": [ { "color": { "accent": { "$value": "aqua" } } } ] } },
          { "type": "modifier", "name": "density", "contexts": { "roomy": [ { "gap": { "$value": "8px" } } ], "compact": [ { "gap": { "$value": "2px" } } ] } } ] }
        """;

    private static readonly (string, string) Imports = ("/app/Pages/_ViewImports.cshtml", Build.Imports);

    private static readonly Build Library = new(
        TokenProject.Class.Replace("class Tokens", "class KitTokens"),
        ("/app/main.json", Kit)
    )
    {
        Name = "Kit",
    };

    [Fact]
    public void Libraries_are_weakest_and_then_come_the_app_s_files_its_settings_and_a_request()
    {
        var app = TokenProject.Of("""{ "b": { "$value": "file" }, "c": { "$value": "file" } }""");
        var options = new AtomicStylesOptions { ThemeMedia = { ["dark"] = "print" } };
        options.Themes["default"] = new Values
        {
            ["c"] = "settings",
            ["gap"] = "9px",
            ["color:accent"] = "navy",
        };
        options.Themes["dark"] = new Values { ["gap"] = "7px" };
        var themes = TokenProject.Themes(options, Library, app);

        Assert.Equal("kit | file | settings | 9px | f(navy)", themes.Values("default", "a", "b", "c", "gap", "hover"));
        Assert.Equal("7px | f(aqua)", themes.Values("dark", "gap", "hover"));
        Assert.Equal("2px", themes.Values("dark density:compact", "gap"));

        var own = RequestThemes.Create(themes, [new("light:c", "request"), new("density:compact:gap", "1px")]);
        Assert.Equal("request | 1px", own.Themes.Values("density:compact", "c", "gap"));
    }

    [Fact]
    public void The_name_of_a_library_s_default_means_that_unless_the_site_has_such_a_theme_beside_its_own_default()
    {
        var options = new AtomicStylesOptions { Themes = { ["light"] = new Values { ["a"] = "light" } } };
        Assert.Equal("light", TokenProject.Themes(options, Library).Values("default", "a"));

        options.Themes["default"] = new Values { ["a"] = "own" };
        var themes = TokenProject.Themes(options, Library);
        Assert.Equal(("own", "light"), (themes.Values("default", "a"), themes.Values("light", "a")));
    }

    [Theory]
    [InlineData("""Sx.Color("var(«--color-acent»)")""", "ATOM013", "Did you mean '--color-accent'?")]
    [InlineData("""Sx.Color(«KitTokens.Gap»)""", "ATOM040", "does not accept '8px'")]
    [InlineData("""Sx.Typography(«KitTokens.Gap»)""", "ATOM040", "no typography token")]
    [InlineData("""Sx.InTheme(«"drak"», Sx.P(1))""", "ATOM070", "Write \"dark\"")]
    [InlineData("""Sx.InTheme(«"light"», Sx.P(1))""", "ATOM070", "only as 'default'")]
    [InlineData("""Sx.InTheme(«"densty"», "compact", Sx.P(1))""", "ATOM070", "Did you mean 'density'?")]
    [InlineData("""Sx.InTheme("density", «"tight"», Sx.P(1))""", "ATOM070", "Use one of default, compact, roomy")]
    [InlineData("""Sx.InTheme("density", «"roomy"», Sx.P(1))""", "ATOM070", "only as 'default'")]
    public Task The_linter_knows_a_library_s_tokens_themes_and_axes(string chain, string id, string message) =>
        Site("using StyleMiddleware.Shorthands;" + App.Test($"return {chain};")).AssertOnlyAsync(id, message);

    [Theory]
    [InlineData("""<p data-density="«compct»"></p>""", "Did you mean 'compact'?")]
    [InlineData(
        """<button data-set-theme="«tight»" data-theme-axis="density"></button>""",
        "No density is called 'tight'"
    )]
    [InlineData("""<button data-set-theme="compact" data-theme-axis="«size»"></button>""", "No axis is called 'size'")]
    [InlineData("""<atomic-styles standalone theme="dark density:«compct»" />""", "Did you mean 'compact'?")]
    public Task A_view_that_names_a_choice_which_does_not_exist_gets_a_warning(string markup, string message) =>
        Site("", Imports, ("/app/Pages/Index.cshtml", markup)).AssertOnlyAsync("ATOM070", message);

    [Fact]
    public async Task Right_uses_of_axes_and_of_a_default_s_other_name_get_no_warning_and_are_in_the_sheet()
    {
        const string Markup = """
            <p data-theme="light" data-density="roomy"></p> <p data-density="another-library-s"></p>
            <button data-set-theme="light"></button> <button data-set-theme="" data-theme-axis="density"></button>
            <atomic-styles standalone theme="dark density:compact" />
            """;
        var site = Site(
            App.Test("""return Sx.InTheme("density", "compact", Sx.P(KitTokens.Gap)).ToString();"""),
            Imports,
            ("/app/Pages/Index.cshtml", Markup)
        );
        Assert.Empty(await site.DiagnosticsAsync());
        Assert.Equal(App.Sheet(site).Order(), new App(Library, site).Run<string>().Split(' ').Order());
    }

    private static Build Site(string code, params (string, string)[] files) =>
        new(code, files) { References = [MetadataReference.CreateFromImage(Library.Emit())] };
}
