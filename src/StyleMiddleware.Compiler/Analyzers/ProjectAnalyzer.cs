using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace StyleMiddleware.Compiler.Analyzers;

/// <summary>What all of our analyzers have in common.</summary>
/// <param name="generatedCode">What to do with generated code, which the C# of views and components is.</param>
/// <param name="diagnostics">Those that it reports.</param>
internal abstract class ProjectAnalyzer(
    GeneratedCodeAnalysisFlags generatedCode,
    params ImmutableArray<DiagnosticDescriptor> diagnostics
) : DiagnosticAnalyzer
{
    protected const GeneratedCodeAnalysisFlags SkipsRazorCode = GeneratedCodeAnalysisFlags.None;
    protected const GeneratedCodeAnalysisFlags ChecksRazorCode =
        GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics;

    public sealed override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics => diagnostics;

    public sealed override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(generatedCode);
        context.RegisterCompilationStartAction(start =>
        {
            // Those that read the C# of views cost the most, and are all about expressions that are styles.
            if (generatedCode == SkipsRazorCode || StyleMentions.AreIn(start.Compilation))
            {
                Start(start);
            }
        });
    }

    protected abstract void Start(CompilationStartAnalysisContext start);
}
