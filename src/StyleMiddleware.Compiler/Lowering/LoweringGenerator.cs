using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Compiler.Reading;

namespace StyleMiddleware.Compiler.Lowering;

/// <summary>
/// Stands in for the SDK's Razor generator when views are lowered: it runs that generator on the original files and
/// rewrites the C# that it makes. So Razor itself decides which elements have which tag helpers, and its #line
/// directives and checksums still name the user's files.
/// </summary>
[Generator(LanguageNames.CSharp)]
internal sealed class LoweringGenerator : IIncrementalGenerator
{
    /// <summary>
    /// Whether this is the file that our targets put on the compiler's command line in place of Razor's assembly. An
    /// MSBuild property could not say so: it travels in a generated .editorconfig, which an IDE rewrites at any time.
    /// </summary>
    public static bool StandsForRazor(AdditionalText file) =>
        file.Path.EndsWith(".atomic-lowering", StringComparison.Ordinal);

    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var inputs = context
            .CompilationProvider.Combine(context.AnalyzerConfigOptionsProvider)
            .Select((pair, _) => new RazorInputs(pair.Left, pair.Right))
            .With(context.AdditionalTextsProvider.Collect(), (all, files) => all with { Files = files })
            .With(context.ParseOptionsProvider, (all, parse) => all with { ParseOptions = (CSharpParseOptions)parse });

        // Empty unless lowering is on, which it never is in an editor, so no edit there runs anything.
        var pathFile = context.AdditionalTextsProvider.Where(StandsForRazor);
        context.RegisterSourceOutput(pathFile.Combine(inputs), (output, pair) => Run(output, pair.Left, pair.Right));
    }

    private static void Run(SourceProductionContext output, AdditionalText pathFile, RazorInputs inputs)
    {
        try
        {
            Generate(output, RazorGenerator.Load(pathFile, output.CancellationToken), inputs);
        }
        catch (Exception exception) when (exception is not OperationCanceledException)
        {
            // RazorProbe has seen this generator work, so there is no better one to fall back on. The compiler would
            // only warn, and build an app without views.
            var message =
                $"The views could not be compiled. {exception.Message} "
                + "Set <AtomicStylesLowering>false</AtomicStylesLowering> to leave them to the SDK.";
            output.ReportDiagnostic(new Finding(Diagnostics.CannotBuild, Place: null, message).ToDiagnostic(null));
        }
    }

    private static void Generate(SourceProductionContext output, ISourceGenerator razor, RazorInputs inputs)
    {
        var result = inputs.Run(razor, output.CancellationToken);
        foreach (var diagnostic in result.Diagnostics)
        {
            output.ReportDiagnostic(diagnostic);
        }

        var generated = result.GeneratedSources.Select(source => new GeneratedView(source.HintName, source.SourceText));
        var views = ProjectLowerer.Lower([.. generated], inputs, output.CancellationToken);
        foreach (var view in views)
        {
            output.AddSource(view.HintName, view.Text);
        }

        if (ProjectLowerer.WarningFor(views) is { } warning)
        {
            output.ReportDiagnostic(warning.ToDiagnostic(tree: null));
        }
    }
}
