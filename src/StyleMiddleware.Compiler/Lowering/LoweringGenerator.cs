using System.Collections.Immutable;
using System.Reflection;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;
using StyleMiddleware.Compiler.Model;

namespace StyleMiddleware.Compiler.Lowering;

/// <summary>
/// Stands in for the SDK's Razor generator when views are lowered: it runs that generator on the original files and
/// rewrites the C# that it makes. So Razor itself decides which elements have which tag helpers, and its #line
/// directives and checksums still name the user's files.
/// </summary>
[Generator(LanguageNames.CSharp)]
internal sealed class LoweringGenerator : IIncrementalGenerator
{
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        // Empty unless lowering is on, which it never is in an editor, so no edit there pays for depending on everything.
        var razor = context.AnalyzerConfigOptionsProvider.SelectMany(
            (options, _) => options.RazorCompiler() is { } path ? new[] { (path, options) } : []
        );
        context.RegisterSourceOutput(
            razor
                .Combine(context.CompilationProvider)
                .Combine(context.AdditionalTextsProvider.Collect())
                .Combine(context.ParseOptionsProvider),
            (output, all) =>
            {
                var ((((path, options), compilation), files), parseOptions) = all;
                try
                {
                    Run(output, Load(path), options, compilation, files, (CSharpParseOptions)parseOptions);
                }
                catch (Exception exception) when (exception is not OperationCanceledException)
                {
                    // The compiler would only warn, and build an app without views.
                    output.ReportDiagnostic(
                        new Finding(
                            Diagnostics.CannotBuild,
                            null,
                            $"Views could not be lowered: {exception.GetBaseException().Message} Set <AtomicStylesLowering>false</AtomicStylesLowering> to build without it."
                        ).ToDiagnostic(null)
                    );
                }
            }
        );
    }

#pragma warning disable RS1035 // The compiler was told not to load this assembly, so it falls to us.
    private static ISourceGenerator Load(string path) =>
        (
            (IIncrementalGenerator)
                Activator.CreateInstance(
                    Assembly
                        .LoadFrom(path)
                        .GetType("Microsoft.NET.Sdk.Razor.SourceGenerators.RazorSourceGenerator", throwOnError: true)
                )
        ).AsSourceGenerator();
#pragma warning restore RS1035

    private static void Run(
        SourceProductionContext output,
        ISourceGenerator razor,
        AnalyzerConfigOptionsProvider options,
        Compilation compilation,
        ImmutableArray<AdditionalText> files,
        CSharpParseOptions parseOptions
    )
    {
        var result = CSharpGeneratorDriver
            .Create([razor], files, parseOptions, options)
            .RunGenerators(compilation, output.CancellationToken)
            .GetRunResult()
            .Results[0];
        if (result.Exception is { } failure)
        {
            throw new InvalidOperationException("The Razor generator failed.", failure);
        }

        foreach (var diagnostic in result.Diagnostics)
        {
            output.ReportDiagnostic(diagnostic);
        }

        var scopes = files
            .SelectMany(file => options.ScopeOf(file) is { } scope ? new[] { scope } : [])
            .ToLookup(scope => scope.View, scope => scope.Scope);
        var views = result
            .GeneratedSources.Select(source =>
                (source.HintName, Text: source.SourceText, Head: ViewLowerer.Head(source.SourceText, parseOptions))
            )
            .ToList();
        var withHeads = compilation.AddSyntaxTrees(views.Select(view => view.Head).OfType<SyntaxTree>());
        var lowered = views
            .AsParallel()
            .AsOrdered()
            .WithCancellation(output.CancellationToken)
            .Select(view =>
                (
                    view.HintName,
                    Text: view.Head is not null
                    && ViewLowerer.Lower(view.Text, withHeads.GetSemanticModel(view.Head), path =>
                        scopes[path].FirstOrDefault()
                    )
                        is { } code
                        ? SourceText.From(code, Encoding.UTF8)
                        : view.Text
                )
            );
        foreach (var (name, text) in lowered)
        {
            output.AddSource(name, text);
        }
    }
}
