using System.Reflection;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;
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
    private const string RazorGenerator = "Microsoft.NET.Sdk.Razor.SourceGenerators.RazorSourceGenerator";

    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var options = context.AnalyzerConfigOptionsProvider;
        var inputs = context
            .CompilationProvider.Combine(options)
            .Select((pair, _) => new RazorInputs(pair.Left, pair.Right))
            .With(context.AdditionalTextsProvider.Collect(), (all, files) => all with { Files = files })
            .With(context.ParseOptionsProvider, (all, parse) => all with { ParseOptions = (CSharpParseOptions)parse });

        // Empty unless lowering is on, which it never is in an editor, so no edit there runs anything.
        var razorPath = options.SelectMany((values, _) => values.RazorCompiler() is { } path ? new[] { path } : []);
        context.RegisterSourceOutput(razorPath.Combine(inputs), (output, pair) => Run(output, pair.Left, pair.Right));
    }

    private static void Run(SourceProductionContext output, string razorPath, RazorInputs inputs)
    {
        try
        {
            Generate(output, Load(razorPath), inputs);
        }
        catch (Exception exception) when (exception is not OperationCanceledException)
        {
            // The compiler would only warn, and build an app without views.
            var message =
                $"Views could not be lowered: {exception.GetBaseException().Message} "
                + "Set <AtomicStylesLowering>false</AtomicStylesLowering> to build without it.";
            output.ReportDiagnostic(new Finding(Diagnostics.CannotBuild, Place: null, message).ToDiagnostic(null));
        }
    }

    private static ISourceGenerator Load(string path)
    {
#pragma warning disable RS1035 // The compiler was told not to load this assembly, so it falls to us.
        var type = Assembly.LoadFrom(path).GetType(RazorGenerator, throwOnError: true);
#pragma warning restore RS1035
        return ((IIncrementalGenerator)Activator.CreateInstance(type)).AsSourceGenerator();
    }

    private static void Generate(SourceProductionContext output, ISourceGenerator razor, RazorInputs inputs)
    {
        var result = inputs.Run(razor, output.CancellationToken);
        if (result.Exception is { } failure)
        {
            throw new InvalidOperationException("The Razor generator failed.", failure);
        }

        foreach (var diagnostic in result.Diagnostics)
        {
            output.ReportDiagnostic(diagnostic);
        }

        var views = result.GeneratedSources.Select(source => new GeneratedView(source.HintName, source.SourceText));
        foreach (var view in LowerAll(views, inputs, output.CancellationToken))
        {
            output.AddSource(view.HintName, view.Text);
        }
    }

    private static List<GeneratedView> LowerAll(
        IEnumerable<GeneratedView> generated,
        RazorInputs inputs,
        CancellationToken cancellation
    )
    {
        var scopes = inputs
            .Files.Select(inputs.Options.ScopeOf)
            .OfType<ViewScope>()
            .ToLookup(scope => scope.View, scope => scope.Attribute);
        var views = generated
            .Select(view => view with { Head = ViewLowerer.Head(view.Text, inputs.ParseOptions) })
            .ToList();
        var withHeads = inputs.Compilation.AddSyntaxTrees(views.Select(view => view.Head).OfType<SyntaxTree>());

        GeneratedView Lower(GeneratedView view)
        {
            var code = view.Head is null
                ? null
                : ViewLowerer.Lower(view.Text, withHeads.GetSemanticModel(view.Head), scopes);
            return code is null ? view : view with { Text = SourceText.From(code, Encoding.UTF8) };
        }

        return [.. views.AsParallel().AsOrdered().WithCancellation(cancellation).Select(Lower)];
    }

    private sealed record GeneratedView(string HintName, SourceText Text, SyntaxTree? Head = null);
}
