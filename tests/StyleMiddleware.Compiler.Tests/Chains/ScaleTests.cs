using static StyleMiddleware.Compiler.Tests.Chains.App;

namespace StyleMiddleware.Compiler.Tests.Chains;

public class ScaleTests
{
    private const string Using = "using StyleMiddleware.Scales; using StyleMiddleware.Shorthands;\n";

    [Fact]
    public async Task The_build_gives_each_entry_the_classes_that_it_has_when_it_runs_in_code_and_in_views()
    {
        var uses = ScaleRow.All.Select(row => row.Code).ToList();
        var build = new Build(Using + Test($"return new string[] {{ {string.Join(",\n", uses)} }};"));
        var classes = new App(build).Run<string[]>().SelectMany(list => list.Split(' ')).ToHashSet();
        Assert.Empty(await build.DiagnosticsAsync());
        Assert.Superset(classes, Sheet(build));

        var view = string.Join('\n', uses.Select(use => $"<p class=\"@{use}\"></p>"));
        Assert.Superset(classes, Sheet(new Build("", ("/app/Page.razor", view))));
    }

    [Theory]
    [InlineData("Sx.Text.Sm.LineHeight(2).Rounded.Lg.BorderTopLeftRadius(0)")]
    [InlineData("Sx.Cursor.Text.Text.Lg.Md(Sx.Text.Xl).Important(Sx.Shadow.Sm)")]
    [InlineData("Sx.Shadow.Sm.Focus(Sx.Ring(2, Palette.Blue._600.Alpha(.5))).Before(Sx.Content(\"''\").Ring(1))")]
    [InlineData("Sx.Card.Ring(1, null).CanHover(Sx.DivideY($\"{Palette.Black}\"))")]
    [InlineData("Own.Base.Rounded.Full.Animate.Pulse")]
    public async Task Scales_compose_with_other_steps_in_the_sheet_and_without_a_warning(string chain)
    {
        const string Own = """
            static class Own
            {
                public static StyleChain Base => Sx.Top(0);
                extension(StyleChain chain) { public StyleChain Card => chain.Rounded.Xl.Shadow.Md; }
            }
            """;
        var build = new Build(Using + Own + Test($"return {chain}.ToString();"));
        Assert.Empty(await build.DiagnosticsAsync());
        Assert.Superset(new App(build).Run<string>().Split(' ').ToHashSet(), Sheet(build));
    }

    [Fact]
    public void A_project_that_uses_none_has_no_css()
    {
        var build = new Build(Using + Test("return Sx.Top(0);"));
        Assert.Equal(Classes("top: 0px"), Sheet(build));
        Assert.Empty(build.Table.Globals);
    }

    [Theory]
    [InlineData("")]
    [InlineData(Using)]
    public void A_project_s_own_steps_queries_and_constants_keep_their_meaning(string usings)
    {
        const string Own = """
            [assembly: GlobalCss("@custom-media --can-hover (any-hover: hover);")]
            static class Widths { public const string Lg = "7px"; }
            static class Own
            {
                extension(StyleChain chain)
                {
                    public StyleChain Shadow => chain.Order(1);
                    public StyleChain Ring(int width) => chain.ZIndex(width);
                }
            }
            """;
        var build = new Build(
            usings + Own + Test("return Sx.Shadow.Ring(2).CanHover(Sx.Opacity(1)).ToString();"),
            ("/app/Page.razor", "<p class=\"@Sx.Top(Widths.Lg)\"></p>")
        );
        var expected = Classes("order: 1; z-index: 2; @media (any-hover: hover) { opacity: 1 }");
        Assert.Equal(expected, new App(build).Run<string>().Split(' '));
        Assert.Superset(expected.Concat(Classes("top: 7px")).ToHashSet(), Sheet(build));
    }

    [Fact]
    public async Task A_step_without_its_using_names_the_namespace() =>
        Assert.Contains(await new Build(Test("return Sx.Rounded.Lg;")).DiagnosticsAsync(), found =>
            found.ToString().Contains("using StyleMiddleware.Scales;")
        );

    [Fact]
    public void A_project_s_own_generic_styled_component_keeps_its_name() =>
        Assert.Equal(
            "Mine",
            new App(
                new Build(
                    "using Mine; namespace Mine { class StyledComponent<T>; }"
                        + Test("return typeof(StyledComponent<int>).Namespace;")
                )
            ).Run<string>()
        );
}
