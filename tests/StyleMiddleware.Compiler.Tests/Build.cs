using System.Collections.Immutable;
using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;
using StyleMiddleware.Compiler.Analyzers;
using StyleMiddleware.Language.Tables;

namespace StyleMiddleware.Compiler.Tests;

/// <summary>
/// An in-memory project, run through the generator, the analyzers and the C# compiler. In a file, «» marks the
/// expected span.
/// </summary>
internal sealed class Build
{
    public const string Imports = "@addTagHelper *, StyleMiddleware";

    private static readonly string[] Optional = ["ATOM020", "ATOM021", "ATOM022"];

    private readonly Dictionary<string, string> marked;

    public Build(string code, params (string Path, string Text)[] files)
    {
        marked = files.Append(("/app/Styles.cs", code)).ToDictionary(file => file.Item1, file => file.Item2);
        Files =
        [
            .. marked
                .Where(file => !file.Key.EndsWith(".cs", StringComparison.Ordinal))
                .Select(file => new File(file.Key, Unmarked(file.Value))),
        ];
    }

    public static MetadataReference[] Framework { get; } =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES"))
            .Split(Path.PathSeparator)
            .Where(path =>
                Path.GetFileName(path)
                    is "System.Runtime.dll"
                        or "System.Private.CoreLib.dll"
                        or "System.Private.Uri.dll"
                        or "StyleMiddleware.dll"
                        or "StyleMiddleware.Core.dll"
            )
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    public string Name { get; init; } = "App";

    public MetadataReference[] References { get; init; } = [];

    /// <summary>One of the rules that are off by default.</summary>
    public string Enable { get; init; }

    public ImmutableArray<AdditionalText> Files { get; }

    public CSharpCompilation Input =>
        field ??= CSharpCompilation.Create(
            Name,
            marked
                .Where(file => file.Key.EndsWith(".cs", StringComparison.Ordinal))
                .Select(file => CSharpSyntaxTree.ParseText(Unmarked(file.Value), path: file.Key))
                .Append(
                    CSharpSyntaxTree.ParseText(
                        "global using System; global using StyleMiddleware;",
                        path: "/app/Usings.cs"
                    )
                ),
            [.. Framework, .. References],
            new CSharpCompilationOptions(
                OutputKind.DynamicallyLinkedLibrary,
                nullableContextOptions: NullableContextOptions.Enable
            ).WithSpecificDiagnosticOptions(
                Optional.Where(id => id == Enable).ToDictionary(id => id, _ => ReportDiagnostic.Warn)
            )
        );

    public GeneratorDriver Driver =>
        CSharpGeneratorDriver.Create(
            [new StyleGenerator().AsSourceGenerator()],
            Files,
            driverOptions: new(default, trackIncrementalGeneratorSteps: true)
        );

    public Compilation Output => Run().Output;

    public StyleTable Table => TableReader.DecodeTable(Reading.LibraryReader.Read(Output.ToMetadataReference()).Data);

    public static string Member(string css, string declaration = "StyleSet A { get; }") =>
        $"public static partial class Styles {{ [Css({css})] public static partial {declaration} }}";

    public static string Raw(string css) => $"\"\"\"\n{css}\n\"\"\"";

    public static Build View(string markup) =>
        new("", ("/app/Pages/_ViewImports.cshtml", Imports), ("/app/Pages/Index.cshtml", markup));

    public static string Unmarked(string text) => text.Replace("«", "").Replace("»", "");

    public async Task<List<Diagnostic>> DiagnosticsAsync()
    {
        var (output, generated) = Run();
        var rest = await output
            .WithAnalyzers(
                [new StyleAnalyzer(), new ConventionAnalyzer(), new UnusedStyleAnalyzer(), new ShorthandAnalyzer()],
                new AnalyzerOptions(Files)
            )
            .GetAllDiagnosticsAsync();
        return [.. generated.Concat(rest).Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning)];
    }

    /// <summary>Asserts that the one diagnostic has this id and stands at the marks.</summary>
    public async Task<Diagnostic> AssertOnlyAsync(string id, string message)
    {
        var diagnostic = Assert.Single(await DiagnosticsAsync());
        var (path, text) = marked.Single(file => file.Value.Contains('«'));
        var expected = SourceText
            .From(Unmarked(text))
            .Lines.GetLinePositionSpan(TextSpan.FromBounds(text.IndexOf('«'), text.IndexOf('»') - 1));
        Assert.Equal(
            (id, path, expected),
            (diagnostic.Id, diagnostic.Location.GetLineSpan().Path, diagnostic.Location.GetLineSpan().Span)
        );
        Assert.Contains(message, diagnostic.GetMessage(null));
        return diagnostic;
    }

    public byte[] Emit()
    {
        var stream = new MemoryStream();
        var result = Output.Emit(stream);
        Assert.True(result.Success, string.Join('\n', result.Diagnostics));
        return stream.ToArray();
    }

    public Assembly Load() => new AssemblyLoadContext(null).LoadFromStream(new MemoryStream(Emit()));

    private (Compilation Output, ImmutableArray<Diagnostic> Diagnostics) Run()
    {
        Driver.RunGeneratorsAndUpdateCompilation(Input, out var output, out var diagnostics);
        return (output, diagnostics);
    }

    internal sealed class File(string path, string text) : AdditionalText
    {
        private readonly SourceText content = SourceText.From(text);

        public override string Path => path;

        public override SourceText GetText(CancellationToken cancellationToken = default) => content;
    }
}
