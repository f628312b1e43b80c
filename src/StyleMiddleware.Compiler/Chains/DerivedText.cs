using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using StyleMiddleware.Compiler.Reading;
using StyleMiddleware.Language;
using StyleMiddleware.Language.Chains;

namespace StyleMiddleware.Compiler.Chains;

/// <summary>
/// Works out the text that <c>Alpha</c> and <c>Negated</c> will make of constants, alone or inside a string.
/// </summary>
internal static class DerivedText
{
    public static bool IsShorthand(string name) => name is nameof(TokenMath.Alpha) or nameof(TokenMath.Negated);

    /// <summary>The text, with marks for tokens; null if it uses neither, or is not constant.</summary>
    public static string? Of(ExpressionSyntax expression, SemanticModel? model)
    {
        var mayBeText = expression is InterpolatedStringExpressionSyntax || expression.IsKind(SyntaxKind.AddExpression);
        var usesOne = mayBeText ? expression.DescendantNodes().Any(IsCall) : IsCall(expression);
        return usesOne ? TextOf(expression, model, depth: 0) : null;
    }

    /// <summary>What one of the two is applied to, and its arguments; null for any other expression.</summary>
    public static ChainSyntax.Part? CallOf(SyntaxNode node) =>
        node switch
        {
            MemberAccessExpressionSyntax { Name.Identifier.Text: nameof(TokenMath.Negated) } access => new(
                access,
                null
            ),
            InvocationExpressionSyntax
            {
                Expression: MemberAccessExpressionSyntax { Name.Identifier.Text: nameof(TokenMath.Alpha) } access,
                ArgumentList: { Arguments.Count: 1 } arguments,
            } => new(access, arguments),
            _ => null,
        };

    private static bool IsCall(SyntaxNode node) => CallOf(node) is not null;

    private static string? TextOf(ExpressionSyntax expression, SemanticModel? model, int depth)
    {
        string? Inner(ExpressionSyntax part) => depth > Limits.Depth ? null : TextOf(part, model, depth + 1);

        return expression switch
        {
            _ when CallOf(expression) is { } call => Inner(call.Receiver) is [_, ..] text
                ? Apply(call, text, model)
                : null,
            ParenthesizedExpressionSyntax inner => Inner(inner.Expression),
            BinaryExpressionSyntax sum when sum.IsKind(SyntaxKind.AddExpression) => Join([
                Inner(sum.Left),
                Inner(sum.Right),
            ]),
            InterpolatedStringExpressionSyntax text => Join([.. text.Contents.Select(part => TextOf(part, Inner))]),
            _ => ConstantText.Of(expression, model),
        };
    }

    // No value has braces in it, so the way in which they are escaped does not matter.
    private static string? TextOf(InterpolatedStringContentSyntax part, Func<ExpressionSyntax, string?> read) =>
        part switch
        {
            InterpolatedStringTextSyntax plain => plain.TextToken.ValueText,
            InterpolationSyntax { AlignmentClause: null, FormatClause: null } hole => read(hole.Expression),
            _ => null,
        };

    private static string? Apply(ChainSyntax.Part call, string text, SemanticModel? model)
    {
        if (call.Arguments.FirstOrDefault() is not { } argument)
        {
            return TokenMath.Negated(text);
        }

        var constant = (argument as LiteralExpressionSyntax)?.Token.Value ?? model?.GetConstantValue(argument).Value;
        var amount = constant is int or float or double
            ? Convert.ToDouble(constant, CultureInfo.InvariantCulture)
            : double.NaN;
        return TokenMath.IsAlpha(amount) ? TokenMath.Alpha(text, amount) : null;
    }

    private static string? Join(List<string?> parts) => parts.Contains(null) ? null : string.Concat(parts);
}
