using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Language.Selectors;

/// <summary>Counts the specificity of a complex selector, in which <c>&amp;</c> is one class.</summary>
internal static class Specificity
{
    public static long Of(IReadOnlyList<Token> tokens) => tokens.TopLevel().Sum(i => OfToken(tokens, i));

    private static long OfToken(IReadOnlyList<Token> tokens, int index) =>
        tokens[index] switch
        {
            { Kind: TokenKind.Hash } => Selector.Id,
            { Kind: TokenKind.Delim, Text: "&" or "[" } => Selector.Class,
            { Kind: TokenKind.Function } => OfFunction(tokens, index),
            { Kind: TokenKind.Ident } => OfName(tokens, index),
            _ => 0,
        };

    private static long OfName(IReadOnlyList<Token> tokens, int index)
    {
        if (SelectorFacts.NamesPseudoElement(tokens, index))
        {
            return Selector.Type;
        }

        if (tokens.IsAt(index - 1, '.') || tokens.IsAt(index - 1, ':'))
        {
            return Selector.Class;
        }

        var isNamespace = tokens.IsAt(index + 1, '|');
        return isNamespace ? 0 : Selector.Type;
    }

    private static long OfFunction(IReadOnlyList<Token> tokens, int index)
    {
        var arguments = tokens.Inside(index);
        return tokens[index].Name switch
        {
            "where" => 0,
            "is" or "not" or "has" => Highest(arguments),
            "host" or "host-context" => Selector.Class + Highest(arguments),
            "slotted" => Selector.Type + Highest(arguments),
            "nth-child" or "nth-last-child" when ListAfterOf(arguments) is { } list => Selector.Class + Highest(list),
            _ => SelectorFacts.NamesPseudoElement(tokens, index) ? Selector.Type : Selector.Class,
        };
    }

    private static long Highest(List<Token> list) => list.SplitAtCommas().Max(Of);

    // The selectors in '2n of .a, .b'.
    private static List<Token>? ListAfterOf(List<Token> arguments)
    {
        var of = arguments.FindIndex(token => token.Is(TokenKind.Ident, "of"));
        return arguments.TopLevel().Contains(of) ? arguments.Trim(of + 1, arguments.Count) : null;
    }
}
