using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;
using StyleMiddleware.Compiler.Chains;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Compiler.Reading;
using StyleMiddleware.Compiler.Views;
using StyleMiddleware.Language.Chains;

namespace StyleMiddleware.Compiler.Analyzers;

/// <summary>Names the namespace of a shorthand or a scale that C# cannot find, which its own error does not.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class ShorthandAnalyzer() : ProjectAnalyzer(ChecksRazorCode, Diagnostics.MissingUsing)
{
    protected override void Start(CompilationStartAnalysisContext start) =>
        start.RegisterSyntaxNodeAction(Check, SyntaxKind.SimpleMemberAccessExpression);

    private static void Check(SyntaxNodeAnalysisContext context)
    {
        var access = (MemberAccessExpressionSyntax)context.Node;
        var name = access.Name.Identifier.ValueText;
        if (!IsMissing(access, name, context.SemanticModel))
        {
            return;
        }

        var tree = access.SyntaxTree;
        var space = ScaleTable.Has(name) ? ScaleTable.Namespace : ShorthandTable.Namespace;
        var problem = $"'{name}' is in the namespace {space}.";
        var place = FileSpan.Of(access.Name.GetLocation());
        var line = $"using {space}";
        var finding = GeneratedCode.ViewOf(tree) is null
            ? new Finding(
                Diagnostics.MissingUsing,
                place,
                $"{problem} Add '{line};'.",
                $"{line};{LineBreakOf(tree)}",
                PlaceForUsing(tree)
            )
            : new Finding(
                Diagnostics.MissingUsing,
                place,
                $"{problem} Add '@{line}', here or to the imports of this folder."
            );
        context.ReportDiagnostic(finding.ToDiagnostic(tree));
    }

    private static bool IsMissing(MemberAccessExpressionSyntax access, string name, SemanticModel model)
    {
        var isStep = (ShorthandTable.Has(name) && !IsImportedByBuild(access, name)) || ScaleTable.Has(name);
        if (!isStep && !DerivedText.IsShorthand(name))
        {
            return false;
        }

        var receiver = model.GetTypeInfo(access.Expression).Type;
        var isExtended = isStep
            ? KnownSymbols.IsOurs(receiver, ChainRoots.ChainType)
            : receiver?.SpecialType == SpecialType.System_String;
        return isExtended
            && model
                .LookupSymbols(access.SpanStart, receiver, name, includeReducedExtensionMethods: true)
                .All(IsTheming)
            && model.GetSymbolInfo(access) is { Symbol: null, CandidateSymbols: var candidates }
            && candidates.All(IsTheming);
    }

    // Without an axis, InTheme is a shorthand like any other.
    private static bool IsImportedByBuild(MemberAccessExpressionSyntax access, string name) =>
        name == ThemeCondition.Step
            ? access.Parent is not InvocationExpressionSyntax { ArgumentList.Arguments.Count: 2 }
            : ShorthandTable.Imported.ContainsKey(name);

    private static bool IsTheming(ISymbol step) =>
        step.ContainingNamespace.ToDisplayString() == ShorthandTable.ThemingNamespace;

    private static string LineBreakOf(SyntaxTree tree) => tree.ToString().Contains("\r\n") ? "\r\n" : "\n";

    // After the others, since global ones must stand first.
    private static FileSpan PlaceForUsing(SyntaxTree tree)
    {
        var root = (CompilationUnitSyntax)tree.GetRoot();
        var last = root.Externs.Concat<SyntaxNode>(root.Usings).LastOrDefault();
        return FileSpan.Of(Location.Create(tree, new TextSpan(last?.FullSpan.End ?? 0, 0)));
    }
}
