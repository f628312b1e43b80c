using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Language.Compiling;

namespace StyleMiddleware.Compiler.Reading;

/// <summary>Reads a member that has one of our attributes.</summary>
internal static class MemberReader
{
    public static StyleDeclaration? Read(ISymbol symbol, SyntaxNode node, AttributeData attribute, SemanticModel model)
    {
        // With two of our attributes, the first one reads the member and reports the second.
        var kinds = symbol.GetAttributes().Select(KnownSymbols.KindOf).OfType<DeclaredAs>().ToList();
        var hasSeveral = kinds.Count > 1;
        if (KnownSymbols.KindOf(attribute) is not { } kind || (hasSeveral && kinds[0] != kind))
        {
            return null;
        }

        if (ReadCss(attribute, model) is not { } css)
        {
            return null;
        }

        var signature = SignatureReader.Read(symbol, node);
        var mistake = hasSeveral ? MemberShape.SeveralAttributes : MemberShape.Mistake(symbol, kind, signature);
        return new StyleDeclaration(
            symbol is IMethodSymbol ? DeclaredAs.Method : kind,
            KnownSymbols.FullName(symbol.ContainingType),
            symbol.Name,
            IsShared(symbol),
            css,
            ParametersOf(symbol),
            signature,
            mistake is null ? null : Report(symbol, node, mistake)
        );
    }

    public static CssSource? ReadCss(AttributeData attribute, SemanticModel model)
    {
        if (attribute.ApplicationSyntaxReference?.GetSyntax() is not AttributeSyntax syntax)
        {
            return null;
        }

        var argument = attribute.ConstructorArguments.FirstOrDefault();
        var css = argument.Kind == TypedConstantKind.Primitive ? argument.Value as string : null;
        if (css is null && syntax.ArgumentList?.Arguments is [var written])
        {
            css = ConstantText.Of(written.Expression, model);
        }

        return StringLiterals.Read(syntax, css, model);
    }

    private static Finding Report(ISymbol symbol, SyntaxNode node, string mistake)
    {
        var name = symbol.Locations.FirstOrDefault() ?? node.GetLocation();
        return new Finding(Diagnostics.WrongShape, FileSpan.Of(name), $"'{symbol.Name}' {mistake}");
    }

    public static bool IsShared(ISymbol symbol) =>
        symbol.DeclaredAccessibility == Accessibility.Public
        && (symbol.ContainingType is null || IsShared(symbol.ContainingType));

    private static EquatableArray<Parameter> ParametersOf(ISymbol symbol) =>
        symbol is IMethodSymbol method ? [.. method.Parameters.Select(ReadParameter)] : [];

    private static Parameter ReadParameter(IParameterSymbol parameter) =>
        new(parameter.Name, parameter.Ordinal, KindOf(parameter.Type));

    private static ParameterKind KindOf(ITypeSymbol type)
    {
        if (type is INamedTypeSymbol { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T } nullable)
        {
            return KindOf(nullable.TypeArguments[0]);
        }

        var isNumber = type.SpecialType is >= SpecialType.System_SByte and <= SpecialType.System_Double;
        if (isNumber || type.SpecialType == SpecialType.System_Boolean || type.TypeKind == TypeKind.Enum)
        {
            return ParameterKind.Simple;
        }

        return KnownSymbols.FullName(type) switch
        {
            "System.Uri" => ParameterKind.Url,
            "System.Guid" => ParameterKind.Simple,
            _ => ParameterKind.Text,
        };
    }
}
