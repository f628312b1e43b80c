using System.Composition.Hosting;
using System.Reflection;
using Microsoft.AspNetCore.Razor.Language;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;

namespace StyleMiddleware.Compiler.Tests;

/// <summary>
/// A Roslyn workspace with one view in it. It finds our generators, analyzers and code fixes as an editor does. The
/// view's C# comes from the last public Razor compiler; LoweringTests uses the SDK's.
/// </summary>
internal sealed class Editor : IDisposable
{
    private const string Styles = """
        global using StyleMiddleware;
        public static partial class S
        {
            [Css("top: 0")] public static partial StyleSet A { get; }
            [Css("top: 1px")] public static partial StyleSet B { get; }
            [Css("top: $text")] public static partial StyleSet Top(string text);
            [Marker] public static partial StyleSet Row { get; }
            [Keyframes("to { top: 0 }")] public static partial CssName Fade { get; }
            public static string Text => "";
            public static bool On => true;
            public static dynamic Bag => null;
        }
        """;

    private static readonly Assembly Compiler = typeof(StyleGenerator).Assembly;
    private static readonly AnalyzerFileReference Analyzers = new(Compiler.Location, new Loader());
    private static readonly List<CodeFixProvider> Fixes =
    [
        .. new ContainerConfiguration().WithAssembly(Compiler).CreateContainer().GetExports<CodeFixProvider>(),
    ];

    private readonly AdhocWorkspace workspace = new();
    private readonly DocumentId viewId;

    public Editor(string name, string markup, string enable = null)
        : this(name, SourceText.From(markup), SourceText.From(Styles), enable) { }

    public Editor(string name, SourceText markup, SourceText code, string enable = null)
    {
        var options = new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary);
        if (enable is not null)
        {
            options = options.WithSpecificDiagnosticOptions([new(enable, ReportDiagnostic.Warn)]);
        }

        var view = workspace
            .AddProject("App", LanguageNames.CSharp)
            .WithCompilationOptions(options)
            .AddMetadataReferences(Build.Framework)
            .AddAnalyzerReference(Analyzers)
            .AddDocument("Styles.cs", code, filePath: "/app/Styles.cs")
            .Project.AddAdditionalDocument("_ViewImports.cshtml", Build.Imports, filePath: "/app/_ViewImports.cshtml")
            .Project.AddAdditionalDocument(name, markup, filePath: "/app/" + name);
        viewId = view.Id;
        Assert.True(workspace.TryApplyChanges(view.Project.Solution));
    }

    private TextDocument View => workspace.CurrentSolution.GetAdditionalDocument(viewId);

    public async Task<string> TextAsync() => (await View.GetTextAsync()).ToString();

    /// <summary>What our analyzers say about the project.</summary>
    public async Task<List<Diagnostic>> WarningsAsync()
    {
        var project = View.Project.AddDocument("View.g.cs", Generate(View.FilePath, await TextAsync())).Project;
        var compilation = await project.GetCompilationAsync();
        var analysis = compilation.WithAnalyzers(Analyzers.GetAnalyzers(LanguageNames.CSharp), project.AnalyzerOptions);
        return [.. await analysis.GetAnalyzerDiagnosticsAsync()];
    }

    /// <summary>The errors of our generator.</summary>
    public async Task<List<Diagnostic>> ErrorsAsync()
    {
        var driver = CSharpGeneratorDriver.Create(
            Analyzers.GetGenerators(LanguageNames.CSharp),
            View.Project.AnalyzerOptions.AdditionalFiles
        );
        var compilation = await View.Project.WithAnalyzerReferences([]).GetCompilationAsync();
        return [.. driver.RunGenerators(compilation).GetRunResult().Diagnostics];
    }

    /// <summary>Applies the fix that is offered for a diagnostic in the view. False if none is.</summary>
    public async Task<bool> FixAsync(Diagnostic diagnostic)
    {
        var actions = new List<CodeAction>();
        foreach (var fix in Fixes.Where(fix => ServesView(fix) && fix.FixableDiagnosticIds.Contains(diagnostic.Id)))
        {
            await fix.RegisterCodeFixesAsync(
                new CodeFixContext(View, diagnostic, (action, _) => actions.Add(action), default)
            );
        }

        if (actions.Count == 0)
        {
            return false;
        }

        Assert.Single(await Assert.Single(actions).GetOperationsAsync(default)).Apply(workspace, default);
        return true;
    }

    public void Dispose() => workspace.Dispose();

    private static string Generate(string path, string markup)
    {
        var engine = RazorProjectEngine.Create(RazorConfiguration.Default, RazorProjectFileSystem.Create("/"));
        var source = RazorSourceDocument.Create(
            markup,
            new RazorSourceDocumentProperties(path, Path.GetFileName(path))
        );
        return engine
            .Process(source, FileKinds.GetFileKindFromFilePath(path), [], [])
            .GetCSharpDocument()
            .GeneratedCode;
    }

    private bool ServesView(CodeFixProvider fix)
    {
        var export = fix.GetType().GetCustomAttribute<ExportCodeFixProviderAttribute>();
        return export.DocumentKinds.Contains(nameof(TextDocumentKind.AdditionalDocument))
            && export.DocumentExtensions.Contains(Path.GetExtension(View.FilePath));
    }

    private sealed class Loader : IAnalyzerAssemblyLoader
    {
        public Assembly LoadFromPath(string fullPath) => Compiler;

        public void AddDependencyLocation(string fullPath) { }
    }
}
