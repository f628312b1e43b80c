using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Compiler.Reading;

namespace StyleMiddleware.Compiler.Chains;

/// <summary>
/// Finds the member whose whole value a chain is, so that other chains and people can know it by name.
/// </summary>
internal static class ChainOwners
{
    public static ChainOwner? Of(ExpressionSyntax chain, ChainSyntax syntax, SemanticModel model)
    {
        var member = DeclarationAround(chain) is { } declaration ? model.GetDeclaredSymbol(declaration) : null;
        if (member is not (IPropertySymbol or IFieldSymbol or IMethodSymbol { MethodKind: MethodKind.Ordinary }))
        {
            return null;
        }

        var receiver = model.GetSymbolInfo(syntax.First).Symbol as IParameterSymbol;
        var parameters = (member as IMethodSymbol)?.Parameters ?? [];
        var isAbbreviation = receiver is not null && IsExtended(receiver);
        var given = isAbbreviation ? parameters.Where(parameter => !IsExtended(parameter)) : parameters;
        return new ChainOwner(FullName(member), isAbbreviation, [.. given.Select(parameter => parameter.Name)]);
    }

    public static string FullName(ISymbol member)
    {
        var type = member.ContainingType is { IsExtension: true } block ? block.ContainingType : member.ContainingType;
        return $"{KnownSymbols.FullName(type)}.{member.Name}";
    }

    private static SyntaxNode? DeclarationAround(ExpressionSyntax chain) =>
        chain.Parent switch
        {
            EqualsValueClauseSyntax or ArrowExpressionClauseSyntax => WithoutAccessor(chain.Parent.Parent),
            ReturnStatementSyntax { Parent: BlockSyntax { Statements.Count: 1 } body } => WithoutAccessor(body.Parent),
            _ => null,
        };

    private static SyntaxNode? WithoutAccessor(SyntaxNode? node) =>
        node is AccessorDeclarationSyntax ? node.Parent?.Parent : node;

    private static bool IsExtended(IParameterSymbol parameter) =>
        parameter
            is { ContainingSymbol: INamedTypeSymbol { IsExtension: true } }
                or { Ordinal: 0, ContainingSymbol: IMethodSymbol { IsExtensionMethod: true } };
}
