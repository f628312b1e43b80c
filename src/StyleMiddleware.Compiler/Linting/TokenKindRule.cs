using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Compiler.Linting;

/// <summary>Finds a token whose default value the property rejects, such as a colour given to <c>padding</c>.</summary>
internal static class TokenKindRule
{
    public static IEnumerable<Finding> Check(CssSource css, DeclarationNode node, ProjectThemes themes)
    {
        if (!node.Value.Any(ProjectThemes.IsVar) || GrammarTable.ForProperty(node.Property) is not { } grammar)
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
}
