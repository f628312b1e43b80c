using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Language.Files;

/// <summary>Tells a file's own classes from those under <c>:global</c>, as CSS Modules does.</summary>
internal static class LocalClasses
{
    // The value of the '.' before a class of the file's own. Tokens keep it wherever nesting moves them.
    private const string Local = "local";

    /// <summary>The selectors without <c>:global</c> and <c>:local</c>, and with their own classes marked.</summary>
    public static List<Token> Mark(IReadOnlyList<Token> selectors) => Mark(selectors, startsGlobal: false);

    /// <summary>Whether the token is the name of a class of the file's own.</summary>
    public static bool IsName(IReadOnlyList<Token> marked, int index) =>
        marked.At(index - 1) is { Kind: TokenKind.Delim, Value: Local };

    public static IEnumerable<Token> In(IReadOnlyList<Token> marked) => marked.Where((_, i) => IsName(marked, i));

    /// <summary>Every mention of a class, in the order of the file.</summary>
    public static IEnumerable<Token> InFile(IEnumerable<Node> nodes) =>
        Parser
            .Descendants(nodes)
            .SelectMany(node =>
                node switch
                {
                    RuleNode rule => In(rule.Selectors),
                    AtRuleNode rule => In(rule.Prelude),
                    _ => [],
                }
            );

    private static List<Token> Mark(IReadOnlyList<Token> tokens, bool startsGlobal)
    {
        var result = new List<Token>(tokens.Count);
        var isGlobal = startsGlobal;
        for (var i = 0; i < tokens.Count; i = tokens.EndOf(i) + 1)
        {
            var token = tokens[i];
            if (token.Is(':') && tokens.At(i + 1) is { Name: "global" or "local" } mode)
            {
                i++;
                if (mode.Opens)
                {
                    result.AddRange(Mark(tokens.Inside(i), startsGlobal: mode.Name == "global"));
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

    // What follows a dot in ::view-transition-old(.name) is no element's class.
    private static bool HoldsSelectors(Token opener) =>
        !opener.Is('[') && !opener.Name.StartsWith("view-transition", StringComparison.Ordinal);
}
