using Microsoft.CodeAnalysis;
using static StyleMiddleware.Compiler.Tests.Chains.App;

namespace StyleMiddleware.Compiler.Tests.Chains;

public class ViewChainTests
{
    private const string Code = """
        [ThemeTokens] public static partial class Tokens;
        public static partial class S
        {
            [Css("margin-left: 9px")] public static partial StyleSet Left { get; }
            public const string Hero = "url(/hero.svg)";
            public static StyleChain Base => Sx.Top(1);
        }
        """;

    private const string Settings =
        """{ "AtomicStyles": { "Themes": { "default": { "color": { "ink": "red" } } } } }""";

    [Theory]
    [InlineData("cshtml", "<p style-name=\"@Sx.Top(2).Display.Flex\">a</p>", "top: 2px; display: flex")]
    [InlineData("cshtml", "<p style-name='[S.Left, on ? Sx.W(\"50%\") : null]'></p>", "width: 50%")]
    [InlineData("cshtml", "<p style-name='[S.Left, Sx.Mx(\"1px\")]'></p>", "margin-left: 9px; margin-inline: 1px")]
    [InlineData("cshtml", "<p style-name=\"@S.Base.Left(2).Top(\"1dvh\")\"></p>", "top: 1px; left: 2px; top: 1dvh")]
    [InlineData("cshtml", "<p class=\"a @Sx.Color(Tokens.Color.Ink)\">b</p>", "color: var(--color-ink)")]
    [InlineData("cshtml", "@Sx.Border($\"1px solid {Tokens.Color.Ink}\")</p>", "border: 1px solid var(--color-ink)")]
    [InlineData("cshtml", "@{ var a = Sx // why\n .W(Model.Width)\n .Hover(Sx.Top(-3)); }", "&:hover { top: -3px }")]
    [InlineData("cshtml", "@{ var a = Sx.Content(\"\"\"\n  \"a\"\n  \"\"\"); }", "content: 'a'")]
    [InlineData("cshtml", "@Sx.Set(Names.Color.Ink, 1).When(Names.Color.Ink, S.Left).Top(7)", "top: 7px")]
    [InlineData("cshtml", "@functions { StyleSet A => Sx.Top(4); }", "top: 4px")]
    [InlineData("cshtml", "<p style-name=\"@Sx.MaskImage(S.Hero)\"></p>", "mask-image: url(/hero.svg)")]
    [InlineData("cshtml", "@Sx.Hover(Sx.Mask($\"{S.Hero} center\"))", "&:hover { mask: url(/hero.svg) center }")]
    [InlineData("cshtml", "@{ const string dot = \"url(/a.svg)\"; }@Sx.MaskImage(dot)", "mask-image: url(/a.svg)")]
    [InlineData("razor", "@Sx.Top(Gap)\n@code { private const string Gap = @\"1em\"; }", "top: 1em")]
    [InlineData("razor", "<p class=\"@Sx.Md(Sx.Top(2))\">a</p>", "@media (--md) { top: 2px }")]
    [InlineData("razor", "<p></p>\n@code { private StyleSet a = Sx.Top(5); }", "top: 5px")]
    [InlineData("razor", "<Card Style=\"Sx.Top(6)\" Head=\"[S.Left, Sx.Left(6)]\" />", "top: 6px; left: 6px")]
    public async Task A_chain_in_a_view_is_in_the_sheet(string extension, string markup, string css)
    {
        var build = Project(extension, markup);
        Assert.Subset(Sheet(build), Classes(css).ToHashSet());
        Assert.Empty(await build.DiagnosticsAsync());
    }

    [Theory]
    [InlineData("cshtml")]
    [InlineData("razor")]
    public async Task Text_and_comments_that_look_like_chains_are_left_alone(string extension)
    {
        var build = Project(
            extension,
            """
            <code title="Sx.Top(2)">Sx.Color("a;b") and @@Sx.Top(3)</code>
            @* @Sx.Top(4) *@
            @{ /* Sx.Top(5) */ var text = "Sx.Top(6)"; var other = shape.Sx.Top(7); }
            """
        );
        Assert.Equal(Sheet(Project(extension, "")), Sheet(build));
        Assert.Empty(await build.DiagnosticsAsync());
    }

    [Theory]
    [InlineData("cshtml", "<p></p>\n<p style-name=\"@Sx.Top(1).Display(\"«flx»\")\"></p>", "ATOM012", "'flex'")]
    [InlineData("cshtml", "<p style-name='[S.Left, Sx.W(\"1px«;» top: 0\")]'></p>", "ATOM001", "one value")]
    [InlineData("cshtml", "<p style-name=\"@Sx.P(«Tokens.Color.Ink»)\"></p>", "ATOM040", "'red'")]
    [InlineData("cshtml", "<p style-name=\"@Sx.When(«Model.Selector», S.Left)\"></p>", "ATOM006", "constant")]
    [InlineData("razor", "\n<p class=\"@Sx.When(\"&«:hovr»\", Sx.Top(1))\"></p>", "ATOM011", ":hover")]
    [InlineData("razor", "@code {\n StyleSet A => Sx.Gap(«Tokens.Color.Ink»); }", "ATOM040", "'gap'")]
    public Task A_mistake_is_reported_at_its_place(string extension, string markup, string id, string message) =>
        Project(extension, markup).AssertOnlyAsync(id, message);

    [Fact]
    public void A_library_s_constant_in_a_view_stays_one_where_its_property_also_takes_variables()
    {
        var library = new Build("public static class Images { public const string Hero = \"url(/hero.svg)\"; }")
        {
            Name = "Library",
        };
        var run = Test(
            "var other = Sx.MaskImage(new string('a', 1)); return StyleText.Of(Sx.MaskImage(Of())); "
                + "static string Of() => Images.Hero;"
        );
        var app = new Build(run, ("/app/Index.cshtml", "@Sx.MaskImage(Images.Hero)"))
        {
            References = [MetadataReference.CreateFromImage(library.Emit())],
        };
        Assert.Equal("mask-image: url(\"/hero.svg\");", new App(library, app).Run<string>());
    }

    private static Build Project(string extension, string markup) =>
        new(
            Code,
            ("/app/appsettings.json", Settings),
            ("/app/Pages/_ViewImports.cshtml", Build.Imports),
            ("/app/Pages/Index." + extension, markup)
        );
}
