using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using StyleMiddleware.Compiler.Model;

namespace StyleMiddleware.Compiler.Chains;

internal static class ChainProjectReader
{
    // An edit leaves all other trees as they were.
    private static readonly ConditionalWeakTable<SyntaxTree, StrongBox<bool>> Candidates = new();

    public static ChainProject Read(Compilation compilation, CancellationToken cancellation)
    {
        if (compilation is not CSharpCompilation { LanguageVersion: >= LanguageVersion.CSharp10 })
        {
            return ChainProject.None;
        }

        var chains = compilation
            .SyntaxTrees.Where(MayHaveChains)
            .SelectMany(tree => ChainReader.Read(compilation.GetSemanticModel(tree), cancellation));
        return new([.. chains], OwnNames.HasSx(compilation), [.. OwnNames.Aliases(compilation)], CanHaveChains: true)
        {
            OwnSteps = OwnStepReader.Read(compilation),
        };
    }

    public static bool MayHaveChains(SyntaxTree tree) =>
        Candidates.GetValue(tree, static tree => new(ChainReader.MayHaveChains(tree.GetText().ToString()))).Value;
}
