using StyleMiddleware.Language.Compiling;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Language.Tests;

public class CustomMediaTests
{
    [Theory]
    [InlineData("--a (600px <= width < 1000px)", "(--a)", "@media (600px <= width < 1000px)")]
    [InlineData("--a (hover) and (color)", "not (--a)", "@media not ((hover) and (color))")]
    [InlineData("--a (hover), (color)", "screen and (--a)", "@media screen and ((hover) or (color))")]
    [InlineData("--a print, screen and (color)", "(--a)", "@media print,screen and (color)")]
    [InlineData("--a print", "(hover) and (--a)", "@media print and (hover) and (min-width:0px)")]
    [InlineData("--a (--sm) and (hover)", "(--a), print", "@media (min-width:640px) and (hover),print")]
    [InlineData("--md (min-width: 50em)", "(--md)", "@media (min-width:50em)")]
    public void A_name_is_replaced_by_its_query(string definition, string use, string expected) =>
        Assert.Equal(expected, Expand(definition, use));

    [Theory]
    [InlineData("--a (--a)", "(--a)", "in terms of itself")]
    [InlineData("--a print", "not (--a)", "media type")]
    public void A_query_that_cannot_be_written_out_is_an_error(string definition, string use, string message) =>
        Assert.Contains(message, Assert.Throws<ProblemException>(() => Expand(definition, use)).Message);

    private static string Expand(string definition, string use)
    {
        var scope = Scope.None();
        scope.Media.Declare((AtRuleNode)Parser.Parse($"@custom-media {definition};")[0]);
        return ConditionCompiler.Compile((AtRuleNode)Parser.Parse($"@media {use} {{}}")[0], scope).Text;
    }
}
