using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Language.Selectors;

/// <summary>Reads specificity, pseudo-elements and subject off the tokens of a complex selector, where <c>&amp;</c> is one class.</summary>
internal static class SelectorFacts
{
    public static Selector Describe(IReadOnlyList<Token> tokens) =>
        new(
            Printer.Selector([
                .. tokens.Select(token => token.Is('&') ? Token.Of(TokenKind.Verbatim, Placeholder.Self) : token),
            ]),
            Specificity(tokens),
            PseudoElement(tokens),
            !IsAboutSelf(tokens)
        );

    public static bool IsCombinator(Token token) => token.IsSpace || token.Is('>') || token.Is('+') || token.Is('~');

    public static string PseudoElement(IReadOnlyList<Token> tokens) =>
        string.Concat(tokens.TopLevel().Where(i => NamesPseudoElement(tokens, i)).Select(i => "::" + tokens[i].Name));

    public static long Specificity(IReadOnlyList<Token> tokens) =>
        tokens
            .TopLevel()
            .Sum(i =>
                tokens[i] switch
                {
                    { Kind: TokenKind.Hash } => Selector.Id,
                    var token when token.Is('&') || token.Is('[') => Selector.Class,
                    { Kind: TokenKind.Function } => OfFunction(tokens, i),
                    { Kind: not TokenKind.Ident } => 0,
                    _ when NamesPseudoElement(tokens, i) => Selector.Type,
                    _ when tokens.At(i - 1) is { } before && (before.Is('.') || before.Is(':')) => Selector.Class,
                    _ => tokens.At(i + 1)?.Is('|') == true ? 0 : Selector.Type,
                }
            );

    private static long OfFunction(IReadOnlyList<Token> tokens, int index)
    {
        static long Highest(List<Token> list) => list.SplitAtCommas().Max(Specificity);

        var arguments = tokens.Inside(index);
        var of = arguments.FindIndex(token => token.Is(TokenKind.Ident, "of"));
        return tokens[index].Name switch
        {
            "where" => 0,
            "is" or "not" or "has" => Highest(arguments),
            "host" or "host-context" => Selector.Class + Highest(arguments),
            "slotted" => Selector.Type + Highest(arguments),
            "nth-child" or "nth-last-child" when of >= 0 && arguments.TopLevel().Contains(of) => Selector.Class
                + Highest(arguments.Trim(of + 1, arguments.Count)),
            _ => NamesPseudoElement(tokens, index) ? Selector.Type : Selector.Class,
        };
    }

    private static bool NamesPseudoElement(IReadOnlyList<Token> tokens, int index) =>
        tokens[index].Kind is TokenKind.Ident or TokenKind.Function
        && tokens.At(index - 1)?.Is(':') == true
        && (
            tokens.At(index - 2)?.Is(':') == true
            || tokens[index].Name is "before" or "after" or "first-line" or "first-letter"
        );

    private static bool IsAboutSelf(IReadOnlyList<Token> tokens) =>
        tokens
            .TopLevel()
            .Reverse()
            .TakeWhile(i => !IsCombinator(tokens[i]))
            .Any(i =>
                tokens[i].Is('&')
                || (
                    tokens[i] is { Kind: TokenKind.Function, Name: "is" or "where" }
                    && tokens.Inside(i).SplitAtCommas().Any(IsAboutSelf)
                )
            );
}
