using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using StyleMiddleware.Compiler.Files;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Compiler.Rules;
using StyleMiddleware.Compiler.Views;

namespace StyleMiddleware.Compiler.Analyzers;

/// <summary>
/// Warns about what stops working when a stylesheet becomes a <c>[CssFile]</c>: in it, and in the views.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class CssFileAnalyzer()
    : ProjectAnalyzer(SkipsRazorCode, Diagnostics.UnclearMode, Diagnostics.LostUrl, Diagnostics.LeftoverClass)
{
    protected override void Start(CompilationStartAnalysisContext start)
    {
        var classes = new Lazy<List<CssFileClass>>(() => FileRule.ClassesIn(start.Compilation));
        var leftovers = new Lazy<LeftoverClassRule>(() => new(start.Compilation, start.Options, classes.Value));
        start.RegisterAdditionalFileAction(found =>
        {
            var findings = ViewReader.IsView(found.AdditionalFile)
                ? leftovers.Value.Check(found.AdditionalFile, found.CancellationToken)
                : CheckFile(found, classes.Value);
            findings.Report(found.ReportDiagnostic);
        });
    }

    private static IEnumerable<Finding> CheckFile(AdditionalFileAnalysisContext context, List<CssFileClass> classes)
    {
        if (FileRule.Read(context.AdditionalFile, classes, context.Options)?.CssFile is not { Text: { } text } file)
        {
            return [];
        }

        var urls = file.WithUrlsFound(WebRoot.Of(context.Options.AnalyzerConfigOptionsProvider)).Urls;
        var modes = text.Syntax.UnclearModes.Select(problem =>
            text.Css.Report(Diagnostics.UnclearMode, problem.Range, problem.Message)
        );
        return modes.Concat(urls.Select(url => url.Warning).OfType<Finding>());
    }
}
