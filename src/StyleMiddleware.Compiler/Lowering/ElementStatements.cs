using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace StyleMiddleware.Compiler.Lowering;

/// <summary>Finds the statements of an element with any tag helpers, without reading them.</summary>
internal static class ElementStatements
{
    /// <summary>Those of the element that starts at an index; null if none does.</summary>
    public static List<StatementSyntax>? At(SyntaxList<StatementSyntax> statements, int start)
    {
        if (AssignedCall(statements[start]) != RazorCode.BeginElement)
        {
            return null;
        }

        // Elements inside this one are in its lambda, so the first end is its own.
        var element = new List<StatementSyntax>();
        for (var i = start; i < statements.Count; i++)
        {
            element.Add(statements[i]);
            if (AssignedCall(statements[i]) == RazorCode.EndElement)
            {
                return element;
            }
        }

        throw UnknownCodeException.Missing("the end of an element");
    }

    public static bool CreatesOtherHelper(StatementSyntax statement) =>
        AssignedCall(statement) == "CreateTagHelper" && !statement.ToString().Contains(RazorCode.HelperType);

    /// <summary>The method in <c>a = Method(…);</c> or <c>a = b.Method(…);</c>, as it is written.</summary>
    private static string? AssignedCall(StatementSyntax statement)
    {
        if (statement is LabeledStatementSyntax labeled)
        {
            return AssignedCall(labeled.Statement);
        }

        var assignment = (statement as ExpressionStatementSyntax)?.Expression as AssignmentExpressionSyntax;
        return (assignment?.Right as InvocationExpressionSyntax)?.Expression switch
        {
            SimpleNameSyntax method => method.Identifier.Text,
            MemberAccessExpressionSyntax { Expression: IdentifierNameSyntax receiver } method =>
                $"{receiver.Identifier.Text}.{method.Name.Identifier.Text}",
            _ => null,
        };
    }
}
