using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Language.Compiling;

namespace StyleMiddleware.Compiler.Reading;

/// <summary>Reads a member that has one of our attributes.</summary>
internal static class MemberReader
{
    public const string GlobalCss = "StyleMiddleware.GlobalCssAttribute";

    private static readonly SymbolDisplayFormat TypeFormat =
        SymbolDisplayFormat.FullyQualifiedFormat.AddMiscellaneousOptions(
            SymbolDisplayMiscellaneousOptions.IncludeNullableReferenceTypeModifier
        );

    private static readonly SymbolDisplayFormat NameFormat = new(
        typeQualificationStyle: SymbolDisplayTypeQualificationStyle.NameAndContainingTypesAndNamespaces
    );

    public static IReadOnlyDictionary<string, DeclaredAs> Attributes { get; } =
        new Dictionary<string, DeclaredAs>
        {
            ["StyleMiddleware.CssAttribute"] = DeclaredAs.Css,
            ["StyleMiddleware.MarkerAttribute"] = DeclaredAs.Marker,
            ["StyleMiddleware.KeyframesAttribute"] = DeclaredAs.Keyframes,
            ["StyleMiddleware.ViewTransitionAttribute"] = DeclaredAs.ViewTransition,
        };

    public static string NameOf(ISymbol? type) => type?.ToDisplayString(NameFormat) ?? "";

    public static DeclaredAs? KindOf(AttributeData attribute) =>
        attribute.AttributeClass is { ContainingNamespace.Name: "StyleMiddleware" } type
        && Attributes.TryGetValue(NameOf(type), out var kind)
            ? kind
            : null;

    public static CssSource? ReadCss(AttributeData attribute, SemanticModel model) =>
        attribute.ApplicationSyntaxReference?.GetSyntax() is AttributeSyntax syntax
            ? StringLiterals.Read(
                syntax,
                attribute.ConstructorArguments.FirstOrDefault()
                    is { Kind: TypedConstantKind.Primitive, Value: string css }
                    ? css
                    : null,
                model
            )
            : null;

    public static EquatableArray<Parameter> Parameters(ISymbol symbol) =>
        [
            .. (symbol as IMethodSymbol)?.Parameters.Select(parameter => new Parameter(
                parameter.Name,
                parameter.Ordinal,
                KindOf(parameter.Type)
            ))
                ?? [],
        ];

    public static StyleDeclaration? Read(ISymbol symbol, SyntaxNode node, AttributeData attribute, SemanticModel model)
    {
        // With two of our attributes, the first one reads the member and reports the second.
        var ours = symbol.GetAttributes().Where(other => KindOf(other) is not null).ToList();
        if (
            KindOf(attribute) is not { } kind
            || (ours.Count > 1 && KindOf(ours[0]) != kind)
            || ReadCss(attribute, model) is not { } css
        )
        {
            return null;
        }

        var signature = SignatureOf(symbol, node);
        var mistake =
            ours.Count > 1
                ? "can have only one of [Css], [Marker], [Keyframes] and [ViewTransition]. Declare one member for each."
                : Mistake(symbol, kind, signature);
        return new StyleDeclaration(
            symbol is IMethodSymbol ? DeclaredAs.Method : kind,
            NameOf(symbol.ContainingType),
            symbol.Name,
            symbol.DeclaredAccessibility == Accessibility.Public
                && Containers(symbol).All(type => type.DeclaredAccessibility == Accessibility.Public),
            css,
            Parameters(symbol),
            signature,
            mistake is null
                ? null
                : new Finding(
                    Diagnostics.WrongShape,
                    FileSpan.Of(symbol.Locations.FirstOrDefault() ?? node.GetLocation()),
                    $"'{symbol.Name}' {mistake}"
                )
        );
    }

