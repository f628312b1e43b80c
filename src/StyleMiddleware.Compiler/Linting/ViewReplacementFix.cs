using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace StyleMiddleware.Compiler.Linting;

/// <summary>Applies a diagnostic's <see cref="Replacement"/> in a view or CSS file: an additional document.</summary>
[ExportCodeFixProvider(
    LanguageNames.CSharp,
    DocumentKinds = [nameof(TextDocumentKind.AdditionalDocument)],
    DocumentExtensions = [".cshtml", ".razor", ".css"]
)]
[Shared]
internal sealed class ViewReplacementFix : CodeFixProvider
{
    public override ImmutableArray<string> FixableDiagnosticIds => Replacement.Ids;

    // Roslyn's "fix all" gathers diagnostics by C# document.
    public override FixAllProvider? GetFixAllProvider() => null;

    public override Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        foreach (var diagnostic in context.Diagnostics)
        {
            if (Replacement.Of(diagnostic) is { } replacement)
            {
                var action = CodeAction.Create(
                    replacement.Title,
                    cancellation => ApplyAsync(context.TextDocument, replacement, cancellation),
                    equivalenceKey: diagnostic.Id
                );
                context.RegisterCodeFix(action, diagnostic);
            }
        }

        return Task.CompletedTask;
    }

    private static async Task<Solution> ApplyAsync(
        TextDocument view,
        Replacement replacement,
        CancellationToken cancellation
    )
    {
        var text = await view.GetTextAsync(cancellation).ConfigureAwait(false);
        return view.Project.Solution.WithAdditionalDocumentText(view.Id, text.WithChanges(replacement.ChangeIn(text)));
    }
}
