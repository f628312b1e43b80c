using StyleMiddleware.Language.Compiling;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Language.Files;

/// <summary>A URL that a browser would read from the folder of its stylesheet.</summary>
/// <param name="Token">The string or the <c>url()</c> that holds it.</param>
/// <param name="Import">The <c>@import</c> that it stands in, if any.</param>
internal sealed record RelativeUrl(Token Token, AtRuleNode? Import)
{
    public string Text => Token.Value.Trim();
}

/// <summary>Finds and replaces the relative URLs of a file.</summary>
internal static class FileUrls
{
    public static IEnumerable<RelativeUrl> In(IEnumerable<Node> nodes) =>
        Parser.Descendants(nodes).SelectMany(In).Where(url => Urls.IsRelative(url.Text));

    /// <param name="nodes">The file.</param>
    /// <param name="urls">The new URLs, by where the old ones start. Null takes an <c>@import</c> out.</param>
    public static IReadOnlyList<Node> Replace(IReadOnlyList<Node> nodes, IReadOnlyDictionary<int, string?> urls)
    {
        bool IsDropped(Token token) => urls.TryGetValue(token.Range.Start, out var url) && url is null;

        Token Mend(Token token) =>
            urls.TryGetValue(token.Range.Start, out var url) && url is not null ? token with { Value = url } : token;

        Node? MendNode(Node node) =>
            node switch
            {
                DeclarationNode declaration => declaration with { Value = [.. declaration.Value.Select(Mend)] },
                RuleNode rule => rule with { Children = Replace(rule.Children, urls) },
                AtRuleNode { Children: { } children } rule => rule with { Children = Replace(children, urls) },
                AtRuleNode rule when !rule.Prelude.Any(IsDropped) => rule with
                {
                    Prelude = [.. rule.Prelude.Select(Mend)],
                },
                _ => null,
            };

        return urls.Count == 0 ? nodes : [.. nodes.Select(MendNode).OfType<Node>()];
    }

    private static IEnumerable<RelativeUrl> In(Node node) =>
        node switch
        {
            DeclarationNode declaration => InValue(declaration.Value).Select(url => new RelativeUrl(url, null)),
            AtRuleNode { Keyword.Name: "import" } rule => InImport(rule.Prelude)
                .Select(url => new RelativeUrl(url, rule)),
            _ => [],
        };

    private static IEnumerable<Token> InImport(IReadOnlyList<Token> prelude) =>
        prelude is [{ Kind: TokenKind.String } url, ..] ? [url] : InValue(prelude).Take(1);

    private static IEnumerable<Token> InValue(IReadOnlyList<Token> value) =>
        value.WithBrackets().Where(each => Urls.IsUrl(each.Token, each.Open)).Select(each => each.Token);
}
