using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using StyleMiddleware.Compiler.Reading;

namespace StyleMiddleware.Compiler.Lowering;

/// <summary>
/// The Razor compiler's assembly also excuses a component's required parameters from CS8618. Lowering takes that
/// assembly away from the compiler, and must not bring the warning back.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class RequiredParameterSuppressor : DiagnosticSuppressor
{
    private static readonly SuppressionDescriptor Required = new(
        "ATOMS001",
        "CS8618",
        "Razor checks that a required parameter is given."
    );

    public override ImmutableArray<SuppressionDescriptor> SupportedSuppressions => [Required];

    public override void ReportSuppressions(SuppressionAnalysisContext context)
    {
        if (!context.Options.AdditionalFiles.Any(LoweringGenerator.StandsForRazor))
        {
            return;
        }

        foreach (var diagnostic in context.ReportedDiagnostics)
        {
            if (MemberOf(diagnostic, context) is IPropertySymbol property && IsRequiredParameter(property))
            {
                context.ReportSuppression(Suppression.Create(Required, diagnostic));
            }
        }
    }

    private static ISymbol? MemberOf(Diagnostic diagnostic, SuppressionAnalysisContext context)
    {
        // In a type with a constructor the warning stands there, and the member is its additional location.
        var location = diagnostic.AdditionalLocations is [var member, ..] ? member : diagnostic.Location;
        if (location.SourceTree is not { } tree)
        {
            return null;
        }

        var declaration = tree.GetRoot(context.CancellationToken).FindNode(location.SourceSpan);
        return context.GetSemanticModel(tree).GetDeclaredSymbol(declaration, context.CancellationToken);
    }

    private static bool IsRequiredParameter(IPropertySymbol property)
    {
        var names = property
            .GetAttributes()
            .Select(attribute => KnownSymbols.FullName(attribute.AttributeClass))
            .ToList();
        return names.Contains("Microsoft.AspNetCore.Components.ParameterAttribute")
            && names.Contains("Microsoft.AspNetCore.Components.EditorRequiredAttribute");
    }
}
