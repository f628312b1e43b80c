using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;
using StyleMiddleware.Compiler.Files;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Compiler.Reading;
using StyleMiddleware.Compiler.Rules;
using StyleMiddleware.Compiler.Views;

namespace StyleMiddleware.Compiler.Analyzers;

/// <summary>Finds the mistakes in some CSS that parses.</summary>
internal delegate IEnumerable<Finding> CssCheck(LintedCss linted);

/// <summary>Finds the mistakes in a view's markup.</summary>
internal delegate IEnumerable<Finding> ViewCheck(ViewFile view);

/// <summary>Runs a check over the CSS in every attribute, chain, view and CSS file.</summary>
internal abstract class CssAnalyzer(params ImmutableArray<DiagnosticDescriptor> diagnostics)
    : ProjectAnalyzer(SkipsRazorCode, diagnostics)
{
    protected sealed override void Start(CompilationStartAnalysisContext start)
    {
        var check = CheckFor(start.Compilation, start.Options);
        start.RegisterSyntaxNodeAction(found => CheckAttribute(found, check), SyntaxKind.Attribute);

        var chains = new ChainLinter(start.Compilation, check, StepCheckFor(start.Compilation, start.Options));
        start.RegisterSemanticModelAction(found => CheckChains(found, chains));
        var markup = ViewCheckFor(start.Compilation, start.Options);
        start.RegisterAdditionalFileAction(found => CheckView(found, check, chains, markup));

        var fileClasses = new Lazy<List<CssFileClass>>(() => FileRule.ClassesIn(start.Compilation));
        start.RegisterAdditionalFileAction(found => CheckFile(found, check, fileClasses));
    }

    protected abstract CssCheck CheckFor(Compilation compilation, AnalyzerOptions options);

    protected virtual StepCheck? StepCheckFor(Compilation compilation, AnalyzerOptions options) => null;

    protected virtual ViewCheck? ViewCheckFor(Compilation compilation, AnalyzerOptions options) => null;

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
        Run(check, linted).Report(context.ReportDiagnostic, attribute.SyntaxTree);
    }

    private static void CheckChains(SemanticModelAnalysisContext context, ChainLinter chains) =>
        chains
            .Check(context.SemanticModel, context.CancellationToken)
            .Report(context.ReportDiagnostic, context.SemanticModel.SyntaxTree);

    private static void CheckView(
        AdditionalFileAnalysisContext context,
        CssCheck check,
        ChainLinter chains,
        ViewCheck? markup
    )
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
        inAttributes.Concat(chains.Check(view, text)).Report(context.ReportDiagnostic);
        markup?.Invoke(new ViewFile(file.Path, text)).Report(context.ReportDiagnostic);
    }

    private static void CheckFile(
        AdditionalFileAnalysisContext context,
        CssCheck check,
        Lazy<List<CssFileClass>> classes
    )
    {
        var file = context.AdditionalFile;
        var isCss = file.Path.EndsWith(".css", StringComparison.OrdinalIgnoreCase);
        if (isCss && FileRule.Read(file, classes.Value, context.Options) is { } linted)
        {
            check(linted).Report(context.ReportDiagnostic);
        }
    }

    // The generator reports CSS that does not parse.
    private static IEnumerable<Finding> Run(CssCheck check, LintedCss linted) => linted.Parses ? check(linted) : [];
}
