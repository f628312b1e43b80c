using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Language;
using StyleMiddleware.Language.Compiling;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Compiler.Rules;

/// <summary>Finds the usual slips in a media query, after which it never matches. Unknown features pass.</summary>
internal static class QueryRule
{
    public static IEnumerable<Finding> Check(CssSource css, IReadOnlyList<Token> query)
    {
        var outsideBrackets = query.TopLevel().Select(i => query[i]);
        foreach (var name in outsideBrackets.Where(token => token.IsDashedIdent))
        {
            yield return Report(css, name, "a custom media query stands in brackets.", $"({name.Text})");
        }

        foreach (var function in query.Where(token => token.IsVar))
        {
            yield return Report(css, function, "it cannot read a custom property.", mended: null);
        }

        foreach (var feature in FeaturesOf(query))
        {
            if (feature is [var breakpoint] && CustomMedia.IsBreakpoint("--" + breakpoint.Text))
            {
                yield return Report(css, breakpoint, "a breakpoint's name starts with '--'.", "--" + breakpoint.Text);
            }
            else if (
                feature.Exists(IsSize)
                && feature.Find(token => token is { Kind: TokenKind.Number, Amount: not 0 }) is { } number
            )
            {
                yield return Report(css, number, "a length needs a unit.", number.Text + "px");
            }
        }
    }

    /// <summary>The contents of the innermost round brackets.</summary>
    private static IEnumerable<List<Token>> FeaturesOf(IReadOnlyList<Token> query) =>
        query
            .IndexesOf(token => token.Is('('))
            .Select(query.Inside)
            .Where(inside => !inside.Exists(token => token.Opens));

    private static bool IsSize(Token token) =>
        token.Name is "width" or "height" or "min-width" or "max-width" or "min-height" or "max-height";

    private static Finding Report(CssSource css, Token token, string problem, string? mended)
    {
        var hint = Spelling.Hint(mended, "Name the query with @custom-media instead.");
        return css.Report(Diagnostics.BadQuery, token.Range, $"This query never matches: {problem} {hint}", mended);
    }
}
