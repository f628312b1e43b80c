using Microsoft.CodeAnalysis;
using static StyleMiddleware.Compiler.Tests.Chains.App;

namespace StyleMiddleware.Compiler.Tests.Chains;

/// <summary>A project that had one of the chain's names before the chain did goes on compiling.</summary>
public class OwnNameTests
{
    [Fact]
    public void Own_types_named_like_steps_and_tokens_stand_beside_chains()
    {
        string[] names = ["Tokens", "Css", "Theme", "Length", "Display", "Color", "Steps", "StyleValue", "ThemeTokens"];
        var types = string.Concat(names.Select(name => $"public class {name} {{ public const int N = 1; }}"));
        var sum = string.Join(" + ", names.Select(name => name + ".N"));
        var build = new Build(
            $"using Own; namespace Own {{ {types} }} [ThemeTokens] static partial class Design;"
                + Build.Member("\"top: 0\"")
                + Test($"return StyleText.Of(Sx.With(Styles.A).Display.Flex.Order({sum}).Color(Design.Ink));"),
            ("/app/appsettings.json", """{ "AtomicStyles:Themes:default:ink": "red" }""")
        );
        Assert.Equal("top: 0;\ndisplay: flex;\norder: 9;\ncolor: var(--ink);", new App(build).Run<string>());
    }

    [Theory]
    [InlineData("using Own;", "public static class Sx { public static int Color(string a) => 7; }", "Sx.Color(\"a;\")")]
    [InlineData("using static Own.M;", "public static class M { public const int Sx = 7; }", "Sx")]
    [InlineData("using Sx = Own.M;", "public static class M { public const int N = 7; }", "Sx.N")]
    [InlineData("using Own;", "public class StyleChain { public int N = 7; }", "new StyleChain().N")]
    [InlineData(
        "using StyleChain = Own.StyleChain;",
        "public class StyleChain { public int N = 7; }",
        "new StyleChain().N"
    )]
    [InlineData("using Own;", "public class ThemeTokensAttribute : Attribute;", "([ThemeTokens] () => 7)")]
    [InlineData("using Own;", "public class ThemeTokens : Attribute;", "([ThemeTokens] () => 7)")]
    [InlineData("using Own;", "public class CssFileAttribute : Attribute;", "([CssFile] () => 7)")]
    [InlineData("using Own;", "public class CssFile : Attribute;", "([CssFile] () => 7)")]
    [InlineData("", "public static class Sx { public const int N = 7; }", "Sx.N")]
    [InlineData("", "public class StyleChain { public int N = 7; }", "new StyleChain().N")]
    [InlineData("", "public class ThemeTokensAttribute : Attribute;", "([ThemeTokens] () => 7)")]
    [InlineData("", "public class CssFileAttribute : Attribute;", "([CssFile] () => 7)")]
    [InlineData("", "public class CssFile : Attribute;", "([CssFile] () => 7)")]
    public async Task An_own_name_keeps_its_meaning_in_the_project_or_from_a_library(
        string import,
        string own,
        string use
    )
    {
        var declaration = import.Length == 0 ? own : $"namespace Own {{ {own} }}";
        var test = Test($"var value = {use}; return (object)value is Func<int> call ? call() : value;");
        var library = new Build(declaration) { Name = "Library" };
        var inProject = new Build(import + declaration + test);
        var fromLibrary = new Build(import + test) { References = [MetadataReference.CreateFromImage(library.Emit())] };

        Assert.Empty(await inProject.DiagnosticsAsync());
        Assert.Equal(7, new App(inProject).Run<int>());
        Assert.Equal(7, new App(library, fromLibrary).Run<int>());
    }

    // A site of 1.1 imports the shorthands, which then had neither of these.
    [Theory]
    [InlineData("Typography(this StyleChain chain, string variant)", "Typography(\"lead\")")]
    [InlineData("Typography(this in StyleChain chain, string variant)", "Typography(\"lead\")")]
    [InlineData("Typography(this StyleChain chain, string variant, bool bold = false)", "Typography(\"lead\")")]
    [InlineData("Typography(this StyleChain chain, StyleValue? size)", "Typography(\"2rem\")")]
    [InlineData("Typography(this StyleChain chain, params string[] variants)", "Typography(\"lead\")")]
    [InlineData(
        "InTheme(this StyleChain chain, string a, string b, StyleSet style)",
        "InTheme(\"a\", \"b\", Sx.Top(0))"
    )]
    [InlineData(
        "InTheme(this in StyleChain chain, string a, string b, StyleSet style)",
        "InTheme(\"a\", \"b\", Sx.Top(0))"
    )]
    [InlineData(
        "InTheme(this StyleChain chain, string a, string b, StyleChain style)",
        "InTheme(\"a\", \"b\", Sx.Top(0))"
    )]
    [InlineData(
        "InTheme(this StyleChain chain, string a, string b, params StyleSet[] styles)",
        "InTheme(\"a\", \"b\", Sx.Top(0))"
    )]
    [InlineData(
        "InTheme(this StyleChain chain, string a, string b, StyleSet style, bool c = false)",
        "InTheme(\"a\", \"b\", Sx.Top(0))"
    )]
    public async Task An_own_step_keeps_its_meaning_beside_the_shorthands(string step, string call)
    {
        var build = new Build(
            "using Own; using StyleMiddleware.Chains; using StyleMiddleware.Shorthands;"
                + $"namespace Own {{ static class Mine {{ public static StyleChain {step} => chain.Order(7); }} }}"
                + Test($"return StyleText.Of(Sx.{call});")
        );
        Assert.Empty(await build.DiagnosticsAsync());
        Assert.Equal("order: 7;", new App(build).Run<string>());
    }

    [Fact]
    public void A_project_with_such_a_step_has_ours_where_it_asks_for_it()
    {
        var build = new Build(
            "using static StyleMiddleware.Chains.Theming.TypographyStep;"
                + "static class Mine { public static StyleChain Typography(this StyleChain chain, int size) => chain.Order(size); }"
                + Test("return StyleText.Of(Sx.Typography(7).Typography(\"var(--body)\"));")
        );
        Assert.StartsWith("order: 7;\nfont-family: var(--body-font-family", new App(build).Run<string>());
    }

    [Fact]
    public async Task A_view_that_uses_an_own_sx_is_not_read_for_chains()
    {
        var build = new Build(
            "namespace Own { class Sx; }",
            ("/app/Page.cshtml", "@Sx.Color(\"a;b\").Display(\"flx\")")
        );
        Assert.Empty(await build.DiagnosticsAsync());
        Assert.Empty(Sheet(build));
    }

    [Fact]
    public void A_project_with_an_own_sx_has_chains_where_it_asks_for_them()
    {
        var build = new Build(
            "using static StyleMiddleware.Chains.Steps; namespace Own { class Sx; }" + Test("return $\"{Sx.Top(1)}\";")
        );
        Assert.Equal([new App(build).Run<string>()], Sheet(build));
    }
}
