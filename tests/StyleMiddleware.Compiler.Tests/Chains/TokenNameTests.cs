using static StyleMiddleware.Compiler.Tests.Chains.App;

namespace StyleMiddleware.Compiler.Tests.Chains;

public class TokenNameTests
{
    private const string Code = """
        [ThemeTokens] public static partial class Tokens;
        static class Own
        {
            public static StyleSet Lined => Sx.Border($"1px solid {Tokens.Color.Muted}");
            extension(StyleChain chain) { public StyleChain Muted => chain.Color(Tokens.Color.Muted); }
        }
        """;

    [Theory]
    [InlineData("color: var(--color-muted)")]
    [InlineData("border: 1px solid var(--color-muted)")]
    [InlineData("fill: var(--color-white)")]
    public void A_token_that_is_named_like_a_step_or_a_keyword_is_a_constant(string css)
    {
        var build = new Build(
            Code,
            (
                "/app/appsettings.json",
                """{ "AtomicStyles:Themes:default:color": { "muted": "#777", "white": "#fff" } }"""
            ),
            ("/app/Pages/A.cshtml", "<p style-name=\"@Sx.Fill(Tokens.Color.White)\"></p>")
        );
        Assert.Contains(Classes(css).Single(), Sheet(build));
        Assert.All(build.Table.Members, member => Assert.Empty(member.Parameters));
    }
}
