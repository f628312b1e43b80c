using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Language.Files;

/// <summary>A <c>composes</c> declaration: <c>a b</c>, <c>a from "./other.css"</c> or <c>a from global</c>.</summary>
/// <param name="Classes">The classes that it names.</param>
/// <param name="Source">What follows <c>from</c>; null for the same file.</param>
internal sealed record Composes(IReadOnlyList<Token> Classes, Token? Source)
{
    public bool IsGlobal => Source?.Kind == TokenKind.Ident;

    /// <summary>It is no property, so it is kept as the at-rule that it means.</summary>
    public static AtRuleNode AsInclude(DeclarationNode node) =>
        new(node.Name with { Kind = TokenKind.AtKeyword, Value = "include" }, node.Value, null, node.Range);

    public static bool Is(Node node) => node is AtRuleNode { Keyword.Name: "include" };

    public static IEnumerable<Composes> Read(AtRuleNode include) =>
        include.Prelude.SplitAtCommas().Select(part => Read(part.FindAll(token => !token.IsGap), include.Range));

    private static Composes Read(List<Token> words, SourceRange range)
    {
        var hasSource = words is [_, .., { Text: "from" }, { Kind: TokenKind.String } or { Text: "global" }];
        var classes = hasSource ? words.GetRange(0, words.Count - 2) : words;
        if (classes.Count == 0 || classes.Exists(word => word.Kind != TokenKind.Ident))
        {
            throw ProblemException.Syntax(
                range,
                "Write 'composes: a b;' without dots, and perhaps 'from \"./other.css\"' or 'from global' after them."
            );
        }

        return new Composes(classes, hasSource ? words[^1] : null);
    }
}
