using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;
using StyleMiddleware.Compiler.Files;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Compiler.Reading;
using StyleMiddleware.Compiler.Views;

namespace StyleMiddleware.Compiler.Linting;

/// <summary>Finds the mistakes in some CSS that parses.</summary>
internal delegate IEnumerable<Finding> CssCheck(LintedCss linted);

/// <summary>Runs a check over the CSS in every attribute, chain, view and CSS file.</summary>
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

            var chains = new ChainLinter(start.Compilation, check, StepCheckFor(start.Options));
            start.RegisterSemanticModelAction(found => CheckChains(found, chains));
            start.RegisterAdditionalFileAction(found => CheckView(found, check, chains));

            var fileClasses = new Lazy<List<CssFileClass>>(() => FileRule.ClassesIn(start.Compilation));
            start.RegisterAdditionalFileAction(found => CheckFile(found, check, fileClasses));
        });
    }

    protected abstract CssCheck CheckFor(Compilation compilation, AnalyzerOptions options);

    protected virtual StepCheck? StepCheckFor(AnalyzerOptions options) => null;

    private static void CheckAttribute(SyntaxNodeAnalysisContext context, CssCheck check)
    {
        if (context.Node is not AttributeSyntax { ArgumentList.Arguments: [var argument] } attribute)
        {
            return;
        }

        var model = context.SemanticModel;
        var type = model.GetTypeInfo(attribute, context.CancellationToken).Type;
        if (!KnownSymbols.IsOurs(type) || type?.Name == CssFileClass.Attribute)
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

    private static void CheckChains(SemanticModelAnalysisContext context, ChainLinter chains)
    {
        foreach (var finding in chains.Check(context.SemanticModel, context.CancellationToken))
        {
            context.ReportDiagnostic(finding.ToDiagnostic(context.SemanticModel.SyntaxTree));
        }
    }

    private static void CheckView(AdditionalFileAnalysisContext context, CssCheck check, ChainLinter chains)
    {
        var file = context.AdditionalFile;
        if (!ViewReader.IsView(file))
        {
            return;
        }

        var text = file.GetText(context.CancellationToken) ?? SourceText.From("");
        var view = ViewReader.Read(file, context.CancellationToken);
        var inAttributes = view.Inline.SelectMany(style =>
            Run(check, new(style.Css, text, IsStyle: true, Method: null))
        );
        foreach (var finding in inAttributes.Concat(chains.Check(view, text)))
        {
            context.ReportDiagnostic(finding.ToDiagnostic(tree: null));
        }
    }

    private static void CheckFile(
        AdditionalFileAnalysisContext context,
        CssCheck check,
        Lazy<List<CssFileClass>> classes
    )
    {
        var file = context.AdditionalFile;
        var isCss = file.Path.EndsWith(".css", StringComparison.OrdinalIgnoreCase);
        if (!isCss || FileRule.Read(file, classes.Value, context.Options) is not { } linted)
        {
            return;
        }

        foreach (var finding in check(linted))
        {
            context.ReportDiagnostic(finding.ToDiagnostic(tree: null));
        }
    }

    // The generator reports CSS that does not parse.
    private static IEnumerable<Finding> Run(CssCheck check, LintedCss linted) => linted.Parses ? check(linted) : [];
}
