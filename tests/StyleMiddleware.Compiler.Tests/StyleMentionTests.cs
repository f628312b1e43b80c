using Microsoft.CodeAnalysis;
using StyleMiddleware.Compiler.Analyzers;

namespace StyleMiddleware.Compiler.Tests;

public class StyleMentionTests
{
    [Theory]
    [InlineData("class A { string link = \"stylesheet site.css\"; void UseAtomicStyles() { } }", false)]
    [InlineData("class A { object style = Sx.P(1); }", true)]
    [InlineData("class A { object Of(StyleSet style) => style; }", true)]
    public void The_analyzers_of_expressions_run_only_where_one_can_be_a_style(string code, bool runs)
    {
        var build = new Build(code);
        build.Driver.RunGeneratorsAndUpdateCompilation(build.Input, out var output, out _);
        Assert.Equal(runs, StyleMentions.AreIn(output));
    }

    [Fact]
    public void A_library_can_bring_a_style_that_no_code_spells()
    {
        var kit = new Build("public class Kit { public static StyleSet Card => null!; }") { Name = "Kit" };
        MetadataReference[] references = [kit.Input.ToMetadataReference()];
        Assert.True(
            StyleMentions.AreIn(new Build("class A { object o = Kit.Card; }") { References = references }.Input)
        );
    }
}
