namespace StyleMiddleware.Language.Syntax;

/// <summary>Reads <c>name: value !important</c>, and names the usual mistakes in it.</summary>
internal static class DeclarationParser
{
    public static DeclarationNode Parse(List<Token> tokens)
    {
        var colon = tokens.FindIndex(token => token.Is(':'));
        CheckName(tokens, colon);

        var value = tokens.Trim(colon + 1, tokens.Count);
        var bang = value.TopLevel().Where(i => value[i].Is('!')).DefaultIfEmpty(-1).First();
        var isImportant = bang >= 0;
        if (isImportant)
        {
            CheckImportant(value, bang);
            value = value.Trim(0, bang);
        }

        var node = new DeclarationNode(tokens[0], value, isImportant, tokens.Range());
        CheckValue(node);
        return node;
    }

    public static ProblemException MissingSemicolon(IReadOnlyList<Token> tokens, int before)
    {
        var last = tokens.Trim(0, before).Last();
        return ProblemException.Syntax(last.Range, $"Expected ';' after '{last.Text}'.");
    }

    private static void CheckName(List<Token> tokens, int colon)
    {
        if (tokens.Take(colon).FirstOrDefault(token => token.Kind == TokenKind.Reference) is { } reference)
        {
            throw ProblemException.Misplaced(
                reference.Range,
                $"'{reference.Text}' cannot be part of a property's name. "
                    + "Write one style for each property and choose between them in C#."
            );
        }

        var name = tokens[0];
        if (name.Kind == TokenKind.Reference)
        {
            var message = $"'{name.Text}' cannot stand alone. Write '@include {name.Text};'.";
            throw ProblemException.Syntax(name.Range, message);
        }

        if (name.Kind != TokenKind.Ident)
        {
            throw ProblemException.Syntax(
                name.Range,
                $"Expected a property, a selector with a '{{ }}' block or an at-rule, but found '{name.Text}'."
            );
        }

        var colonFollowsName = colon >= 0 && tokens.Trim(0, colon).Count == 1;
        if (!colonFollowsName)
        {
            var message = $"Expected ':' after '{name.Text}'. Write '{name.Text}: value;'.";
            throw ProblemException.Syntax(name.Range, message);
        }
    }

    private static void CheckImportant(List<Token> value, int bang)
    {
        var flag = value.Trim(bang + 1, value.Count);
        if (flag.Count == 0 || !flag[0].Is(TokenKind.Ident, "important"))
        {
            throw ProblemException.Syntax(value.Trim(bang, value.Count).Range(), "Expected 'important' after '!'.");
        }

        if (flag.Count > 1)
        {
            throw MissingSemicolon(flag, before: 1);
        }
    }

    private static void CheckValue(DeclarationNode node)
    {
        var value = node.Value;
        if (value.Count == 0 && !node.IsCustom)
        {
            throw ProblemException.Syntax(node.Range, $"'{node.Name.Text}' has no value. Add one after the ':'.");
        }

        foreach (var colon in value.TopLevel().Where(i => value[i].Is(':')))
        {
            if (BelongsToNextDeclaration(node, colon))
            {
                throw MissingSemicolon(value, before: colon - 1);
            }

            var isLegacyFilter = value.At(colon - 1)?.Is(TokenKind.Ident, "progid") == true;
            if (!node.IsCustom && !isLegacyFilter)
            {
                throw ProblemException.Syntax(
                    value[colon].Range,
                    "A value cannot hold a ':' here. Remove it, or add the missing ';' before it."
                );
            }
        }
    }

    // A custom property may hold a colon, so there only the whole look of a next declaration counts.
    private static bool BelongsToNextDeclaration(DeclarationNode node, int colon)
    {
        var value = node.Value;
        var followsName = colon > 2 && value[colon - 1].Kind == TokenKind.Ident && value[colon - 2].IsSpace;
        var precedesSpace = value.At(colon + 1) is { IsSpace: true };
        return followsName && (precedesSpace || !node.IsCustom);
    }
}
