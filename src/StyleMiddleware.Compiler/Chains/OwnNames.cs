using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static StyleMiddleware.Compiler.Chains.SymbolSearch;

namespace StyleMiddleware.Compiler.Chains;

/// <summary>
/// Finds what a project already calls by one of our newer names, so that our usings stay out of its way.
/// </summary>
internal static class OwnNames
{
    public const string ComponentBase = "StyledComponent";

    private const string TokensAttribute = "ThemeTokensAttribute";
    private const string FileAttribute = "CssFileAttribute";
    private const string AllowsAttribute = "StyleAllowsAttribute";

    private static readonly string[] Attributes = [TokensAttribute, FileAttribute, AllowsAttribute];
    private static readonly string[] NewerTypes = [ChainRoots.ChainType, ComponentBase, .. Attributes];

    public static bool HasSx(Compilation compilation) =>
        Types(compilation, StepTable.Start).Any() || Usings(compilation).Any(import => BringsSx(import, compilation));

    /// <summary>An alias wins over every type that a using brings, so it settles which of two is meant.</summary>
    public static IEnumerable<string> Aliases(Compilation compilation)
    {
        foreach (var name in NewerTypes)
        {
            // A type outside any namespace wins already, and C# forbids an alias beside it.
            if (
                Types(compilation, name).ToList() is [{ ContainingNamespace.IsGlobalNamespace: false } own]
                && !HasAlias(compilation, name)
            )
            {
                yield return $"{name} = {own.ToDisplayString(SymbolDisplayFormat.FullyQualifiedFormat)}";
            }
        }

        // [ThemeTokens] must find only one attribute, with or without the suffix.
        foreach (var name in Attributes)
        {
            var hasBareAttribute = Types(compilation, name.Replace(nameof(Attribute), "")).Any(IsAttribute);
            if (hasBareAttribute && !Types(compilation, name).Any() && !HasAlias(compilation, name))
            {
                yield return $"{name} = global::System.Object";
            }
        }
    }

    /// <summary>Whether C# that can be seen already gives a name a meaning of its own.</summary>
    public static bool IsTaken(Compilation compilation, string name) =>
        Types(compilation, name).Any() || HasAlias(compilation, name);

    private static bool IsAttribute(INamedTypeSymbol type) =>
        type.BaseType is { } parent && (parent.Name == nameof(Attribute) || IsAttribute(parent));

    // A using inside a namespace wins over a global one anyway.
    private static IEnumerable<UsingDirectiveSyntax> Usings(Compilation compilation) =>
        compilation.SyntaxTrees.SelectMany(tree => ((CompilationUnitSyntax)tree.GetRoot()).Usings);

    private static bool HasAlias(Compilation compilation, string name) =>
        Usings(compilation).Any(import => import.Alias?.Name.Identifier.ValueText == name);

    private static bool BringsSx(UsingDirectiveSyntax import, Compilation compilation)
    {
        if (import.Alias is not null)
        {
            return import.Alias.Name.Identifier.ValueText == StepTable.Start;
        }

        var isStatic = import.StaticKeyword.RawKind != 0;
        var model = isStatic ? compilation.GetSemanticModel(import.SyntaxTree) : null;
        var type = model?.GetSymbolInfo(import.NamespaceOrType).Symbol as ITypeSymbol;
        return type?.GetMembers(StepTable.Start).Any(member => !ChainRoots.IsOurSx(member)) == true;
    }
}
