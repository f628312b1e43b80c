using Microsoft.CodeAnalysis;
using StyleMiddleware.Compiler.Model;

namespace StyleMiddleware.Compiler.Reading;

/// <summary>Recognises the run time's types and attributes in a user's code.</summary>
internal static class KnownSymbols
{
    public const string Namespace = "StyleMiddleware";
    public const string GlobalCssAttribute = $"{Namespace}.GlobalCssAttribute";

    private static readonly SymbolDisplayFormat NameFormat = new(
        typeQualificationStyle: SymbolDisplayTypeQualificationStyle.NameAndContainingTypesAndNamespaces
    );

    /// <summary>The attributes that declare a member, by their full names.</summary>
    public static IReadOnlyDictionary<string, DeclaredAs> MemberAttributes { get; } =
        new Dictionary<string, DeclaredAs>
        {
            [$"{Namespace}.CssAttribute"] = DeclaredAs.Css,
            [$"{Namespace}.MarkerAttribute"] = DeclaredAs.Marker,
            [$"{Namespace}.KeyframesAttribute"] = DeclaredAs.Keyframes,
            [$"{Namespace}.ViewTransitionAttribute"] = DeclaredAs.ViewTransition,
        };

    /// <summary>A type's name with its namespace, without type arguments; empty for null.</summary>
    public static string FullName(ITypeSymbol? type) => type?.ToDisplayString(NameFormat) ?? "";

    public static bool IsOurs(ITypeSymbol? type) => type?.ContainingNamespace?.Name == Namespace;

    public static bool IsOurs(ITypeSymbol? type, string name) =>
        type?.Name == name && FullName(type) == $"{Namespace}.{name}";

    public static bool IsStyleSet(ITypeSymbol? type) => IsOurs(type, "StyleSet");

    /// <summary>Whether it is a set or a chain, or a nullable chain.</summary>
    public static bool IsStyle(ITypeSymbol? type) =>
        type is INamedTypeSymbol { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T } nullable
            ? IsStyle(nullable.TypeArguments[0])
            : IsStyleSet(type) || IsOurs(type, "StyleChain");

    /// <summary>What an attribute declares; null if it is not one of <see cref="MemberAttributes"/>.</summary>
    public static DeclaredAs? KindOf(AttributeData attribute)
    {
        var type = attribute.AttributeClass;
        return IsOurs(type) && MemberAttributes.TryGetValue(FullName(type), out var kind) ? kind : null;
    }
}
