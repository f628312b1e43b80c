using StyleMiddleware.Language.Selectors;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Language.Files;

/// <summary>Tells a file's own classes from those under <c>:global</c>, as CSS Modules does.</summary>
internal static class LocalClasses
{
    // The value of the '.' before a class of the file's own. Tokens keep it wherever nesting moves them.
    private const string Local = "local";

    /// <summary>The name or function of a <c>:global</c> or <c>:local</c> whose colon is at an index.</summary>
    public static Token? ModeAt(IReadOnlyList<Token> tokens, int index) =>
        tokens.IsAt(index, ':')
        && tokens.At(index + 1) is { Kind: TokenKind.Ident or TokenKind.Function, Name: "global" or "local" } mode
            ? mode
            : null;

    /// <summary>Whether the token is the name of a class of the file's own.</summary>
    public static bool IsName(IReadOnlyList<Token> marked, int index) =>
        marked.At(index - 1) is { Kind: TokenKind.Delim, Value: Local };

    public static IEnumerable<Token> In(IReadOnlyList<Token> marked) => marked.Where((_, i) => IsName(marked, i));

    /// <summary>Every mention of a class, in the order of the file.</summary>
    public static IEnumerable<Token> InFile(IEnumerable<Node> nodes) =>
        Parser.Descendants(nodes).SelectMany(node => In(node.Tokens));

    /// <summary>The selectors without <c>:global</c> and <c>:local</c>, and with their own classes marked.</summary>
    public static List<Token> Mark(IReadOnlyList<Token> tokens, bool startsGlobal)
    {
        var result = new List<Token>(tokens.Count);
        var isGlobal = startsGlobal;
        for (var i = 0; i < tokens.Count; i = tokens.EndOf(i) + 1)
        {
            var token = tokens[i];
            if (ModeAt(tokens, i) is { } mode)
            {
                i++;
                if (mode.Opens)
                {
                    result.AddRange(Unwrap(tokens, i));
                }
                else
                {
                    isGlobal = mode.Name == "global";
                }
            }
            else if (token.Opens)
            {
                var inside = tokens.Inside(i);
                result.AddRange([token, .. HoldsSelectors(token) ? Mark(inside, isGlobal) : inside]);
                result.Add(tokens[tokens.EndOf(i)]);
            }
            else
            {
                isGlobal = token.Is(',') ? startsGlobal : isGlobal;
                var startsClass = token.Is('.') && tokens.At(i + 1)?.Kind == TokenKind.Ident;
                result.Add(startsClass && !isGlobal ? token with { Value = Local } : token);
            }
        }

        return result.Trim(0, result.Count);
    }

    /// <summary>
    /// What takes the place of the <c>:global(…)</c> or <c>:local(…)</c> whose function is at an index.
    /// </summary>
    private static List<Token> Unwrap(IReadOnlyList<Token> tokens, int index)
    {
        var function = tokens[index];
        var inside = Mark(tokens.Inside(index), startsGlobal: function.Name == "global");
        if (inside.Count == 0)
        {
            throw ProblemException.Syntax(function.Range, $"This needs a selector. Write ':{function.Name}(.name)'.");
        }

        // Pasted in bare, a list would cut the selector around it in two, and a type would join the name before it.
        var before = tokens.At(index - 2);
        var end = tokens.EndOf(index);
        var isCutByList = inside.SplitAtCommas().Count > 1 && !IsWholeSelector(tokens, index - 1, end);
        var isTypeJoined = inside[0].Kind == TokenKind.Ident && before is not null && !StartsCompound(before);
        return isCutByList || isTypeJoined
            ? [tokens[index - 1], function with { Text = "is(", Value = "is" }, .. inside, tokens[end]]
            : inside;
    }

    private static bool StartsCompound(Token before) =>
        before.IsGap || before.Is(',') || SelectorFacts.IsCombinator(before);

    private static bool IsWholeSelector(IReadOnlyList<Token> tokens, int first, int last)
    {
        Token?[] neighbours =
        [
            tokens.Trim(0, first).LastOrDefault(),
            tokens.Trim(last + 1, tokens.Count).FirstOrDefault(),
        ];
        return neighbours.All(token => token is null || token.Is(','));
    }

    // What follows a dot in ::view-transition-old(.name) is no element's class.
    private static bool HoldsSelectors(Token opener) =>
        !opener.Is('[') && !opener.Name.StartsWith("view-transition", StringComparison.Ordinal);
}
