using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace StyleMiddleware.Compiler.Lowering;

/// <param name="StartTag">The steps that write the start tag.</param>
/// <param name="Body">The code between the tags.</param>
/// <param name="EndTag">The end tag; empty for a void or self-closed element.</param>
internal sealed record Element(List<ViewAction> StartTag, BlockSyntax Body, string EndTag);

/// <summary>Reads the statements that Razor generates for an element, and gives writes of the same bytes.</summary>
internal static class ElementReader
{
    /// <summary>Null if the element needs its tag helpers.</summary>
    /// <exception cref="UnknownCodeException">A statement is not one of <see cref="RazorPatterns"/>.</exception>
    public static Element? Read(List<StatementSyntax> element, ViewClass view)
    {
        if (element[0] is LabeledStatementSyntax || element.Exists(ElementStatements.CreatesOtherHelper))
        {
            return null;
        }

        var statements = new StatementCursor(element);
        var begin = statements.Take(RazorPatterns.Begin);
        var tag = begin.Text(0);
        var mode = begin.Name(1);
        var body = begin.Block(3);
        statements.Take(RazorPatterns.CreateHelper);
        statements.Take(RazorPatterns.AddHelper);

        var startTag = new StartTag(tag, view);
        var attributes = new AttributeReader(statements, startTag, view);
        while (statements.TryTake(RazorPatterns.Run) is null)
        {
            if (!attributes.ReadOne())
            {
                return null;
            }
        }

        statements.Take(RazorPatterns.SetContent);
        statements.Take(RazorPatterns.WriteOutput);
        statements.Take(RazorPatterns.End);
        if (!ElementBody.CanInline(body))
        {
            return null;
        }

        return mode switch
        {
            "StartTagAndEndTag" => new Element(startTag.Close(">"), body, $"</{tag}>"),
            "StartTagOnly" => WithoutContent(startTag.Close(">"), body),
            "SelfClosing" => WithoutContent(startTag.Close(" />"), body),
            _ => throw UnknownCodeException.Unknown("TagMode." + mode),
        };
    }

    private static Element WithoutContent(List<ViewAction> startTag, BlockSyntax body) =>
        body.Statements is [var first, ..] ? throw UnknownCodeException.At(first) : new(startTag, body, EndTag: "");
}
