using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using StyleMiddleware.Compiler.Model;

namespace StyleMiddleware.Compiler.Linting;

/// <summary>Composes a style with the class list that it was joined to, in C# or in a component.</summary>
[ExportCodeFixProvider(
    LanguageNames.CSharp,
    DocumentKinds = [nameof(TextDocumentKind.Document), nameof(TextDocumentKind.AdditionalDocument)],
    DocumentExtensions = [".cs", ".cshtml", ".razor"]
)]
[Shared]
internal sealed class ComposeFix : CodeFixProvider
{
    public override ImmutableArray<string> FixableDiagnosticIds => [Diagnostics.JoinedClass.Id];

    public override FixAllProvider? GetFixAllProvider() => null;

    public override Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        foreach (var diagnostic in context.Diagnostics)
        {
            if (Replacement.Of(diagnostic) is { } replacement)
            {
                var action = CodeAction.Create(
                    "Compose the styles",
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
