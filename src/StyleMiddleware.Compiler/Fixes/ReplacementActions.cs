using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace StyleMiddleware.Compiler.Fixes;

/// <summary>Offers each diagnostic's <see cref="Replacement"/>, in a C# file or an additional document.</summary>
internal static class ReplacementActions
{
    public static Task RegisterAsync(CodeFixContext context)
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
        TextDocument file,
        Replacement replacement,
        CancellationToken cancellation
    )
    {
        var text = await file.GetTextAsync(cancellation).ConfigureAwait(false);
        var mended = text.WithChanges(replacement.ChangeIn(text));
        var solution = file.Project.Solution;
        return file is Document
            ? solution.WithDocumentText(file.Id, mended)
            : solution.WithAdditionalDocumentText(file.Id, mended);
    }
}
