using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Text;

namespace StyleMiddleware.Compiler.Linting;

/// <summary>Applies the replacement that a diagnostic carries: a spelling, a logical property, or a sorted run of declarations.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
[Shared]
internal sealed class ReplacementFix : CodeFixProvider
{
    public override ImmutableArray<string> FixableDiagnosticIds { get; } =
    [
        Diagnostics.UnknownReference.Id,
        Diagnostics.UnknownMedia.Id,
        Diagnostics.UnknownProperty.Id,
        Diagnostics.UnknownPseudo.Id,
        Diagnostics.BadValue.Id,
        Diagnostics.MisspeltToken.Id,
        Diagnostics.BadQuery.Id,
        Diagnostics.MissingDollar.Id,
        Diagnostics.Order.Id,
        Diagnostics.Physical.Id,
    ];

    public override FixAllProvider GetFixAllProvider() =>
        FixAllProvider.Create(
            async (context, document, diagnostics) =>
                await ApplyAsync(document, diagnostics, context.CancellationToken).ConfigureAwait(false)
        );

    public override Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        foreach (var diagnostic in context.Diagnostics)
        {
            if (ChangeFor(diagnostic) is { } change)
            {
                var title =
                    diagnostic.Id == Diagnostics.Order.Id ? "Sort the declarations" : $"Change to '{change.NewText}'";
                context.RegisterCodeFix(
                    CodeAction.Create(
                        title,
                        cancellation => ApplyAsync(context.Document, [diagnostic], cancellation),
                        diagnostic.Id
                    ),
                    diagnostic
                );
            }
        }

        return Task.CompletedTask;
    }

    private static TextChange? ChangeFor(Diagnostic diagnostic) =>
        diagnostic.Properties.TryGetValue(Diagnostics.Replacement, out var text) && text is not null
            ? new TextChange(
                (
                    diagnostic.AdditionalLocations.Count > 0 ? diagnostic.AdditionalLocations[0] : diagnostic.Location
                ).SourceSpan,
                text
            )
            : null;

    private static async Task<Document> ApplyAsync(
        Document document,
        IEnumerable<Diagnostic> diagnostics,
        CancellationToken cancellation
    ) =>
        document.WithText(
            (await document.GetTextAsync(cancellation).ConfigureAwait(false)).WithChanges(
                diagnostics.Select(ChangeFor).OfType<TextChange>().OrderBy(change => change.Span.Start)
            )
        );
}
