using Microsoft.CodeAnalysis;
using StyleMiddleware.Language.Tables;

namespace StyleMiddleware.Compiler.Tests.Files;

public class LayerOrderTests
{
    private const string Parts = "@layer parts { .a { top: 0 } }";

    [Theory]
    [InlineData("@layer base,parts;", Parts, "@layer base, parts;")]
    [InlineData("@layer base,parts;", Parts, "@layer base; @layer parts;")]
    [InlineData("@layer kit,base,parts;", "@layer kit { p { top: 0 } }" + Parts, "@layer base, parts;")]
    [InlineData("@layer reset,base,parts;", Parts, "@layer reset { p { top: 0 } } @layer base, parts;")]
    [InlineData("@layer base,parts;", "@import url(/a.css) layer(parts);", "@layer base, parts;")]
    [InlineData("@layer a,b,c;", "@layer b, c;", "@layer a, b;")]
    [InlineData("@layer ui,ui.a,ui.b;", "@layer ui { @layer b { p { top: 0 } } }", "@layer ui.a, ui.b;")]
    [InlineData("@layer ui,ui.a,ui.b;", "@layer ui.b { p { top: 0 } }", "@layer ui { @layer a, b; }")]
    [InlineData(null, "@layer base, parts;", Parts)]
    [InlineData(null, Parts + "@layer base, parts;", "")]
    [InlineData(null, Parts, "@layer base { p { top: 0 } }" + Parts)]
    [InlineData(null, Parts, "@media print { @layer base, parts; }")]
    public async Task A_statement_decides_whichever_file_stands_first(string leading, string first, string second)
    {
        var build = Files(first, second);
        Assert.Empty(await build.DiagnosticsAsync());
        Assert.Equal(leading, LeadingIn(build));
    }

    [Fact]
    public void An_app_s_statement_orders_the_layers_of_its_libraries()
    {
        var library = new Build("""[assembly: GlobalCss("@layer parts { p { mask: url(a) } }")]""") { Name = "Kit" };
        var app = new Build("""[assembly: GlobalCss("@layer base, parts;")]""")
        {
            References = [MetadataReference.CreateFromImage(library.Emit())],
        };
        var rules = library.Table.Globals.Concat(app.Table.Globals).WithLeadingLayersFirst();
        Assert.Equal("@layer base,parts;", rules.First().Css);
    }

    [Fact]
    public async Task Of_two_statements_that_disagree_the_second_is_reported()
    {
        var build = Files("@layer a, b;", "«@layer b, a»;");
        await build.AssertOnlyAsync("ATOM055", "puts the layer 'a' before 'b'");
        Assert.Null(LeadingIn(build));
    }

    private static string LeadingIn(Build build) =>
        build.Table.Globals.SingleOrDefault(rule => rule is { Kind: GlobalKind.LayerOrder, Name.Length: > 0 })?.Css;

    private static Build Files(string first, string second) =>
        new(
            """[CssFile("Buttons.css")] partial class Buttons; [CssFile("Setup.css")] partial class Setup;""",
            ("/app/Buttons.css", first),
            ("/app/Setup.css", second)
        );
}
