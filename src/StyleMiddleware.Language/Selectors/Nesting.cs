using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Language.Selectors;

/// <summary>Replaces <c>&amp;</c> in nested selectors by their parents, keeping the meaning and specificity that CSS Nesting gives it.</summary>
internal static class Nesting
{
    private static readonly Token Ampersand = Token.Of(TokenKind.Delim, "&");

    /// <summary>The selector list at the top of a style.</summary>
    public static IReadOnlyList<List<Token>> Top { get; } =
    [
        [Ampersand],
    ];

    public static List<List<Token>> Resolve(IReadOnlyList<List<Token>> parents, IReadOnlyList<Token> list)
    {
        SelectorSyntax.Check(list);

        // In CSS, & never stands for a pseudo-element.
        var elements = parents.Where(parent => SelectorFacts.PseudoElement(parent).Length == 0).ToList();
        var resolved = new List<List<Token>>();
        if (elements.Count == 0)
        {
            return resolved;
        }

        var uniform = elements.Select(SelectorFacts.Specificity).Distinct().Count() == 1;
        foreach (var selector in list.SplitAtCommas())
        {
            if (SelectorFacts.IsCombinator(selector[0]) || !selector.Exists(token => token.Is('&')))
            {
                selector.InsertRange(0, [Ampersand, Token.Of(TokenKind.Whitespace, " ")]);
            }

            // & is :is(parents). Writing one selector for each parent means the same only in this case.
            var splits =
                uniform
                && selector.Count(token => token.Is('&')) == 1
                && selector.TopLevel().Any(i => selector[i].Is('&'));
            resolved.AddRange(
                splits
                    ? elements.Select(parent => Substitute(selector, [parent], list))
                    : [Substitute(selector, elements, list)]
            );
            if (resolved.Count > Limits.Selectors)
            {
                throw ProblemException.Limit(
                    list.Range(),
                    Limits.Selectors,
                    "selectors from nested lists",
                    "Group them with ':is()'."
                );
            }
        }

        return resolved;
    }

    private static List<Token> Substitute(List<Token> selector, List<List<Token>> parents, IReadOnlyList<Token> source)
    {
        var result = new List<Token>();
        foreach (var token in selector)
        {
            if (!token.Is('&'))
            {
                result.Add(token);
            }
            else if (parents.Count == 1 && (result.Count == 0 || FitsAnywhere(parents[0])))
            {
                result.AddRange(parents[0]);
            }
            else
            {
                result.AddRange([Token.Of(TokenKind.Delim, ":"), new Token(TokenKind.Function, "is(", "is", default)]);
                result.AddRange(parents.SelectMany(parent => parent.Append(Token.Of(TokenKind.Delim, ","))));
                result[result.Count - 1] = Token.Of(TokenKind.Delim, ")");
            }

            if (result.Count > Limits.SelectorTokens)
            {
                throw ProblemException.Limit(
                    source.Range(),
                    Limits.SelectorTokens,
                    "tokens in one selector once '&' is replaced",
                    "Nest less deeply."
                );
            }
        }

        return result;
    }

    // A compound selector without a type can be pasted into the middle of another.
    private static bool FitsAnywhere(List<Token> parent) =>
        parent[0].Kind != TokenKind.Ident
        && !parent[0].Is('*')
        && !parent[0].Is('|')
        && !parent.TopLevel().Any(i => SelectorFacts.IsCombinator(parent[i]));
}
