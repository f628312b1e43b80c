using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace StyleMiddleware.Compiler.Lowering;

/// <summary>A place in the statements of one element.</summary>
internal sealed class StatementCursor(IReadOnlyList<StatementSyntax> statements)
{
    private int index;

    /// <summary>Null past the end.</summary>
    public StatementSyntax? Current => index < statements.Count ? statements[index] : null;

    /// <summary>Moves past the statement if it has this shape, and otherwise gives null.</summary>
    public Holes? TryTake(CodePattern shape)
    {
        var holes = shape.Match(Current);
        if (holes is not null)
        {
            index++;
        }

        return holes;
    }

    public void Skip() => index++;

    /// <exception cref="UnknownCodeException">The statement has another shape.</exception>
    public Holes Take(CodePattern shape) => TryTake(shape) ?? throw UnknownCodeException.At(Current);
}
