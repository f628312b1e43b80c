using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Compiler.Reading;
using StyleMiddleware.Compiler.Rules;
using StyleMiddleware.Compiler.Views;

namespace StyleMiddleware.Compiler.Analyzers;

/// <summary>Reports the markup of views and components that a strict Content-Security-Policy would refuse.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class PolicyAnalyzer()
    : ProjectAnalyzer(
        SkipsRazorCode,
        Diagnostics.RefusedStyle,
        Diagnostics.RefusedHandler,
        Diagnostics.RefusedUrl,
        Diagnostics.RefusedTag,
        Diagnostics.UnhandledMark
    )
{
    protected override void Start(CompilationStartAnalysisContext start)
    {
        var isAudited = start.Options.AnalyzerConfigOptionsProvider.AuditsPolicy();
        var marks = new NonceMarkRule(start.Options.AdditionalFiles);
        start.RegisterAdditionalFileAction(context =>
        {
            var file = context.AdditionalFile;
            if (!ViewReader.IsView(file) || file.GetText(context.CancellationToken) is not { } text)
            {
                return;
            }

            var view = new ViewFile(file.Path, text);
            foreach (var finding in marks.Check(view).Concat(isAudited ? InlineCodeRule.Check(view, marks) : []))
            {
                context.ReportDiagnostic(finding.ToDiagnostic(tree: null));
            }
        });
    }
}
