using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Compiler.Reading;

namespace StyleMiddleware.Compiler.Lowering;

/// <summary>
/// Tells which <c>style-name</c> expressions name only generated properties. Those always give the same style and do
/// nothing else, so a view can read them once.
/// </summary>
internal sealed class ConstantStyles(ClassDeclarationSyntax view, SemanticModel model)
{
    private readonly Dictionary<string, bool> known = [];

    // Names are bound as if at the top of the class, which spares binding the view's body. So no local may hide one.
    private readonly HashSet<string> locals =
    [
        .. view.DescendantTokens(node => node.ContainsDirectives || !IsRazors(node))
            .Where(token => token.IsKind(SyntaxKind.IdentifierToken) && token.Parent is not SimpleNameSyntax)
            .Select(token => token.ValueText),
    ];

    /// <summary>The expression's text without Razor's directives, if it is constant; otherwise null.</summary>
    public string? Text(ExpressionSyntax expression) =>
        IsConstant(expression) ? string.Concat(expression.DescendantTokens().Select(token => token.Text)) : null;

    // Most of a view's code is Razor's own, and not walking it saves much of the time that lowering takes.
    private static bool IsRazors(SyntaxNode node) =>
        node is ExpressionStatementSyntax or VariableDeclaratorSyntax
        && node.GetFirstToken().Text.StartsWith("__", StringComparison.Ordinal);

    private bool IsConstant(ExpressionSyntax expression) =>
        expression switch
        {
            IdentifierNameSyntax or MemberAccessExpressionSyntax => expression
                .DescendantNodes()
                .All(node => node is IdentifierNameSyntax or MemberAccessExpressionSyntax)
                && !locals.Contains(expression.GetFirstToken().ValueText)
                && IsGenerated(expression),
            ParenthesizedExpressionSyntax inner => IsConstant(inner.Expression),
            CollectionExpressionSyntax list => list.Elements.All(element =>
                element is ExpressionElementSyntax item && IsConstant(item.Expression)
            ),
            _ => expression.IsKind(SyntaxKind.NullLiteralExpression),
        };

    private bool IsGenerated(ExpressionSyntax name)
    {
        var text = name.ToString();
        return known.TryGetValue(text, out var result)
            ? result
            : known[text] =
                model
                    .GetSpeculativeSymbolInfo(
                        view.OpenBraceToken.Span.End,
                        name.WithoutTrivia(),
                        SpeculativeBindingOption.BindAsExpression
                    )
                    .Symbol
                    is IPropertySymbol { IsStatic: true } property
                && property
                    .GetAttributes()
                    .All(attribute => attribute.AttributeClass?.Name != nameof(ObsoleteAttribute))
                && property
                    .GetAttributes()
                    .Any(attribute => MemberReader.KindOf(attribute) is DeclaredAs.Css or DeclaredAs.Marker);
    }
}
