using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace StyleMiddleware.Compiler.Lowering;

/// <summary>Recognises the statements that Razor generates, and copies users' code out of them.</summary>
internal static class RazorCode
{
    private const string BackToGenerated = "\n#line default\n#line hidden\n#nullable disable\n";

    /// <summary>The call that a statement makes, as <c>Name</c> or <c>target.Name</c>, with its arguments and what it assigns to.</summary>
    public static (string Name, SeparatedSyntaxList<ArgumentSyntax> Arguments, string? Target) Call(
        StatementSyntax statement
    )
    {
        var expression = (statement as ExpressionStatementSyntax)?.Expression;
        var assignment = expression as AssignmentExpressionSyntax;
        expression = assignment?.Right ?? expression;
        return ((expression as AwaitExpressionSyntax)?.Expression ?? expression) is InvocationExpressionSyntax call
            ? (Name(call.Expression), call.ArgumentList.Arguments, assignment is null ? null : Name(assignment.Left))
            : ("", default, assignment is null ? null : Name(assignment.Left));
    }

    public static string? Text(ArgumentSyntax argument) =>
        (argument.Expression as LiteralExpressionSyntax)?.Token.Value as string;

    /// <summary>The last name of an enum value, such as <c>SelfClosing</c>.</summary>
    public static string? EnumName(ArgumentSyntax argument) =>
        (argument.Expression as MemberAccessExpressionSyntax)?.Name.Identifier.Text;

    /// <summary>The markup that a statement writes, if that is all it does.</summary>
    public static string? Markup(StatementSyntax statement) =>
        Call(statement) is ("WriteLiteral", { Count: 1 } arguments, null)
        && arguments[0].Parent is { ContainsDirectives: false }
        && !IsUsers(statement)
            ? Text(arguments[0])
            : null;

    /// <summary>What stands before a statement that is being replaced, if it matters: users' comments do not, directives do.</summary>
    public static IEnumerable<Step> Before(SyntaxToken token) =>
        token.LeadingTrivia.Any(trivia => trivia.IsDirective)
            ? [new Code("\n" + token.LeadingTrivia.ToFullString())]
            : [];

    /// <summary>
    /// A statement that evaluates a user's expression. The expression keeps Razor's directives, which place compiler errors.
    /// Stack traces go by where the statement starts, so that gets a directive too.
    /// </summary>
    public static string Evaluate(string variable, ExpressionSyntax expression)
    {
        var place = expression.GetLocation().GetMappedLineSpan();
        return $"\n#line {place.StartLinePosition.Line + 1} \"{place.Path}\"\nglobal::StyleMiddleware.StyleSet {variable} =\n{expression.ToFullString()}{BackToGenerated};\n";
    }

    public static string Literal(string? text) =>
        text is null ? "null" : SymbolDisplay.FormatLiteral(text, quote: true);

    private static string Name(ExpressionSyntax expression) =>
        expression switch
        {
            SimpleNameSyntax name => name.Identifier.Text,
            MemberAccessExpressionSyntax { Expression: IdentifierNameSyntax target } member =>
                $"{target.Identifier.Text}.{member.Name.Identifier.Text}",
            _ => "",
        };

    private static bool IsUsers(StatementSyntax statement) =>
        statement
            .GetLeadingTrivia()
            .LastOrDefault(trivia => trivia.IsDirective)
            .IsKind(SyntaxKind.LineSpanDirectiveTrivia);
}
