using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Compiler.Reading;

namespace StyleMiddleware.Compiler.Chains;

/// <summary>The file that some C# syntax stands in.</summary>
/// <param name="Path">Its path.</param>
/// <param name="Text">Its text.</param>
/// <param name="Model">What its names mean; null in a view, of which only a piece is parsed.</param>
/// <param name="Offset">Where in the file that piece starts.</param>
internal sealed record CodeFile(string Path, SourceText Text, SemanticModel? Model, int Offset = 0)
{
    /// <summary>Gives the text of a constant that a view declares; null for any other name.</summary>
    public Func<string, string?> TextOfLocal { get; init; } = _ => null;

    public FileSpan Place(SyntaxNode node) => Place(node.Span);

    /// <summary>A constant string, with the place of each of its characters.</summary>
    public CssSource Read(ExpressionSyntax expression, string value)
    {
        var css = StringLiterals.Read(expression, value, Model);
        return Model is not null ? css : new CssSource(value, Place(expression), [.. css.Stretches.Select(Move)]);
    }

    private FileSpan Place(TextSpan span) => FileSpan.Of(Path, Text, new TextSpan(Offset + span.Start, span.Length));

    private CssSource.Stretch Move(CssSource.Stretch stretch)
    {
        var place = Place(stretch.File);
        return stretch with { File = place.Span, Line = place.Lines.Start };
    }
}
