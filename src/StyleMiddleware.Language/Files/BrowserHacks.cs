using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Language.Files;

/// <summary>
/// CSS that is wrong on purpose, so that only some browsers take it. Composition and the splitting of selector lists
/// would bring it to life in the others.
/// </summary>
internal static class BrowserHacks
{
    public static Problem LineComment(int start) =>
        new(
            ProblemKind.Syntax,
            new SourceRange(start, start + 2),
            "CSS has no '//' comments, so this spoils what follows it. Write '/* … */'."
        );

    /// <summary>Throws for a declaration that only Internet Explorer took.</summary>
    public static void Reject(List<Token> declaration)
    {
        var first = declaration[0];
        var isMarked = first.Kind is TokenKind.Delim or TokenKind.Hash || first.Text[0] == '_';
        var hasColon = declaration.Exists(token => token.Is(':'));
        var hasMarkedValue = !first.IsDashedIdent && declaration.Exists(token => MarksValue(token, first.Name));
        if (hasColon && (isMarked || hasMarkedValue))
        {
            var message = $"Only Internet Explorer took '{Printer.Exact(declaration).Trim()}'. It can be removed.";
            throw ProblemException.Syntax(declaration.Range(), message);
        }
    }

    /// <summary>
    /// A browser drops a whole list for one selector that it does not know. This gives the <c>@supports</c> condition
    /// under which a selector of the list does the same alone; empty if it needs none.
    /// </summary>
    public static string GuardFor(List<Token> selector, IEnumerable<string> testsOfList)
    {
        var ofOthers = testsOfList.Except(TestsIn(selector));
        return string.Join(" and ", ofOthers.Select(test => $"selector({test})"));
    }

    /// <summary>The parts of a selector that only some browsers know.</summary>
    public static IEnumerable<string> TestsIn(List<Token> selector)
    {
        // No element is called '_', so such a selector is there only to be unknown.
        var isDecoy = selector[0].Is(TokenKind.Ident, "_");
        foreach (var i in selector.TopLevel().Where(i => selector.IsAt(i - 1, ':') && !selector[i].Is(':')))
        {
            var start = selector.IsAt(i - 2, ':') ? i - 2 : i - 1;
            var pseudo = Printer.Selector(selector.Trim(start, selector.EndOf(i) + 1));

            // Every browser lets any ::-webkit- name pass.
            var isVendors = selector[i].Text[0] == '-' && !pseudo.StartsWith("::-webkit-", StringComparison.Ordinal);
            if (isDecoy || isVendors)
            {
                yield return pseudo;
            }
        }
    }

    private static bool MarksValue(Token token, string property) =>
        token.Kind switch
        {
            TokenKind.Function => token.Name == "expression" || (token.Name == "alpha" && property == "filter"),
            TokenKind.Ident when token.Name == "progid" => true,
            TokenKind.Ident or TokenKind.Hash or TokenKind.Dimension => EndsInEscape(token),
            _ => false,
        };

    // 'red\9' and 'red\0'.
    private static bool EndsInEscape(Token token) => token.Value[^1] is '\t' or '\uFFFD' && token.Text[^1] == ' ';
}
