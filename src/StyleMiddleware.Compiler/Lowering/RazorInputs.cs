using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace StyleMiddleware.Compiler.Lowering;

/// <summary>All that the compiler would have given Razor's generator.</summary>
internal sealed record RazorInputs(Compilation Compilation, AnalyzerConfigOptionsProvider Options)
{
    public ImmutableArray<AdditionalText> Files { get; init; } = [];

    public CSharpParseOptions ParseOptions { get; init; } = CSharpParseOptions.Default;

    /// <exception cref="InvalidOperationException">The generator failed.</exception>
    public GeneratorRunResult Run(ISourceGenerator generator, CancellationToken cancellation)
    {
        var driver = CSharpGeneratorDriver.Create([generator], Files, ParseOptions, Options);
        var result = driver.RunGenerators(Compilation, cancellation).GetRunResult().Results[0];
        if (result.Exception is { } failure)
        {
            throw new InvalidOperationException($"Razor's generator failed: {failure.GetBaseException().Message}");
        }

        return result;
    }
}
