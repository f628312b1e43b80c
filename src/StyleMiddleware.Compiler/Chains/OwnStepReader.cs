using Microsoft.CodeAnalysis;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Compiler.Reading;
using StyleMiddleware.Language.Chains;

namespace StyleMiddleware.Compiler.Chains;

internal static class OwnStepReader
{
    public static OwnSteps Read(Compilation compilation)
    {
        var steps = compilation
            .SourceModule.ReferencedAssemblySymbols.Where(IsStyledLibrary)
            .Prepend(compilation.Assembly)
            .SelectMany(assembly => SymbolSearch.TypesIn(assembly.GlobalNamespace))
            .Where(type => type.IsStatic)
            .SelectMany(ExtensionsIn)
            .Where(IsStep)
            .ToList();
        var names = steps.Select(step => step.Member.Name).Distinct().OrderBy(name => name, StringComparer.Ordinal);
        return new OwnSteps([.. names], steps.Exists(OverloadsForText));
    }

    private static bool IsStyledLibrary(IAssemblySymbol assembly) =>
        !LibraryReader.IsRunTime(assembly.Name)
        && assembly.Modules.Any(module => module.ReferencedAssemblies.Any(used => LibraryReader.IsRunTime(used.Name)));

    private static IEnumerable<Extension> ExtensionsIn(INamedTypeSymbol type)
    {
        var classic =
            from method in type.MightContainExtensionMethods ? type.GetMembers().OfType<IMethodSymbol>() : []
            where method is { IsExtensionMethod: true, Parameters.Length: > 0 }
            select new Extension(method, method.Parameters[0].Type);
        var inBlocks =
            from block in type.GetTypeMembers()
            where block.IsExtension
            from member in block.GetMembers()
            select new Extension(member, block.ExtensionParameter?.Type);
        return classic.Concat(inBlocks);
    }

    private static bool IsStep(Extension extension) =>
        KnownSymbols.IsOurs(extension.Receiver, ChainRoots.ChainType)
        || (
            IsText(extension.Receiver) && extension.Member.Name is nameof(TokenMath.Alpha) or nameof(TokenMath.Negated)
        );

    private static bool OverloadsForText(Extension step) =>
        StepTable.FindProperty(step.Member.Name) is not null
        && step.Member is IMethodSymbol method
        && method.Parameters.Any(parameter => IsText(parameter.Type));

    private static bool IsText(ITypeSymbol? type) => type?.SpecialType == SpecialType.System_String;

    private sealed record Extension(ISymbol Member, ITypeSymbol? Receiver);
}
