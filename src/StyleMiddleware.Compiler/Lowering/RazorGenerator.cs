using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace StyleMiddleware.Compiler.Lowering;

/// <summary>Loads the SDK's Razor generator.</summary>
internal static class RazorGenerator
{
    private const string TypeName = "Microsoft.NET.Sdk.Razor.SourceGenerators.RazorSourceGenerator";

    // One compiler server builds many projects, and they need not all use the same Razor.
    private static readonly ConcurrentDictionary<string, Lazy<FolderLoader>> Loaders = new();

    /// <param name="pathFile">A file, written by our targets, that holds the path of Razor's assembly.</param>
    /// <param name="cancellation">Ends the wait for that file.</param>
    /// <exception cref="InvalidOperationException">It does not load, or is not the generator that we know.</exception>
    public static ISourceGenerator Load(AdditionalText pathFile, CancellationToken cancellation)
    {
        var path = pathFile.GetText(cancellation)?.ToString().Trim() ?? "";
        var loader = Loaders.GetOrAdd(Path.GetDirectoryName(path), folder => new(() => new FolderLoader(folder)));
        var assembly = new AnalyzerFileReference(path, loader.Value);

        string? failure = null;
        assembly.AnalyzerLoadFailed += (_, problem) => failure ??= problem.Exception?.Message ?? problem.Message;
        var generators = assembly.GetGenerators(LanguageNames.CSharp);
        if (failure is not null)
        {
            throw new InvalidOperationException($"Razor's generator did not load: {failure}");
        }

        // The compiler will not see this assembly, so any other generator in it would be lost.
        var names = string.Join(", ", generators.Select(generator => generator.GetGeneratorType().FullName));
        if (names != TypeName)
        {
            throw new InvalidOperationException($"Razor's assembly has the generators [{names}], not [{TypeName}].");
        }

        return generators[0];
    }
}
