using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace StyleMiddleware.Compiler.Lowering;

/// <summary>A statement as Razor generates most of them: a call, an assignment, or both.</summary>
/// <param name="Method">What it calls, as <c>Name</c> or <c>receiver.Name</c>; empty if it calls nothing.</param>
/// <param name="Arguments">The call's arguments.</param>
/// <param name="Target">What it assigns to, named in the same way.</param>
/// <param name="Value">What it assigns.</param>
internal readonly record struct RazorCall(
    string Method,
    SeparatedSyntaxList<ArgumentSyntax> Arguments,
    string? Target,
    ExpressionSyntax? Value
)
{
    public static RazorCall Of(StatementSyntax? statement)
    {
        var expression = (statement as ExpressionStatementSyntax)?.Expression;
        var assignment = expression as AssignmentExpressionSyntax;
        var target = assignment is null ? null : NameOf(assignment.Left);

        var value = assignment?.Right ?? expression;
        var awaited = (value as AwaitExpressionSyntax)?.Expression;
        return (awaited ?? value) is InvocationExpressionSyntax call
            ? new RazorCall(NameOf(call.Expression), call.ArgumentList.Arguments, target, assignment?.Right)
            : new RazorCall(Method: "", Arguments: default, target, assignment?.Right);
    }

    /// <summary>Whether it is this call and no more.</summary>
    public bool Is(string method, int argumentCount) =>
        Method == method && Arguments.Count == argumentCount && Target is null;

    /// <summary>An argument's value, if it is a string literal.</summary>
    public string? Text(int argument) => RazorCode.Text(Arguments[argument].Expression);

    public string? EnumName(int argument) => RazorCode.EnumName(Arguments[argument].Expression);

    private static string NameOf(ExpressionSyntax expression) =>
        expression switch
        {
            SimpleNameSyntax name => name.Identifier.Text,
            MemberAccessExpressionSyntax { Expression: IdentifierNameSyntax receiver } member =>
                $"{receiver.Identifier.Text}.{member.Name.Identifier.Text}",
            _ => "",
        };
}
