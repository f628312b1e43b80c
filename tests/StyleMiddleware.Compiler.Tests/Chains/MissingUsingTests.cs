using StyleMiddleware.Compiler.Fixes;

namespace StyleMiddleware.Compiler.Tests.Chains;

public class MissingUsingTests
{
    [Theory]
    [InlineData("", "Sx.Bg(\"red\".Alpha(.5))")]
    [InlineData("global using System.Text;\n", "Sx.Mt(\"1px\".Negated)")]
    [InlineData("// A note\n", "Sx.P(1).MaxW(2)")]
    [InlineData("", "Sx.Truncate")]
    [InlineData("", "Sx.InTheme(\"default\", Sx.Top(1))")]
    public async Task A_shorthand_without_its_using_names_the_namespace_and_the_fix_adds_it(string top, string chain)
    {
        var found = await new Build(top + App.Test($"return {chain};")).DiagnosticsAsync();
        var warning = Assert.Single(found, each => each.Id == "ATOM094");
        Assert.Contains("'using StyleMiddleware.Shorthands;'", warning.GetMessage(null));

        var text = warning.Location.SourceTree.GetText();
        var mended = text.WithChanges(Replacement.Of(warning).ChangeIn(text));
        Assert.Empty(await new Build(mended.ToString()).DiagnosticsAsync());
    }

    [Theory]
    [InlineData("", "1.5.Alpha(.5)")]
    [InlineData("", "Sx.Typography()")]
    [InlineData("", "Sx.InTheme(\"density\", \"compact\", 2)")]
    [InlineData("", "\"a\".Truncate(2)")]
    [InlineData("using StyleMiddleware.Shorthands;", "\"red\".Alpha(\"half\")")]
    public async Task An_error_that_the_using_would_not_mend_gets_no_such_advice(string top, string code) =>
        Assert.StartsWith(
            "CS",
            Assert.Single(await new Build(top + App.Test($"return {code};")).DiagnosticsAsync()).Id
        );
}
