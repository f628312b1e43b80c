using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.Text;
using StyleMiddleware.Compiler.Model;

namespace StyleMiddleware.Compiler.Linting;

/// <summary>Applies the replacement that a diagnostic carries: a spelling, a logical property or an order.</summary>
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
            if (ChangeFor(diagnostic) is not { } change)
            {
                continue;
            }

            var isOrder = diagnostic.Id == Diagnostics.Order.Id;
            var action = CodeAction.Create(
                isOrder ? "Sort the declarations" : $"Change to '{change.NewText}'",
                cancellation => ApplyAsync(context.Document, [diagnostic], cancellation),
                equivalenceKey: diagnostic.Id
            );
            context.RegisterCodeFix(action, diagnostic);
        }

        return Task.CompletedTask;
    }

    private static TextChange? ChangeFor(Diagnostic diagnostic)
    {
        if (!diagnostic.Properties.TryGetValue(Finding.ReplacementKey, out var text) || text is null)
        {
            return null;
        }

        var replaced = diagnostic.AdditionalLocations is [var other, ..] ? other : diagnostic.Location;
        return new TextChange(replaced.SourceSpan, text);
    }

    private static async Task<Document> ApplyAsync(
        Document document,
        IEnumerable<Diagnostic> diagnostics,
        CancellationToken cancellation
    )
    {
        var text = await document.GetTextAsync(cancellation).ConfigureAwait(false);
        var changes = diagnostics.Select(ChangeFor).OfType<TextChange>().OrderBy(change => change.Span.Start);
        return document.WithText(text.WithChanges(changes));
    }
}
