using StyleMiddleware.Language.Properties;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Language.Files;

/// <summary>One statement of an <see cref="Outline"/>.</summary>
/// <param name="Head">Its text, up to its block or its end.</param>
/// <param name="Range">All of it, without its semicolon.</param>
/// <param name="Children">What its block holds; null if it has none.</param>
/// <param name="HasSemicolon">Whether one ends it.</param>
internal sealed record Piece(string Head, SourceRange Range, List<Piece>? Children, bool HasSemicolon)
{
    /// <summary>What it sets, if it is a declaration in compact form. The value has any <c>!important</c>.</summary>
    public PropertyValue? Declaration =>
        Children is null && Head.Split([':'], 2) is [var name, var value] && name.All(Characters.IsName)
            ? new(name, value)
            : null;

    /// <summary>Prints statements without the gaps between them, with the text that is given for each head.</summary>
    public static string Print(IEnumerable<Piece> pieces, Func<Piece, string> head) =>
        string.Concat(pieces.Select(piece => head(piece) + piece.PrintEnd(head)));

    private string PrintEnd(Func<Piece, string> head) =>
        Children is null ? (HasSemicolon ? ";" : "") : $"{{{Print(Children, head)}}}";
}
