using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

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
        foreach (
            var diagnostic in context.Options.AnalyzerConfigOptionsProvider.RazorCompiler() is null
                ? []
                : context.ReportedDiagnostics
        )
        {
            var location =
                diagnostic.AdditionalLocations.Count > 0 ? diagnostic.AdditionalLocations[0] : diagnostic.Location;
            if (
                location.SourceTree is { } tree
                && context
                    .GetSemanticModel(tree)
                    .GetDeclaredSymbol(
                        tree.GetRoot(context.CancellationToken).FindNode(location.SourceSpan),
                        context.CancellationToken
                    )
                    is IPropertySymbol property
                && property
                    .GetAttributes()
                    .Count(attribute =>
                        attribute.AttributeClass?.ToDisplayString()
                            is "Microsoft.AspNetCore.Components.ParameterAttribute"
                                or "Microsoft.AspNetCore.Components.EditorRequiredAttribute"
                    ) == 2
            )
            {
                context.ReportSuppression(Suppression.Create(Required, diagnostic));
            }
        }
    }
}
