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

    /// <summary>Only a location in a tree obeys #pragma and .editorconfig.</summary>
    public Location In(SyntaxTree? tree) =>
        tree is not null && Span.End <= tree.Length ? Location.Create(tree, Span) : Location.Create(Path, Span, Lines);
}
