using Microsoft.CodeAnalysis.CSharp.Syntax;
using static StyleMiddleware.Compiler.Lowering.RazorCode;

namespace StyleMiddleware.Compiler.Lowering;

/// <param name="StartTag">The steps that write the start tag.</param>
/// <param name="Body">The code between the tags.</param>
/// <param name="EndTag">The end tag; empty for a void or self-closed element.</param>
internal sealed record Element(List<Step> StartTag, BlockSyntax Body, string EndTag);

/// <summary>
/// Reads the statements that Razor generates for an element whose only tag helper is ours, and gives the writes that
/// produce the same bytes. Any statement that it does not know makes it give up, and the tag helper stays.
/// </summary>
internal static class ElementReader
{
    /// <summary>The element that starts at the cursor, which is left after it; otherwise null.</summary>
    public static Element? Read(StatementCursor statements, ViewClass view)
    {
        var begin = statements.Take();
        if (begin is not { Method: "__tagHelperScopeManager.Begin", Arguments.Count: 4, Target: Context })
        {
            return null;
        }

        var body = (begin.Arguments[3].Expression as LambdaExpressionSyntax)?.Block;
        if (begin.Text(0) is not { } tag || body is null || !TakeOurHelper(statements))
        {
            return null;
        }

        var startTag = new StartTag(tag, view);
        var attributes = new AttributeReader(statements, startTag, view);
        while (statements.Peek().Method != "__tagHelperRunner.RunAsync")
        {
            if (!attributes.ReadOne())
            {
                return null;
            }
        }

        if (!TakeEnding(statements))
        {
            return null;
        }

        var mode = begin.EnumName(1);
        var endTag = mode == "StartTagAndEndTag" ? $"</{tag}>" : "";
        return new Element(startTag.Close(isSelfClosing: mode == "SelfClosing"), body, endTag);
    }

    private static bool TakeOurHelper(StatementCursor statements) =>
        statements.Take().Target == Helper && statements.Take().Method == $"{Context}.Add";

    private static bool TakeEnding(StatementCursor statements) =>
        statements.Take().Method == "__tagHelperRunner.RunAsync"
        && statements.TakeStatement() is IfStatementSyntax
        && statements.Take().Method == "Write"
        && statements.Take().Method == "__tagHelperScopeManager.End";
}
