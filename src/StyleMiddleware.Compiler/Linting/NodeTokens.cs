using StyleMiddleware.Language.Compiling;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Compiler.Linting;

internal static class NodeTokens
{
    /// <summary>A node's own tokens, without those of its children.</summary>
    public static IEnumerable<Token> Of(Node node) =>
        node switch
        {
            DeclarationNode declaration => declaration.Value.Prepend(declaration.Name),
            RuleNode rule => rule.Selectors,
            AtRuleNode rule => rule.Prelude,
            _ => [],
        };

    /// <summary>The names after a <c>$</c> anywhere in some CSS, strings and URLs included.</summary>
    public static IEnumerable<string> References(IEnumerable<Node> nodes) =>
        Parser.Descendants(nodes).SelectMany(Of).SelectMany(ReferencesIn);

    private static IEnumerable<string> ReferencesIn(Token token) =>
        token.Kind == TokenKind.Reference ? [token.Value] : Interpolation.Names(token.Text).Select(name => name.Name);
}
