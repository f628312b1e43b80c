using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace StyleMiddleware.Compiler.Lowering;

/// <summary>Copies a view's C#, with plain writes in place of the statements of its styled elements.</summary>
internal sealed class StatementLowerer(string source, ViewClass view)
{
    /// <summary>A span of the source, with the node's statement lists in it lowered.</summary>
    public string Rewrite(SyntaxNode node, TextSpan span)
    {
        var text = new StringBuilder();
        var copied = span.Start;
        foreach (var statements in OutermostLists(node))
        {
            var list = statements.FullSpan;
            if (list.Start >= copied && Contains(list, RazorCode.Helper))
            {
                text.Append(source, copied, list.Start - copied);
                text.Append(view.Writer.Print(StepsOf(statements)));
                copied = list.End;
            }
        }

        return text.Append(source, copied, span.End - copied).ToString();
    }

    private static IEnumerable<SyntaxList<StatementSyntax>> OutermostLists(SyntaxNode node) =>
        node.DescendantNodesAndSelf(inner => inner is not (BlockSyntax or SwitchSectionSyntax))
            .Select(StatementsOf)
            .Where(statements => statements.Count > 0);

    private static SyntaxList<StatementSyntax> StatementsOf(SyntaxNode node) =>
        node switch
        {
            BlockSyntax block => block.Statements,
            SwitchSectionSyntax section => section.Statements,
            _ => default,
        };

    private static bool IsTagHelperField(SyntaxToken token) =>
        token.Text == RazorCode.Helper || token.Text.StartsWith(RazorCode.FieldPrefix, StringComparison.Ordinal);

    private bool Contains(TextSpan span, string text) =>
        source.IndexOf(text, span.Start, span.Length, StringComparison.Ordinal) >= 0;

    private List<ViewAction> StepsOf(SyntaxList<StatementSyntax> statements)
    {
        var steps = new List<ViewAction>();
        var index = 0;
        while (index < statements.Count)
        {
            var first = statements[index];
            if (ElementStatements.At(statements, index) is not { } ofElement)
            {
                RejectStrayTagHelperCode(first);
                steps.AddRange(StepsOf(first));
                index++;
                continue;
            }

            if (ElementReader.Read(ofElement, view) is { } element)
            {
                steps.AddRange([.. RazorCode.Before(first.GetFirstToken()), .. StepsOf(element)]);
            }
            else
            {
                steps.AddRange(new FrameworkElement(view, StepsOf).Read(ofElement) ?? ofElement.SelectMany(StepsOf));
            }

            index += ofElement.Count;
        }

        return steps;
    }

    // Outside an element's own statements, such code could rely on one that lowering takes away.
    private void RejectStrayTagHelperCode(StatementSyntax statement)
    {
        bool HoldsElements(SyntaxNode node) =>
            node is BlockSyntax or SwitchSectionSyntax && Contains(node.Span, RazorCode.BeginElement);

        var mayHaveField = Contains(statement.Span, "__");
        if (mayHaveField && statement.DescendantTokens(node => !HoldsElements(node)).Any(IsTagHelperField))
        {
            throw UnknownCodeException.At(statement);
        }
    }

    private List<ViewAction> StepsOf(Element element)
    {
        var body = element.Body;
        List<ViewAction> content = [.. StepsOf(body.Statements), .. RazorCode.Before(body.CloseBraceToken)];
        if (ElementBody.DeclaresNames(body))
        {
            content = [new Code("{\n"), .. content, new Code("\n}\n")];
        }

        return [.. element.StartTag, .. content, new Markup(element.EndTag)];
    }

    private List<ViewAction> StepsOf(StatementSyntax statement) =>
        RazorCode.Markup(statement) is { } html
            ? [.. RazorCode.Before(statement.GetFirstToken()), new Markup(html)]
            : [new Code(Rewrite(statement, statement.FullSpan))];
}
