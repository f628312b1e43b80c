namespace StyleMiddleware.Language.Syntax;

/// <summary>Reads the contents of a block by CSS Nesting: declarations, rules and at-rules in any order.</summary>
internal static class Parser
{
    /// <exception cref="ProblemException">The text is not CSS.</exception>
    public static IReadOnlyList<Node> Parse(string text)
    {
        var tokens = Tokenizer.ReadSource(text);
        return Block(tokens, 0, tokens.Count);
    }

    /// <summary>Every node of a tree, parents first.</summary>
    public static IEnumerable<Node> Descendants(IEnumerable<Node> nodes) =>
        nodes.SelectMany(node =>
            node switch
            {
                RuleNode rule => Descendants(rule.Children).Prepend(node),
                AtRuleNode { Children: { } children } => Descendants(children).Prepend(node),
                _ => [node],
            }
        );

    private static List<Node> Block(List<Token> tokens, int start, int end)
    {
        var nodes = new List<Node>();
        for (var i = start; i < end; i++)
        {
            if (tokens[i].IsSpace || tokens[i].Is(';'))
            {
                continue;
            }

            // Only a custom property's value can hold a {} block; anywhere else a block makes this a rule.
            var custom =
                tokens[i].Kind == TokenKind.Ident && tokens[i].Value.StartsWith("--", StringComparison.Ordinal);
            var stop = i;
            while (stop < end && !tokens[stop].Is(';') && (custom || !tokens[stop].Is('{')))
            {
                stop = tokens.EndOf(stop) + 1;
            }

            var head = tokens.Trim(i, stop);
            if (stop < end && tokens[stop].Is('{'))
            {
                i = tokens.EndOf(stop);
                if (
                    head is [{ Kind: TokenKind.Ident }, { Text: ":" }, ..]
                    && tokens.Inside(stop) is [{ Kind: TokenKind.Ident } word]
                    && tokens.At(stop + 1)?.IsSpace == false
                )
                {
                    throw ProblemException.Syntax(
                        tokens[stop].Range,
                        $"This '{{' starts a block. For a parameter, write '${{{word.Text}}}'."
                    );
                }

                nodes.Add(Rule(head, tokens[stop], Block(tokens, stop + 1, i), tokens[i].Range.End));
            }
            else
            {
                i = stop;
                nodes.Add(
                    head[0].Kind == TokenKind.AtKeyword
                        ? new AtRuleNode(head[0], head.Trim(1, head.Count), null, head.Range())
                        : Declaration(head)
                );
            }
        }

        return nodes;
    }

    private static Node Rule(List<Token> head, Token brace, List<Node> children, int end)
    {
        if (head.Count == 0)
        {
            throw ProblemException.Syntax(
                brace.Range,
                "This block has no selector. Put one before the '{', such as '&:hover'."
            );
        }

        var range = new SourceRange(head[0].Range.Start, end);
        if (head[0].Kind == TokenKind.AtKeyword)
        {
            return new AtRuleNode(head[0], head.Trim(1, head.Count), children, range);
        }

        if (head.Count > 3 && head[0].Kind == TokenKind.Ident && head[1].Is(':') && head[2].IsSpace)
        {
            var next = head.TopLevel()
                .FirstOrDefault(i => i > 3 && (head[i].Is('&') || head[i].Kind == TokenKind.AtKeyword));
            throw MissingSemicolon(head, next > 0 ? next : head.Count);
        }

        return new RuleNode(head, children, range);
    }

    private static DeclarationNode Declaration(List<Token> tokens)
    {
        var name = tokens[0];
        var colon = tokens.FindIndex(token => token.Is(':'));
        if (tokens.Take(colon).FirstOrDefault(token => token.Kind == TokenKind.Reference) is { } reference)
        {
            throw ProblemException.Misplaced(
                reference.Range,
                $"'{reference.Text}' cannot be part of a property's name. Write one style for each property and choose between them in C#."
            );
        }

        if (name.Kind != TokenKind.Ident)
        {
            throw ProblemException.Syntax(
                name.Range,
                name.Kind == TokenKind.Reference
                    ? $"'{name.Text}' cannot stand alone. Write '@include {name.Text};'."
                    : $"Expected a property, a selector with a '{{ }}' block or an at-rule, but found '{name.Text}'."
            );
        }

        if (colon < 0 || tokens.Trim(0, colon).Count > 1)
        {
            throw ProblemException.Syntax(
                name.Range,
                $"Expected ':' after '{name.Text}'. Write '{name.Text}: value;'."
            );
        }

        var value = tokens.Trim(colon + 1, tokens.Count);
        var bang = value.TopLevel().Where(i => value[i].Is('!')).DefaultIfEmpty(-1).First();
        if (bang >= 0)
        {
            var flag = value.Trim(bang + 1, value.Count);
            if (flag.Count == 0 || !flag[0].Is(TokenKind.Ident, "important"))
            {
                throw ProblemException.Syntax(value.Trim(bang, value.Count).Range(), "Expected 'important' after '!'.");
            }

            value = flag.Count == 1 ? value.Trim(0, bang) : throw MissingSemicolon(flag, 1);
        }

        var node = new DeclarationNode(name, value, bang >= 0, tokens.Range());
        CheckValue(node);
        return node;
    }

    private static void CheckValue(DeclarationNode node)
    {
        var value = node.Value;
        if (value.Count == 0 && !node.IsCustom)
        {
            throw ProblemException.Syntax(node.Range, $"'{node.Name.Text}' has no value. Add one after the ':'.");
        }

        foreach (var i in value.TopLevel().Where(i => value[i].Is(':')))
        {
            // A custom property may hold a colon, so there only the look of a next declaration counts.
            var startsDeclaration = i > 2 && value[i - 1].Kind == TokenKind.Ident && value[i - 2].IsSpace;
            if (startsDeclaration && (!node.IsCustom || value.At(i + 1) is { IsSpace: true }))
            {
                throw MissingSemicolon(value, i - 1);
            }

            if (!node.IsCustom && value.At(i - 1)?.Is(TokenKind.Ident, "progid") != true)
            {
                throw ProblemException.Syntax(
                    value[i].Range,
                    "A value cannot hold a ':' here. Remove it, or add the missing ';' before it."
                );
            }
        }
    }

    private static ProblemException MissingSemicolon(IReadOnlyList<Token> tokens, int next)
    {
        var last = tokens.Trim(0, next).Last();
        return ProblemException.Syntax(last.Range, $"Expected ';' after '{last.Text}'.");
    }
}
