using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Language.Selectors;

/// <summary>Rejects what no browser would read as a selector list. Names of pseudo-classes are not judged.</summary>
internal static class SelectorSyntax
{
    public static void Check(IReadOnlyList<Token> list)
    {
        foreach (var selector in list.SplitAtCommas())
        {
            if (selector.Count == 0)
            {
                var message = "A selector is missing from this list. Remove the extra ','.";
                throw ProblemException.Syntax(list.Range(), message);
            }

            var last = selector[^1];
            if (SelectorFacts.IsCombinator(last))
            {
                var message = "A selector cannot end in a combinator. Add what it leads to, such as '*'.";
                throw ProblemException.Syntax(last.Range, message);
            }

            foreach (var i in selector.TopLevel())
            {
                CheckToken(selector, i);
            }
        }
    }

    private static void CheckToken(List<Token> selector, int index)
    {
        var token = selector[index];
        if (token.Is('&') && selector.At(index + 1) is { Kind: TokenKind.Ident } suffix)
        {
            throw ProblemException.Syntax(
                new SourceRange(token.Range.Start, suffix.Range.End),
                $"CSS does not join '&' and '{suffix.Text}' into a name. "
                    + "Make it a style of its own, or write '&.name' or 'tag&'."
            );
        }

        if (!Fits(selector, index))
        {
            throw ProblemException.Syntax(
                token.Range,
                $"'{token.Text}' cannot stand here in a selector. "
                    + "Check the selector, and that the declaration before it ends in ';'."
            );
        }
    }

    private static bool Fits(List<Token> selector, int index) =>
        selector[index].Kind switch
        {
            TokenKind.Whitespace or TokenKind.Ident or TokenKind.Hash or TokenKind.Verbatim => true,
            TokenKind.Function => selector.IsAt(index - 1, ':'),
            TokenKind.Delim => DelimiterFits(selector, index),
            _ => false,
        };

    private static bool DelimiterFits(List<Token> selector, int index)
    {
        var next = selector.At(index + 1)?.Kind;
        var isFirstOfTwoColons = selector.IsAt(index + 1, ':') && !selector.IsAt(index - 1, ':');
        return selector[index].Text switch
        {
            "&" or "*" or "|" => true,
            "." => next is TokenKind.Ident,
            ":" => next is TokenKind.Ident or TokenKind.Function || isFirstOfTwoColons,
            "[" => selector.Inside(index).Count > 0,
            ">" or "+" or "~" => !SelectorFacts.IsCombinator(selector.Skip(index + 1).First(token => !token.IsSpace)),
            _ => false,
        };
    }
}
