using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace StyleMiddleware.Compiler.Views;

/// <summary>Helps to read a view's C#, and to write C# into a view.</summary>
internal static class RazorSyntax
{
    /// <summary><c>@code</c>, with brackets if Razor needs them to find its end.</summary>
    public static string Embed(string code) =>
        IsImplicit(SyntaxFactory.ParseExpression(code)) ? $"@{code}" : $"@({code})";

    /// <summary>Whether Razor reads all of an expression after a bare <c>@</c>.</summary>
    public static bool IsImplicit(ExpressionSyntax code) =>
        code switch
        {
            IdentifierNameSyntax name => name.Identifier.Text is not ['@', ..] && !name.HasTrailingTrivia,
            MemberAccessExpressionSyntax member => IsImplicit(member.Expression)
                && !member.OperatorToken.HasTrailingTrivia
                && IsImplicit(member.Name),
            InvocationExpressionSyntax call => IsImplicit(call.Expression) && !call.HasTrailingTrivia,
            _ => false,
        };

    public static ExpressionSyntax WithoutParentheses(this ExpressionSyntax code) =>
        code is ParenthesizedExpressionSyntax inner ? inner.Expression.WithoutParentheses() : code;

    /// <summary>Whether an expression is plainly one that writes nothing.</summary>
    public static bool IsNothing(this ExpressionSyntax code) =>
        code.WithoutParentheses().ToString() is "null" or "\"\"" or "string.Empty" or "String.Empty";
}
