using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Language.Selectors;

/// <summary>Rejects what no browser would read as a selector list. Names of pseudo-classes are not judged here.</summary>
internal static class SelectorSyntax
{
    public static void Check(IReadOnlyList<Token> list)
    {
        foreach (var selector in list.SplitAtCommas())
        {
            if (selector.Count == 0)
            {
                throw ProblemException.Syntax(
                    list.Range(),
                    "A selector is missing from this list. Remove the extra ','."
                );
            }

            if (SelectorFacts.IsCombinator(selector[selector.Count - 1]))
            {
                throw ProblemException.Syntax(
                    selector[selector.Count - 1].Range,
                    "A selector cannot end in a combinator. Add what it leads to, such as '*'."
                );
            }

            foreach (var i in selector.TopLevel())
            {
                CheckToken(selector, i);
            }
        }
    }

    private static void CheckToken(List<Token> selector, int index)
    {
        var (before, token, after) = (selector.At(index - 1), selector[index], selector.At(index + 1));
        if (token.Is('&') && after?.Kind == TokenKind.Ident)
        {
            throw ProblemException.Syntax(
                new(token.Range.Start, after.Range.End),
                $"CSS does not join '&' and '{after.Text}' into a name. Make it a style of its own, or write '&.name' or 'tag&'."
            );
        }

        var valid = token.Kind switch
        {
            TokenKind.Whitespace or TokenKind.Ident or TokenKind.Hash or TokenKind.Verbatim => true,
            TokenKind.Function => before?.Is(':') == true,
            TokenKind.Delim when token.Is('.') => after?.Kind == TokenKind.Ident,
            TokenKind.Delim when token.Is(':') => after?.Kind is TokenKind.Ident or TokenKind.Function
                || (after?.Is(':') == true && before?.Is(':') != true),
            TokenKind.Delim when token.Is('[') => selector.Inside(index).Count > 0,
            TokenKind.Delim when SelectorFacts.IsCombinator(token) => !SelectorFacts.IsCombinator(
                selector.Skip(index + 1).First(next => !next.IsSpace)
            ),
            TokenKind.Delim => "&*|".Contains(token.Text),
            _ => false,
        };
        if (!valid)
        {
            throw ProblemException.Syntax(
                token.Range,
                $"'{token.Text}' cannot stand here in a selector. Check the selector, and that the declaration before it ends in ';'."
            );
        }
    }
}
