using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using StyleMiddleware.Compiler.Reading;

namespace StyleMiddleware.Compiler.Lowering;

/// <summary>
/// Tells which of a view's <c>style-name</c> expressions are constant, so that it can read them once.
/// </summary>
internal sealed class ConstantStyles
{
    private readonly Dictionary<string, ISymbol?> symbolsByName = [];
    private readonly SemanticModel model;
    private readonly int topOfClass;
    private readonly ConstantExpressions expressions;

    // Names are bound as if at the top of the class, which spares binding the view's body. So no local may hide one.
    private readonly HashSet<string> locals;

    public ConstantStyles(ClassDeclarationSyntax view, SemanticModel model)
    {
        this.model = model;
        topOfClass = view.OpenBraceToken.Span.End;
        locals = [.. DeclaredNames(view)];
        expressions = new ConstantExpressions(model, topOfClass, Bind);
    }

    public bool IsConstant(ExpressionSyntax expression) =>
        !expression.DescendantTokens().Any(NamesLocal) && expressions.IsConstant(expression);

    /// <summary>The expression's text, if it is constant; otherwise null.</summary>
    public string? Text(ExpressionSyntax expression)
    {
        if (!IsConstant(expression))
        {
            return null;
        }

        // What may not compile keeps Razor's directives, so that its errors name the view.
        return IsSureToCompile(expression)
            ? string.Concat(expression.DescendantTokens().Select(token => token.Text))
            : $"\n{expression.ToFullString()}\n#line hidden\n#nullable disable\n";
    }

    private static IEnumerable<string> DeclaredNames(ClassDeclarationSyntax view) =>
        view.DescendantTokens(node => node.ContainsDirectives || !IsRazors(node))
            .Where(token => token.IsKind(SyntaxKind.IdentifierToken) && token.Parent is not SimpleNameSyntax)
            .Select(token => token.ValueText);

    // Most of a view's code is Razor's own, and not walking it saves much of the time that lowering takes.
    private static bool IsRazors(SyntaxNode node) =>
        node is ExpressionStatementSyntax or VariableDeclaratorSyntax
        && node.GetFirstToken().Text.StartsWith("__", StringComparison.Ordinal);

    private bool NamesLocal(SyntaxToken token) =>
        token.Parent is IdentifierNameSyntax name
        && (name.Parent as MemberAccessExpressionSyntax)?.Name != name
        && locals.Contains(token.ValueText);

    private bool IsSureToCompile(ExpressionSyntax expression) =>
        expression switch
        {
            CollectionExpressionSyntax list => list
                .Elements.OfType<ExpressionElementSyntax>()
                .All(item => IsSureToCompile(item.Expression)),
            IdentifierNameSyntax or MemberAccessExpressionSyntax => KnownSymbols.IsStyleSet(
                (Bind(expression) as IPropertySymbol)?.Type
            ),
            _ => expression.IsKind(SyntaxKind.NullLiteralExpression),
        };

    private ISymbol? Bind(ExpressionSyntax name)
    {
        const SpeculativeBindingOption AsExpression = SpeculativeBindingOption.BindAsExpression;
        var text = name.ToString();
        if (!symbolsByName.TryGetValue(text, out var symbol))
        {
            symbol = model.GetSpeculativeSymbolInfo(topOfClass, name.WithoutTrivia(), AsExpression).Symbol;
            symbolsByName[text] = symbol;
        }

        return symbol;
    }
}
