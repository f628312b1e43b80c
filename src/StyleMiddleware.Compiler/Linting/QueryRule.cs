using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Language.Compiling;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Compiler.Linting;

/// <summary>Finds the usual slips in a media query, which a browser takes for a query that never matches. Unknown features pass.</summary>
internal static class QueryRule
{
    public static IEnumerable<Finding> Check(CssSource css, IReadOnlyList<Token> query)
    {
        Finding Report(Token token, string problem, string? mended = null) =>
            css.Report(
                Diagnostics.BadQuery,
                token.Range,
                $"This query never matches: {problem} {(mended is null ? "Name the query with @custom-media instead." : $"Did you mean '{mended}'?")}",
                mended
            );

        foreach (
            var name in query
                .TopLevel()
                .Select(i => query[i])
                .Where(token => token is { Kind: TokenKind.Ident, Value: ['-', '-', ..] })
        )
        {
            yield return Report(name, "a custom media query stands in brackets.", $"({name.Text})");
        }

        foreach (var function in query.Where(token => token.Is(TokenKind.Function, "var")))
        {
            yield return Report(function, "it cannot read a custom property.");
        }

        foreach (
            var feature in Enumerable
                .Range(0, query.Count)
                .Where(i => query[i].Is('('))
                .Select(query.Inside)
                .Where(inside => !inside.Exists(token => token.Opens))
        )
        {
            if (feature is [var breakpoint] && CustomMedia.IsBreakpoint("--" + breakpoint.Text))
            {
                yield return Report(breakpoint, "a breakpoint's name starts with '--'.", "--" + breakpoint.Text);
            }
            else if (
                feature.Exists(token =>
                    token.Name is "width" or "height" or "min-width" or "max-width" or "min-height" or "max-height"
                )
                && feature.Find(token =>
                    token.Kind == TokenKind.Number && token.Text.Any(digit => digit is > '0' and <= '9')
                )
                    is { } number
            )
            {
                yield return Report(number, "a length needs a unit.", number.Text + "px");
            }
        }
    }
}
