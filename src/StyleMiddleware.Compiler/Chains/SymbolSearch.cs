using Microsoft.CodeAnalysis;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Compiler.Reading;

namespace StyleMiddleware.Compiler.Chains;

/// <summary>Finds symbols of a project and its libraries by name alone, where there is no code to bind.</summary>
internal static class SymbolSearch
{
    /// <summary>
    /// The types of a name, besides ours, that stand directly in a namespace and that the project can use.
    /// </summary>
    public static IEnumerable<INamedTypeSymbol> Types(Compilation compilation, string name) =>
        compilation
            .SourceModule.ReferencedAssemblySymbols.Where(assembly => !IsFramework(assembly.Name))
            .Prepend(compilation.Assembly)
            .Where(assembly => assembly.TypeNames.Contains(name))
            .SelectMany(assembly => TypesIn(assembly.GlobalNamespace))
            .Where(type => type.Name == name && type.Arity == 0)
            .Where(type => !type.IsFileLocal && !KnownSymbols.IsOurs(type, name))
            .Where(type => type.ContainingNamespace.ToDisplayString() != ScaleTable.Namespace)
            .Where(type => compilation.IsSymbolAccessibleWithin(type, compilation.Assembly));

    /// <summary>The members that a name such as <c>Styles.Card</c> may mean. A bare name may well be a local.</summary>
    public static IEnumerable<ISymbol> Members(Compilation compilation, string name)
    {
        if (!name.Contains("."))
        {
            return [];
        }

        var last = DottedName.Last(name);
        var owners = Types(compilation, DottedName.Last(DottedName.Parent(name)));
        return compilation
            .GetSymbolsWithName(last, SymbolFilter.Member)
            .Union(owners.SelectMany(type => type.GetMembers(last)), SymbolEqualityComparer.Default)
            .Where(member => DottedName.EndsWith(ChainOwners.FullName(member), name));
    }

    /// <summary>The text of the one constant that a name can mean; null if there is none.</summary>
    public static string? TextOfConstant(Compilation compilation, string name) =>
        Members(compilation, name).ToList() is [IFieldSymbol { ConstantValue: string text }]
            ? text
            : TextInScales(compilation, name);

    // A project's own Palette or Widths wins.
    private static string? TextInScales(Compilation compilation, string name) =>
        ScaleTable.FindConstant(name) is { } text && !Types(compilation, name.Split('.')[0]).Any() ? text : null;

    private static bool IsFramework(string assembly) =>
        assembly.StartsWith("System", StringComparison.Ordinal)
        || assembly.StartsWith("Microsoft.", StringComparison.Ordinal);

    /// <summary>The types that stand directly in a namespace, or in one below it.</summary>
    public static IEnumerable<INamedTypeSymbol> TypesIn(INamespaceSymbol space) =>
        space.GetTypeMembers().Concat(space.GetNamespaceMembers().SelectMany(TypesIn));
}
