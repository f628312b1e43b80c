using StyleMiddleware.Compiler.Grammars;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Language.Chains;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Compiler.Rules;

/// <summary>Finds a token whose default value the property rejects, such as a colour given to <c>padding</c>.</summary>
internal static class TokenKindRule
{
    public static IEnumerable<Finding> Check(CssSource css, DeclarationNode node, ProjectThemes themes)
    {
        if (!node.Value.Any(token => token.IsVar) || GrammarTable.ForProperty(node.Property) is not { } grammar)
        {
            return [];
        }

        if (themes.WithValues(node.Value) is not { Count: > 0 } value || !ValueMatcher.Rejects(grammar, value))
        {
            return [];
        }

        var message =
            $"'{node.Property}' does not accept '{Printer.Exact(value)}', which is what "
            + $"'{Printer.Exact(node.Value)}' is by default. Use a token of another kind.";
        return [css.Report(Diagnostics.WrongToken, node.Value.Range(), message)];
    }

    public static Finding? Check(LintedStep step, ProjectThemes themes)
    {
        if (
            step
            is not {
                Call.Name: TypographyToken.Step,
                Value: Term.Text { Css.Text: ['v', 'a', 'r', '(', .. var name, ')'] }
            }
        )
        {
            return null;
        }

        var hasPart = TypographyToken.Properties.Any(property => themes.Tokens.Contains($"{name}-{property}"));
        var message =
            $"'{name}' is no typography token: there is no '{name}-font-size', and no other part. Use one that is.";
        return hasPart || !themes.Tokens.Contains(name)
            ? null
            : new Finding(Diagnostics.WrongToken, step.Value.Place, message);
    }
}
