using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace StyleMiddleware.Compiler.Model;

/// <summary>A place in a file. Unlike a <see cref="Location"/> it holds no syntax tree, so it can be cached.</summary>
internal sealed record FileSpan(string Path, TextSpan Span, LinePositionSpan Lines)
{
    public static FileSpan Of(Location location) =>
        new(location.SourceTree?.FilePath ?? "", location.SourceSpan, location.GetLineSpan().Span);

    public static FileSpan Of(string path, SourceText text, TextSpan span) =>
        new(path, span, text.Lines.GetLinePositionSpan(span));

    /// <summary>Only a location in a tree obeys #pragma and .editorconfig, and gets code fixes.</summary>
    public Location In(SyntaxTree? tree) =>
        tree is not null && Span.End <= tree.Length ? Location.Create(tree, Span) : Location.Create(Path, Span, Lines);
}

/// <summary>A diagnostic waiting to be reported.</summary>
/// <param name="Descriptor">Its kind.</param>
/// <param name="Place">Where it points.</param>
/// <param name="Message">What is wrong, and the fix.</param>
/// <param name="Replacement">Text that mends it.</param>
/// <param name="Replaces">What that text replaces, if not <paramref name="Place"/>.</param>
internal sealed record Finding(
    DiagnosticDescriptor Descriptor,
    FileSpan? Place,
    string Message,
    string? Replacement = null,
    FileSpan? Replaces = null
)
{
    public Diagnostic ToDiagnostic(SyntaxTree? tree) =>
        Diagnostic.Create(
            Descriptor,
            Place?.In(tree),
            Replaces is null ? null : [Replaces.In(tree)],
            Replacement is null
                ? null
                : ImmutableDictionary<string, string?>.Empty.Add(Diagnostics.Replacement, Replacement),
            Message
        );
}
