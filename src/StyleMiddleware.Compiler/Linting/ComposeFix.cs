using System.Collections.Immutable;
using System.Composition;
using Microsoft.CodeAnalysis;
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

    public override Task RegisterCodeFixesAsync(CodeFixContext context) => ReplacementActions.RegisterAsync(context);
}
