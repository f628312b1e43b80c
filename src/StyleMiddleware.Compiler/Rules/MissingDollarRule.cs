using Microsoft.CodeAnalysis;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Compiler.Rules;

/// <summary>Finds <c>animation: FadeIn</c>, where <c>FadeIn</c> is a member.</summary>
internal static class MissingDollarRule
{
    public static IEnumerable<Finding> Check(LintedCss linted, DeclarationNode node, Compilation compilation)
    {
        if (node.Property is not ("animation" or "animation-name" or "view-transition-name" or "view-transition-class"))
        {
            yield break;
        }

        foreach (var word in node.Value.Where(token => token.Kind == TokenKind.Ident && char.IsUpper(token.Value[0])))
        {
            if (FindName(compilation, word.Value) is { } member)
            {
                var name = $"{member.ContainingType.Name}.{member.Name}";
                var mended = linted.IsChain ? null : "$" + name;
                var hint = linted.IsChain ? $"Pass {name} itself to the step." : $"Did you mean '{mended}'?";
                var message = $"'{word.Text}' is a member's name, which the browser does not know. {hint}";
                yield return linted.Css.Report(Diagnostics.MissingDollar, word.Range, message, mended);
            }
        }
    }

    private static IPropertySymbol? FindName(Compilation compilation, string name) =>
        compilation
            .GetSymbolsWithName(name, SymbolFilter.Member)
            .OfType<IPropertySymbol>()
            .FirstOrDefault(property => property.Type.Name == "CssName");
}
