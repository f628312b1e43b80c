using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using StyleMiddleware.Compiler.Analyzers;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Compiler.Reading;
using StyleMiddleware.Compiler.Views;

namespace StyleMiddleware.Compiler.Joins;

/// <summary>Finds an element that gets several styles other than in one list, which leaves them uncomposed.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class ClassAttributeAnalyzer()
    : ProjectAnalyzer(SkipsRazorCode, Diagnostics.NotComposed, Diagnostics.JoinedClass)
{
    protected override void Start(CompilationStartAnalysisContext start)
    {
        var trees = new Lazy<ILookup<string, SyntaxTree>>(() => GeneratedCode.TreesOf(start.Compilation));
        start.RegisterAdditionalFileAction(found => Check(found, trees));
    }

    private static void Check(AdditionalFileAnalysisContext context, Lazy<ILookup<string, SyntaxTree>> trees)
    {
        var file = context.AdditionalFile;
        if (!ViewReader.IsView(file) || file.GetText(context.CancellationToken) is not { } text)
        {
            return;
        }

        var view = new ViewFile(file.Path, text);
        var attributes = TryRead(view);
        if (attributes.Count == 0 || trees.Value[GeneratedCode.Key(file.Path)].FirstOrDefault() is not { } tree)
        {
            return;
        }

        if (context.Compilation.GetTypeByMetadataName($"{KnownSymbols.Namespace}.StyleSet") is not { } styleSet)
        {
            return;
        }

        // An editor shows and mends a view's warning only if it comes from the view's own action, which has no model.
#pragma warning disable RS1030
        var model = context.Compilation.GetSemanticModel(tree);
#pragma warning restore RS1030
        var rule = new ClassAttributeRule(view, model, styleSet, context.CancellationToken);
        attributes.Select(rule.Check).OfType<Finding>().Report(context.ReportDiagnostic);
    }

    // Our parser is older than the SDK's. A view that defeats it must not fail a build for the sake of a warning.
    private static List<WrittenClassAttribute> TryRead(ViewFile view)
    {
        try
        {
            return [.. ClassAttributeReader.Read(view)];
        }
        catch (Exception exception) when (exception is not OperationCanceledException)
        {
            return [];
        }
    }
}
