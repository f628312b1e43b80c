using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using StyleMiddleware.Compiler.Reading;

namespace StyleMiddleware.Compiler.Views;

/// <summary>Reads the calls that build a render tree, whether Razor or a person wrote them.</summary>
internal static class RenderTreeCalls
{
    private const string Builder = "Microsoft.AspNetCore.Components.Rendering.RenderTreeBuilder";

    public static bool AddsAttribute(IMethodSymbol method) =>
        method is { Name: "AddAttribute" or "AddComponentParameter", Parameters.Length: 3 }
        && KnownSymbols.FullName(method.ContainingType) == Builder;

    /// <summary>
    /// The <c>OpenComponent</c> or <c>OpenElement</c> that an attribute follows; null if none is in sight.
    /// </summary>
    public static InvocationExpressionSyntax? OpenerOf(SyntaxNode attribute) =>
        ExpressionsBefore(attribute)
            .OfType<InvocationExpressionSyntax>()
            .FirstOrDefault(call => NameOf(call) is "OpenComponent" or "OpenElement");

    /// <summary>The component that an attribute is for; null for an element, or where the build cannot tell.</summary>
    public static ITypeSymbol? ComponentOf(SyntaxNode attribute, SemanticModel model)
    {
        var type = OpenerOf(attribute) switch
        {
            { Expression: MemberAccessExpressionSyntax { Name: GenericNameSyntax name } } =>
                name.TypeArgumentList.Arguments[0],
            { ArgumentList.Arguments: [_, { Expression: TypeOfExpressionSyntax named }] } => named.Type,
            _ => null,
        };
        return type is null ? null : model.GetTypeInfo(type).Type;
    }

    /// <summary>The parameter that an attribute sets. Blazor matches names in any case.</summary>
    public static IPropertySymbol? ParameterOf(ITypeSymbol component, string name) =>
        WithBases(component)
            .SelectMany(type => type.GetMembers().OfType<IPropertySymbol>())
            .FirstOrDefault(property =>
                property.Name.Equals(name, StringComparison.OrdinalIgnoreCase) && IsParameter(property)
            );

    public static bool IsParameter(IPropertySymbol property) =>
        property.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == "ParameterAttribute");

    public static IEnumerable<ITypeSymbol> WithBases(ITypeSymbol? type)
    {
        for (; type is not null; type = type.BaseType)
        {
            yield return type;
        }
    }

    public static string? NameOf(InvocationExpressionSyntax call) =>
        (call.Expression as MemberAccessExpressionSyntax)?.Name.Identifier.Text;

    /// <summary>The expression statements before a node in its block and those around that, nearest first.</summary>
    public static IEnumerable<ExpressionSyntax> ExpressionsBefore(SyntaxNode node) =>
        from statement in node.Ancestors().OfType<StatementSyntax>()
        let siblings = (statement.Parent as BlockSyntax)?.Statements ?? []
        from earlier in siblings
            .TakeWhile(sibling => sibling != statement)
            .Reverse()
            .OfType<ExpressionStatementSyntax>()
        select earlier.Expression;
}
