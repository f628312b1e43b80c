using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using StyleMiddleware.Compiler.Analyzers;
using StyleMiddleware.Compiler.Reading;
using StyleMiddleware.Language.Tables;

namespace StyleMiddleware.Compiler.Tests.Files;

/// <summary>
/// A site on disk, with the properties that MSBuild gives the compiler. Its first file is the class F.
/// </summary>
internal sealed class SavedProject : AnalyzerConfigOptionsProvider, IDisposable
{
    private readonly string folder = Directory.CreateTempSubdirectory("site é ").FullName;
    private readonly Build build;

    public SavedProject(params (string Path, string Text)[] files)
    {
        var placed = files.Select(file => (Path: Path.Combine(folder, file.Path), file.Text)).ToList();
        foreach (var (path, text) in placed)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(path));
            File.WriteAllText(path, text);
        }

        var code = (Path.Combine(folder, "F.cs"), $"[CssFile(\"{files[0].Path}\")] partial class F;");
        var given = placed.Where((file, index) => index == 0 || Path.GetExtension(file.Path) is not (".css" or ".js"));
        build = new Build("", [code, .. given]);
    }

    /// <summary>Set for a Razor class library.</summary>
    public string PackageId { get; init; }

    public override AnalyzerConfigOptions GlobalOptions =>
        new Values(
            new()
            {
                ["build_property.MSBuildProjectDirectory"] = folder,
                ["build_property.UsingMicrosoftNETSdkRazor"] = "true",
                ["build_property.PackageId"] = PackageId ?? "Site",
                ["build_property.StaticWebAssetBasePath"] = PackageId is null ? "/" : "",
            }
        );

    public string Css => Sheet.Describe(TableReader.DecodeTable(LibraryReader.Read(Output.ToMetadataReference()).Data));

    private Compilation Output
    {
        get
        {
            var driver = build.Driver.WithUpdatedAnalyzerConfigOptions(this);
            driver.RunGeneratorsAndUpdateCompilation(build.Input, out var output, out var errors);
            Assert.Empty(errors);
            return output;
        }
    }

    /// <summary>Each warning as its id, the text that it points at, and its message.</summary>
    public async Task<string[]> WarningsAsync(DiagnosticAnalyzer analyzer = null)
    {
        var analysis = Output.WithAnalyzers(
            [analyzer ?? new CssFileAnalyzer()],
            new AnalyzerOptions(build.Files, this)
        );
        return [.. (await analysis.GetAnalyzerDiagnosticsAsync()).Select(Describe)];
    }

    public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => new Values([]);

    public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) => new Values([]);

    public void Dispose() => Directory.Delete(folder, recursive: true);

    private static string Describe(Diagnostic warning)
    {
        var span = warning.Location.SourceSpan;
        var text = File.ReadAllText(warning.Location.GetLineSpan().Path);
        return $"{warning.Id} «{text[span.Start..span.End]}» {warning.GetMessage(null)}";
    }

    private sealed class Values(Dictionary<string, string> values) : AnalyzerConfigOptions
    {
        public override bool TryGetValue(string key, out string value) => values.TryGetValue(key, out value);
    }
}
