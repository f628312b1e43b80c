using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace StyleMiddleware.Compiler.Lowering;

/// <summary>A place in a list of statements. Past the end there is no statement, and a call to nothing.</summary>
internal sealed class StatementCursor(SyntaxList<StatementSyntax> statements, int start)
{
    public int Index { get; private set; } = start;

    private StatementSyntax? Current => Index < statements.Count ? statements[Index] : null;

    public RazorCall Peek() => RazorCall.Of(Current);

    public RazorCall Take() => RazorCall.Of(TakeStatement());

    public StatementSyntax? TakeStatement()
    {
        var statement = Current;
        Index++;
        return statement;
    }
}