    private static string? Mistake(ISymbol symbol, DeclaredAs kind, Signature? signature)
    {
        var type = kind is DeclaredAs.Keyframes or DeclaredAs.ViewTransition ? "CssName" : "StyleSet";
        if (symbol is IMethodSymbol method && method.Parameters.FirstOrDefault(IsUnprintable) is { } parameter)
        {
            return $"cannot take '{parameter.Name}': a parameter must be one value, passed by value. Use a number, string, bool, enum, Uri or other IFormattable.";
        }

        var isRight =
            signature is not null
            && symbol.IsStatic
            && symbol switch
            {
                IPropertySymbol { SetMethod: null, GetMethod: not null, ReturnsByRef: false } property => NameOf(
                    property.Type
                )
                    == "StyleMiddleware." + type,
                IMethodSymbol { IsGenericMethod: false, ReturnsByRef: false } style => NameOf(style.ReturnType)
                    == "StyleMiddleware." + type,
                _ => false,
            };
        return isRight
            ? null
            : $"must be declared as 'static partial {type} {symbol.Name}{(symbol is IMethodSymbol ? "(…);" : " { get; }")}', without a body, in a partial type.";
    }

    private static bool IsUnprintable(IParameterSymbol parameter) =>
        parameter.RefKind is RefKind.Ref or RefKind.Out
        || parameter.Type
            is { IsRefLikeType: true }
                or { TypeKind: TypeKind.Pointer or TypeKind.Array or TypeKind.Delegate }
        || NameOf(parameter.Type) == "StyleMiddleware.StyleSet";

    private static ParameterKind KindOf(ITypeSymbol type) =>
        type switch
        {
            INamedTypeSymbol { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T } nullable => KindOf(
                nullable.TypeArguments[0]
            ),
            { TypeKind: TypeKind.Enum }
            or {
                SpecialType: SpecialType.System_Boolean
                    or (>= SpecialType.System_SByte and <= SpecialType.System_Double)
            } => ParameterKind.Simple,
            _ => NameOf(type) switch
            {
                "System.Uri" => ParameterKind.Url,
                "System.Guid" => ParameterKind.Simple,
                _ => ParameterKind.Text,
            },
        };

    // Any partial member gets an implementation, even one of the wrong shape, so that our error is the only one.
    private static Signature? SignatureOf(ISymbol symbol, SyntaxNode node)
    {
        var types = node.Ancestors().OfType<TypeDeclarationSyntax>().Reverse().ToList();
        if (
            types.Count == 0
            || !types.TrueForAll(type =>
                type.Modifiers.Any(SyntaxKind.PartialKeyword) && !type.Modifiers.Any(SyntaxKind.FileKeyword)
            )
        )
        {
            return null;
        }

        static string Words(SyntaxTokenList modifiers) =>
            string.Concat(modifiers.Select(modifier => modifier.Text + " "));
        (string Head, EquatableArray<string> Accessors)? member = (symbol, node) switch
        {
            (
                IPropertySymbol { IsPartialDefinition: true, PartialImplementationPart: null } property,
                PropertyDeclarationSyntax syntax
            ) => (
                $"{Words(syntax.Modifiers)}{property.Type.ToDisplayString(TypeFormat)} {syntax.Identifier.Text}",
                [
                    .. syntax.AccessorList?.Accessors.Select(accessor =>
                        Words(accessor.Modifiers) + accessor.Keyword.Text
                    )
                        ?? [],
                ]
            ),
            (
                IMethodSymbol { IsPartialDefinition: true, PartialImplementationPart: null } method,
                MethodDeclarationSyntax syntax
            ) => (
                $"{Words(syntax.Modifiers)}{method.ReturnType.ToDisplayString(TypeFormat)} {syntax.Identifier.Text}{syntax.TypeParameterList}("
                    + string.Join(
                        ", ",
                        method.Parameters.Zip(syntax.ParameterList.Parameters, (parameter, written) =>
                            $"{Words(written.Modifiers)}{parameter.Type.ToDisplayString(TypeFormat)} @{parameter.Name}"
                        )
                    )
                    + ")",
                []
            ),
            _ => null,
        };
        return member is not var (head, accessors)
            ? null
            : new Signature(
                symbol.ContainingNamespace.IsGlobalNamespace ? "" : symbol.ContainingNamespace.ToDisplayString(),
                [
                    .. types.Select(type =>
                        $"partial {type.Keyword.Text} {(type is RecordDeclarationSyntax { ClassOrStructKeyword.Text: "struct" } ? "struct " : "")}{type.Identifier.Text}{type.TypeParameterList}"
                    ),
                ],
                head,
                accessors
            );
    }

    private static IEnumerable<INamedTypeSymbol> Containers(ISymbol symbol) =>
        symbol.ContainingType is { } type ? Containers(type).Append(type) : [];
}
