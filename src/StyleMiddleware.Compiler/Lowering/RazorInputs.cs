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

    public GeneratorRunResult Run(ISourceGenerator generator, CancellationToken cancellation)
    {
        var driver = CSharpGeneratorDriver.Create([generator], Files, ParseOptions, Options);
        return driver.RunGenerators(Compilation, cancellation).GetRunResult().Results[0];
    }
}
