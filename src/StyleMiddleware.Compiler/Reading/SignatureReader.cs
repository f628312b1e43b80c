using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using StyleMiddleware.Compiler.Model;

namespace StyleMiddleware.Compiler.Reading;

/// <summary>
/// Spells the other half of a partial member. Even a member of the wrong shape gets one, so that our error is the only
/// one.
/// </summary>
internal static class SignatureReader
{
    private static readonly SymbolDisplayFormat TypeFormat =
        SymbolDisplayFormat.FullyQualifiedFormat.AddMiscellaneousOptions(
            SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier
        );

    /// <summary>Null if generated code cannot implement the member.</summary>
    public static Signature? Read(ISymbol symbol, SyntaxNode node)
    {
        var types = node.Ancestors().OfType<TypeDeclarationSyntax>().Reverse().ToList();
        if (types.Count == 0 || !types.TrueForAll(CanBeExtended) || HeadOf(symbol, node) is not { } head)
        {
            return null;
        }

        return new Signature(NamespaceOf(symbol), [.. types.Select(HeadOf)], head, AccessorsOf(node));
    }

    /// <summary>
    /// The heads of a type's namespace, outer types and itself; null if generated code cannot add to it.
    /// </summary>
    public static EquatableArray<string>? ReadContainers(ISymbol symbol, TypeDeclarationSyntax type)
    {
        var types = type.AncestorsAndSelf().OfType<TypeDeclarationSyntax>().Reverse().ToList();
        string[] space = NamespaceOf(symbol) is { Length: > 0 } name ? ["namespace " + name] : [];
        return types.TrueForAll(CanBeExtended) ? [.. space, .. types.Select(HeadOf)] : null;
    }

    private static string NamespaceOf(ISymbol symbol) =>
        symbol.ContainingNamespace.IsGlobalNamespace ? "" : symbol.ContainingNamespace.ToDisplayString();

    private static bool CanBeExtended(TypeDeclarationSyntax type) =>
        type.Modifiers.Any(SyntaxKind.PartialKeyword) && !type.Modifiers.Any(SyntaxKind.FileKeyword);

    private static string HeadOf(TypeDeclarationSyntax type)
    {
        var isRecordStruct = type is RecordDeclarationSyntax { ClassOrStructKeyword.Text: "struct" };
        var keyword = isRecordStruct ? "record struct" : type.Keyword.Text;
        return $"partial {keyword} {type.Identifier.Text}{type.TypeParameterList}";
    }

    private static string? HeadOf(ISymbol symbol, SyntaxNode node) =>
        symbol switch
        {
            IPropertySymbol { IsPartialDefinition: true, PartialImplementationPart: null } property
                when node is PropertyDeclarationSyntax syntax => Declare(
                syntax.Modifiers,
                property.Type,
                syntax.Identifier.Text
            ),
            IMethodSymbol { IsPartialDefinition: true, PartialImplementationPart: null } method
                when node is MethodDeclarationSyntax syntax => MethodHead(method, syntax),
            _ => null,
        };

    private static string MethodHead(IMethodSymbol method, MethodDeclarationSyntax syntax)
    {
        var start = Declare(syntax.Modifiers, method.ReturnType, syntax.Identifier.Text);
        var parameters = method.Parameters.Zip(syntax.ParameterList.Parameters, (parameter, written) =>
            Declare(written.Modifiers, parameter.Type, "@" + parameter.Name)
        );
        return $"{start}{syntax.TypeParameterList}({string.Join(", ", parameters)})";
    }

    private static EquatableArray<string> AccessorsOf(SyntaxNode node) =>
        node is PropertyDeclarationSyntax { AccessorList: { } list }
            ? [.. list.Accessors.Select(accessor => Words(accessor.Modifiers) + accessor.Keyword.Text)]
            : [];

    private static string Declare(SyntaxTokenList modifiers, ITypeSymbol type, string name) =>
        $"{Words(modifiers)}{type.ToDisplayString(TypeFormat)} {name}";

    private static string Words(SyntaxTokenList modifiers) =>
        string.Concat(modifiers.Select(modifier => modifier.Text + " "));
}
