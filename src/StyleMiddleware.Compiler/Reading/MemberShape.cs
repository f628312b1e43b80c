using Microsoft.CodeAnalysis;
using StyleMiddleware.Compiler.Model;

namespace StyleMiddleware.Compiler.Reading;

/// <summary>Says what is wrong with a member's declaration, in words that follow its name.</summary>
internal static class MemberShape
{
    public const string SeveralAttributes =
        "can have only one of [Css], [Marker], [Keyframes] and [ViewTransition]. Declare one member for each.";

    public static string? Mistake(ISymbol symbol, DeclaredAs kind, Signature? signature)
    {
        var method = symbol as IMethodSymbol;
        if (method?.Parameters.FirstOrDefault(IsUnprintable) is { } parameter)
        {
            return $"cannot take '{parameter.Name}': a parameter must be one value, passed by value. "
                + "Use a number, string, bool, enum, Uri or other IFormattable.";
        }

        var type = kind is DeclaredAs.Keyframes or DeclaredAs.ViewTransition ? "CssName" : "StyleSet";
        var isStaticPartial = signature is not null && symbol.IsStatic;
        if (isStaticPartial && KnownSymbols.IsOurs(ResultOf(symbol), type))
        {
            return null;
        }

        var ending = method is null ? " { get; }" : "(…);";
        return $"must be declared as 'static partial {type} {symbol.Name}{ending}', without a body, in a partial type.";
    }

    /// <summary>The type that a read-only property or plain method gives; null for any other member.</summary>
    private static ITypeSymbol? ResultOf(ISymbol symbol) =>
        symbol switch
        {
            IPropertySymbol { SetMethod: null, GetMethod: not null, ReturnsByRef: false } property => property.Type,
            IMethodSymbol { IsGenericMethod: false, ReturnsByRef: false } method => method.ReturnType,
            _ => null,
        };

    private static bool IsUnprintable(IParameterSymbol parameter) =>
        parameter.RefKind is RefKind.Ref or RefKind.Out
        || parameter.Type.IsRefLikeType
        || parameter.Type.TypeKind is TypeKind.Pointer or TypeKind.Array or TypeKind.Delegate
        || KnownSymbols.IsStyleSet(parameter.Type);
}
