namespace StyleMiddleware.Language.Syntax;

/// <summary>Reads the contents of a block by CSS Nesting: declarations, rules and at-rules in any order.</summary>
internal static class Parser
{
    /// <exception cref="ProblemException">The text is not CSS.</exception>
    public static IReadOnlyList<Node> Parse(string text)
    {
        var tokens = Tokenizer.ReadSource(text);
        return ReadBlock(tokens, 0, tokens.Count);
    }

    /// <summary>Every node of a tree, parents first.</summary>
    public static IEnumerable<Node> Descendants(IEnumerable<Node> nodes) =>
        nodes.SelectMany(node => Descendants(node.Block ?? []).Prepend(node));

    /// <summary>The rules that no other rule is around.</summary>
    public static IEnumerable<RuleNode> OutermostRules(IEnumerable<Node> nodes) =>
        nodes.SelectMany(node => node is RuleNode rule ? [rule] : OutermostRules(node.Block ?? []));

    private static List<Node> ReadBlock(List<Token> tokens, int start, int end)
    {
        var nodes = new List<Node>();
        for (var i = start; i < end; i++)
        {
            if (tokens[i].IsSpace || tokens[i].Is(';'))
            {
                continue;
            }

            var stop = EndOfHead(tokens, i, end);
            var head = tokens.Trim(i, stop);
            var hasBlock = stop < end && tokens[stop].Is('{');
            nodes.Add(hasBlock ? ReadRule(head, tokens, stop) : ReadStatement(head));
            i = hasBlock ? tokens.EndOf(stop) : stop;
        }

        return nodes;
    }

    // Only a custom property's value can hold a {} block; anywhere else a block makes this a rule.
    private static int EndOfHead(List<Token> tokens, int start, int end)
    {
        var canHoldBlock = tokens[start].IsDashedIdent;
        for (var i = start; i < end; i = tokens.EndOf(i) + 1)
        {
            var startsBlock = tokens[i].Is('{') && !canHoldBlock;
            if (startsBlock || tokens[i].Is(';'))
            {
                return i;
            }
        }

        return end;
    }

    private static Node ReadStatement(List<Token> tokens) =>
        tokens[0].Kind == TokenKind.AtKeyword
            ? new AtRuleNode(tokens[0], tokens.Trim(1, tokens.Count), null, tokens.Range())
            : DeclarationParser.Parse(tokens);

    private static Node ReadRule(List<Token> head, List<Token> tokens, int opening)
    {
        RejectParameterWithoutDollar(head, tokens, opening);
        var closing = tokens.EndOf(opening);
        var children = ReadBlock(tokens, opening + 1, closing);
        if (head.Count == 0)
        {
            throw ProblemException.Syntax(
                tokens[opening].Range,
                "This block has no selector. Put one before the '{', such as '&:hover'."
            );
        }

        var range = new SourceRange(head[0].Range.Start, tokens[closing].Range.End);
        if (head[0].Kind == TokenKind.AtKeyword)
        {
            return new AtRuleNode(head[0], head.Trim(1, head.Count), children, range);
        }

        RejectDeclarationInSelector(head);
        return new RuleNode(head, children, range);
    }

    // 'width: {size}px', as a C# string would have it.
    private static void RejectParameterWithoutDollar(List<Token> head, List<Token> tokens, int opening)
    {
        var startsLikeDeclaration = head is [{ Kind: TokenKind.Ident }, { Text: ":" }, ..];
        if (!startsLikeDeclaration || tokens[opening + 1].IsSpace)
        {
            return;
        }

        if (tokens.Inside(opening) is [{ Kind: TokenKind.Ident } word])
        {
            var message = $"This '{{' starts a block. For a parameter, write '${{{word.Text}}}'.";
            throw ProblemException.Syntax(tokens[opening].Range, message);
        }
    }

    // 'color: red &:hover { … }'. No selector has a space after a colon.
    private static void RejectDeclarationInSelector(List<Token> head)
    {
        const int firstOfValue = 3;
        if (head is not [{ Kind: TokenKind.Ident }, { Text: ":" }, { IsSpace: true }, _, ..])
        {
            return;
        }

        bool StartsRule(int i) => head[i].Is('&') || head[i].Kind == TokenKind.AtKeyword;
        var rule = head.TopLevel().Where(i => i > firstOfValue && StartsRule(i)).DefaultIfEmpty(head.Count).First();
        throw DeclarationParser.MissingSemicolon(head, before: rule);
    }
}
