using StyleMiddleware.Language.Compiling;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Compiler.Linting;

internal static class References
{
    /// <summary>The names after a <c>$</c> anywhere in some CSS, strings and URLs included.</summary>
    public static IEnumerable<string> In(IEnumerable<Node> nodes) =>
        Parser.Descendants(nodes).SelectMany(TokensOf).SelectMany(NamesIn);

    private static IReadOnlyList<Token> TokensOf(Node node) =>
        node switch
        {
            DeclarationNode declaration => declaration.Value,
            RuleNode rule => rule.Selectors,
            AtRuleNode rule => rule.Prelude,
            _ => [],
        };

    private static IEnumerable<string> NamesIn(Token token) =>
        token.Kind == TokenKind.Reference ? [token.Value] : Interpolation.Names(token.Text).Select(name => name.Name);
}
