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
    private readonly Dictionary<string, bool> isGeneratedByName = [];

    // Names are bound as if at the top of the class, which spares binding the view's body. So no local may hide one.
    private readonly HashSet<string> locals = [.. DeclaredNames(view)];

    /// <summary>The expression's text without Razor's directives, if it is constant; otherwise null.</summary>
    public string? Text(ExpressionSyntax expression) =>
        IsConstant(expression) ? string.Concat(expression.DescendantTokens().Select(token => token.Text)) : null;

    private static IEnumerable<string> DeclaredNames(ClassDeclarationSyntax view) =>
        view.DescendantTokens(node => node.ContainsDirectives || !IsRazors(node))
            .Where(token => token.IsKind(SyntaxKind.IdentifierToken) && token.Parent is not SimpleNameSyntax)
            .Select(token => token.ValueText);

    // Most of a view's code is Razor's own, and not walking it saves much of the time that lowering takes.
    private static bool IsRazors(SyntaxNode node) =>
        node is ExpressionStatementSyntax or VariableDeclaratorSyntax
        && node.GetFirstToken().Text.StartsWith("__", StringComparison.Ordinal);

    private static bool IsNamePart(SyntaxNode node) => node is IdentifierNameSyntax or MemberAccessExpressionSyntax;

    private static bool IsGeneratedStyle(ISymbol? symbol)
    {
        if (symbol is not IPropertySymbol { IsStatic: true })
        {
            return false;
        }

        // The warning for an obsolete member must point into the view, so such a member is read where it stands.
        var attributes = symbol.GetAttributes();
        var isObsolete = attributes.Any(attribute => attribute.AttributeClass?.Name == nameof(ObsoleteAttribute));
        var isStyle = attributes.Any(attribute =>
            KnownSymbols.KindOf(attribute) is DeclaredAs.Css or DeclaredAs.Marker
        );
        return isStyle && !isObsolete;
    }

    private bool IsConstant(ExpressionSyntax expression) =>
        expression switch
        {
            IdentifierNameSyntax or MemberAccessExpressionSyntax => IsConstantName(expression),
            ParenthesizedExpressionSyntax inner => IsConstant(inner.Expression),
            CollectionExpressionSyntax list => list.Elements.All(IsConstantElement),
            _ => expression.IsKind(SyntaxKind.NullLiteralExpression),
        };

    private bool IsConstantElement(CollectionElementSyntax element) =>
        element is ExpressionElementSyntax item && IsConstant(item.Expression);

    private bool IsConstantName(ExpressionSyntax name)
    {
        if (!name.DescendantNodes().All(IsNamePart) || locals.Contains(name.GetFirstToken().ValueText))
        {
            return false;
        }

        var text = name.ToString();
        if (!isGeneratedByName.TryGetValue(text, out var isGenerated))
        {
            isGenerated = IsGeneratedStyle(Bind(name));
            isGeneratedByName[text] = isGenerated;
        }

        return isGenerated;
    }

    private ISymbol? Bind(ExpressionSyntax name)
    {
        const SpeculativeBindingOption AsExpression = SpeculativeBindingOption.BindAsExpression;
        var topOfClass = view.OpenBraceToken.Span.End;
        return model.GetSpeculativeSymbolInfo(topOfClass, name.WithoutTrivia(), AsExpression).Symbol;
    }
}
