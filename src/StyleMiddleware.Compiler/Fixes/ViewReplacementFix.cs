using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;

namespace StyleMiddleware.Compiler.Fixes;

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

    public override Task RegisterCodeFixesAsync(CodeFixContext context) => ReplacementActions.RegisterAsync(context);
}
