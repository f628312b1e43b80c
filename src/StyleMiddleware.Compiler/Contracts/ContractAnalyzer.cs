using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using StyleMiddleware.Compiler.Analyzers;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Compiler.Reading;

namespace StyleMiddleware.Compiler.Contracts;

/// <summary>
/// Holds callers to <c>[StyleAllows]</c>. Views and components are read in the C# that Razor made of them.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class ContractAnalyzer()
    : ProjectAnalyzer(ChecksRazorCode, Diagnostics.NotAllowed, Diagnostics.BadContract)
{
    private const int LongestQuote = 60;

    protected override void Start(CompilationStartAnalysisContext start)
    {
        start.RegisterSyntaxNodeAction(CheckAttribute, SyntaxKind.Attribute);
        var properties = new StyleProperties(start.Compilation);
        start.RegisterOperationAction(
            found => CheckCall(found, properties),
            OperationKind.Argument,
            OperationKind.SimpleAssignment
        );
        start.RegisterOperationAction(CheckInlineCss, OperationKind.SimpleAssignment);
    }

    private static void CheckCall(OperationAnalysisContext context, StyleProperties properties)
    {
        if (
            context.Operation.SemanticModel is not { } model
            || ContractUses.Of(context.Operation, model) is not { } use
        )
        {
            return;
        }

        foreach (var style in use.Values.SelectMany(value => StyleProperties.StylesIn(value, model)))
        {
            var name =
                style.Span.Length <= LongestQuote && !style.ToString().Contains('\n') ? style.ToString() : "This style";
            if (use.Contract.Check(name, properties.Of(style, model)) is { } message)
            {
                context.ReportDiagnostic(Diagnostic.Create(Diagnostics.NotAllowed, style.GetLocation(), message));
            }
        }
    }

    private static void CheckInlineCss(OperationAnalysisContext context) =>
        InlineCssContracts
            .Check(context.Operation, context.Options, context.CancellationToken)
            .Report(context.ReportDiagnostic);

    private static void CheckAttribute(SyntaxNodeAnalysisContext context)
    {
        var model = context.SemanticModel;
        if (
            context.Node is not AttributeSyntax { Parent.Parent: { } declaration } attribute
            || !attribute.Name.ToString().Contains("StyleAllows")
            || !KnownSymbols.IsOurs(
                model.GetTypeInfo(attribute, context.CancellationToken).Type,
                StyleContract.Attribute
            )
        )
        {
            return;
        }

        var owner = model.GetDeclaredSymbol(declaration, context.CancellationToken);
        if ((MisplacementOn(owner) ?? StyleContract.Of(owner)?.Properties.Mistake) is { } mistake)
        {
            context.ReportDiagnostic(Diagnostic.Create(Diagnostics.BadContract, attribute.GetLocation(), mistake));
        }
    }

    private static string? MisplacementOn(ISymbol? owner) =>
        owner is ITypeSymbol type
        && !StyleContract.IsStyled(type, "StyledComponent")
        && !StyleContract.IsStyled(type, "StyledElement")
            ? $"'{type.Name}' is no StyledComponent or StyledElement. "
                + "Put [StyleAllows] on the property that takes the style."
            : null;
}
