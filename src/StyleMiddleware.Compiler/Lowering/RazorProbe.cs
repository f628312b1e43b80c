using System.Diagnostics.CodeAnalysis;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace StyleMiddleware.Compiler.Lowering;

/// <summary>
/// Tries Razor's generator on one small view, in a compilation of its own that our targets run first. Once the real
/// compilation has started without that generator, it is too late to give it back. The verdict is the name of a
/// generated file: Works.cs, or Fails.cs with the reason in a comment.
/// </summary>
[Generator(LanguageNames.CSharp)]
internal sealed class RazorProbe : IIncrementalGenerator
{
    private const string ViewName = "Probe.cshtml";
    private const string ViewText = "A view of plain text";

    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        var pathFile = context.AdditionalTextsProvider.Where(file =>
            file.Path.EndsWith(".atomic-probe", StringComparison.Ordinal)
        );
        context.RegisterSourceOutput(pathFile, Probe);
    }

    private static void Probe(SourceProductionContext output, AdditionalText pathFile)
    {
        try
        {
            Try(RazorGenerator.Load(pathFile, output.CancellationToken), output.CancellationToken);
            output.AddSource("Works.cs", "");
        }
        catch (Exception exception) when (exception is not OperationCanceledException)
        {
            output.AddSource("Fails.cs", "// " + exception.Message.Split('\r', '\n')[0]);
        }
    }

    private static void Try(ISourceGenerator razor, CancellationToken cancellation)
    {
        var inputs = new RazorInputs(CSharpCompilation.Create("Probe"), new OptionsProvider()) { Files = [new View()] };
        var generated = inputs.Run(razor, cancellation).GeneratedSources;
        if (!generated.Any(source => source.SourceText.ToString().Contains(ViewText)))
        {
            throw new InvalidOperationException("Razor's generator made no code for a view.");
        }
    }

    private sealed class View : AdditionalText
    {
        public override string Path => "/" + ViewName;

        public override SourceText GetText(CancellationToken cancellationToken = default) =>
            SourceText.From(ViewText, Encoding.UTF8);
    }

    private sealed class OptionsProvider : AnalyzerConfigOptionsProvider
    {
        public override AnalyzerConfigOptions GlobalOptions { get; } = new Options();

        public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => GlobalOptions;

        public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) => GlobalOptions;
    }

    private sealed class Options : AnalyzerConfigOptions
    {
        public override bool TryGetValue(string key, [NotNullWhen(true)] out string? value)
        {
            value = key switch
            {
                "build_property.RazorLangVersion" => "Latest",
                "build_metadata.AdditionalFiles.TargetPath" => Convert.ToBase64String(Encoding.UTF8.GetBytes(ViewName)),
                _ => null,
            };
            return value is not null;
        }
    }
}
