using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Language.Selectors;

/// <summary>Reads off the tokens of a complex selector which box it styles.</summary>
internal static class SelectorFacts
{
    public static Selector Describe(IReadOnlyList<Token> tokens)
    {
        var self = Token.Of(TokenKind.Verbatim, Placeholder.Self);
        var text = Printer.Selector([.. tokens.Select(token => token.Is('&') ? self : token)]);
        return new Selector(text, Specificity.Of(tokens), PseudoElement(tokens), Reaches: !IsAboutSelf(tokens));
    }

    public static bool IsCombinator(Token token) => token.IsSpace || token.Is('>') || token.Is('+') || token.Is('~');

    public static string PseudoElement(IReadOnlyList<Token> tokens) =>
        string.Concat(tokens.TopLevel().Where(i => NamesPseudoElement(tokens, i)).Select(i => "::" + tokens[i].Name));

    public static bool NamesPseudoElement(IReadOnlyList<Token> tokens, int index)
    {
        var isName = tokens[index].Kind is TokenKind.Ident or TokenKind.Function;
        if (!isName || !tokens.IsAt(index - 1, ':'))
        {
            return false;
        }

        // The four oldest may be written with one colon.
        return tokens.IsAt(index - 2, ':')
            || tokens[index].Name is "before" or "after" or "first-line" or "first-letter";
    }

    private static bool IsAboutSelf(IReadOnlyList<Token> tokens)
    {
        var lastCompound = tokens.TopLevel().Reverse().TakeWhile(i => !IsCombinator(tokens[i]));
        return lastCompound.Any(i => MatchesSelf(tokens, i));
    }

    private static bool MatchesSelf(IReadOnlyList<Token> tokens, int index) =>
        tokens[index] is { Kind: TokenKind.Function, Name: "is" or "where" }
            ? tokens.Inside(index).SplitAtCommas().Any(IsAboutSelf)
            : tokens[index].Is('&');
}
