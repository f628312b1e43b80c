using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Language.Selectors;

/// <summary>
/// Replaces <c>&amp;</c> in nested selectors by their parents, keeping the meaning and specificity that CSS Nesting
/// gives it.
/// </summary>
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
        if (elements.Count == 0)
        {
            return [];
        }

        var range = list.Range();
        var areEquallySpecific = elements.Select(Specificity.Of).Distinct().Count() == 1;
        var resolved = new List<List<Token>>();
        foreach (var selector in list.SplitAtCommas().Select(WithAmpersand))
        {
            // & is :is(parents). Writing one selector for each parent means the same only in this case.
            if (areEquallySpecific && HasOneOuterAmpersand(selector))
            {
                resolved.AddRange(elements.Select(parent => Substitute(selector, [parent], range)));
            }
            else
            {
                resolved.Add(Substitute(selector, elements, range));
            }

            if (resolved.Count > Limits.Selectors)
            {
                var what = "selectors from nested lists";
                throw ProblemException.Limit(range, Limits.Selectors, what, "Group them with ':is()'.");
            }
        }

        return resolved;
    }

    private static List<Token> WithAmpersand(List<Token> selector)
    {
        var isRelative = SelectorFacts.IsCombinator(selector[0]) || !selector.Exists(token => token.Is('&'));
        return isRelative ? [Ampersand, Token.Of(TokenKind.Whitespace, " "), .. selector] : selector;
    }

    private static bool HasOneOuterAmpersand(List<Token> selector) =>
        selector.Count(token => token.Is('&')) == 1 && selector.TopLevel().Any(i => selector[i].Is('&'));

    private static List<Token> Substitute(List<Token> selector, List<List<Token>> parents, SourceRange range)
    {
        var result = new List<Token>();
        foreach (var token in selector)
        {
            if (token.Is('&'))
            {
                result.AddRange(Replacement(parents, isAtStart: result.Count == 0));
            }
            else
            {
                result.Add(token);
            }

            if (result.Count > Limits.SelectorTokens)
            {
                var what = "tokens in one selector once '&' is replaced";
                throw ProblemException.Limit(range, Limits.SelectorTokens, what, "Nest less deeply.");
            }
        }

        return result;
    }

    private static List<Token> Replacement(List<List<Token>> parents, bool isAtStart)
    {
        if (parents is [var only] && (isAtStart || FitsAnywhere(only)))
        {
            return only;
        }

        var comma = Token.Of(TokenKind.Delim, ",");
        return
        [
            Token.Of(TokenKind.Delim, ":"),
            new Token(TokenKind.Function, "is(", "is", default),
            .. parents.SelectMany(parent => parent.Prepend(comma)).Skip(1),
            Token.Of(TokenKind.Delim, ")"),
        ];
    }

    // A compound selector without a type can be pasted into the middle of another.
    private static bool FitsAnywhere(List<Token> parent)
    {
        var hasType = parent[0].Kind == TokenKind.Ident || parent[0].Is('*') || parent[0].Is('|');
        return !hasType && !parent.TopLevel().Any(i => SelectorFacts.IsCombinator(parent[i]));
    }
}
