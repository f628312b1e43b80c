using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Compiler.Reading;
using StyleMiddleware.Compiler.Views;

namespace StyleMiddleware.Compiler.Linting;

/// <summary>Finds the mistakes in some CSS that parses.</summary>
internal delegate IEnumerable<Finding> CssCheck(LintedCss linted);

/// <summary>Runs a check over the CSS in every attribute and view.</summary>
internal abstract class CssAnalyzer : DiagnosticAnalyzer
{
    public sealed override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterCompilationStartAction(start =>
        {
            var check = CheckFor(start.Compilation, start.Options);
            start.RegisterSyntaxNodeAction(found => CheckAttribute(found, check), SyntaxKind.Attribute);
            start.RegisterAdditionalFileAction(found => CheckView(found, check));
        });
    }

    protected abstract CssCheck CheckFor(Compilation compilation, AnalyzerOptions options);

    private static void CheckAttribute(SyntaxNodeAnalysisContext context, CssCheck check)
    {
        if (context.Node is not AttributeSyntax { ArgumentList.Arguments: [var argument] } attribute)
        {
            return;
        }

        var model = context.SemanticModel;
        var type = model.GetTypeInfo(attribute, context.CancellationToken).Type;
        if (!KnownSymbols.IsOurs(type))
        {
            return;
        }

        var text = model.GetConstantValue(argument.Expression, context.CancellationToken).Value as string;
        var linted = new LintedCss(
            StringLiterals.Read(attribute, text, model),
            model.SyntaxTree.GetText(context.CancellationToken),
            IsStyle: type?.Name == "CssAttribute",
            attribute.Parent?.Parent as MethodDeclarationSyntax
        );
        foreach (var finding in Run(check, linted))
        {
            context.ReportDiagnostic(finding.ToDiagnostic(attribute.SyntaxTree));
        }
    }

    private static void CheckView(AdditionalFileAnalysisContext context, CssCheck check)
    {
        var file = context.AdditionalFile;
        if (!ViewReader.IsView(file))
        {
            return;
        }

        var text = file.GetText(context.CancellationToken) ?? SourceText.From("");
        foreach (var style in ViewReader.Read(file, context.CancellationToken).Inline)
        {
            foreach (var finding in Run(check, new LintedCss(style.Css, text, IsStyle: true, Method: null)))
            {
                context.ReportDiagnostic(finding.ToDiagnostic(tree: null));
            }
        }
    }

    // The generator reports CSS that does not parse.
    private static IEnumerable<Finding> Run(CssCheck check, LintedCss linted) => linted.Parses ? check(linted) : [];
}
