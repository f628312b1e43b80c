using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using StyleMiddleware.Compiler.Model;

namespace StyleMiddleware.Compiler.Reading;

/// <summary>Works out a constant string that may name theme tokens, which the compiler does not know yet.</summary>
internal static class ConstantText
{
    /// <summary>The text, with a mark for each name that is not known; null if it is surely not constant.</summary>
    /// <param name="expression">The string's C#.</param>
    /// <param name="model">Null in a view, where no name is known.</param>
    public static string? Of(ExpressionSyntax expression, SemanticModel? model)
    {
        if (expression is LiteralExpressionSyntax literal)
        {
            return literal.Token.Value as string;
        }

        if (model?.GetConstantValue(expression) is { HasValue: true } constant)
        {
            return constant.Value as string;
        }

        return expression switch
        {
            ParenthesizedExpressionSyntax inner => Of(inner.Expression, model),
            InterpolatedStringExpressionSyntax text => Join(text.Contents.Select(part => Of(part, text, model))),
            BinaryExpressionSyntax => Join(Operands(expression).Select(operand => OfOperand(operand, model))),
            _ => Mark(expression, model),
        };
    }

    /// <summary>The parts of <c>A.B.C</c> joined by dots; null for any other expression.</summary>
    public static string? DottedNameOf(ExpressionSyntax expression)
    {
        var parts = new Stack<string>();
        for (; expression is MemberAccessExpressionSyntax access; expression = access.Expression)
        {
            parts.Push(access.Name.Identifier.ValueText);
        }

        var first = expression is AliasQualifiedNameSyntax qualified ? qualified.Name : expression;
        return first is IdentifierNameSyntax name ? string.Join(".", parts.Prepend(name.Identifier.ValueText)) : null;
    }

    /// <summary>
    /// What a dotted name means; null if that is not known yet. C# binds any extension member to a receiver that it does
    /// not know, so <c>Tokens.Color.Muted</c> would otherwise be a project's own step <c>Muted</c>.
    /// </summary>
    public static ISymbol? SymbolOf(ExpressionSyntax name, SemanticModel? model) =>
        name is MemberAccessExpressionSyntax access && SymbolOf(access.Expression, model) is null
            ? null
            : model?.GetSymbolInfo(name).Symbol;

    private static string? Mark(ExpressionSyntax expression, SemanticModel? model) =>
        DottedNameOf(expression) is { } name && SymbolOf(expression, model) is null ? NameMarks.For(name) : null;

    private static string? Of(
        InterpolatedStringContentSyntax part,
        InterpolatedStringExpressionSyntax whole,
        SemanticModel? model
    )
    {
        if (part is not InterpolatedStringTextSyntax plain)
        {
            return part is InterpolationSyntax { AlignmentClause: null, FormatClause: null } hole
                ? Of(hole.Expression, model)
                : null;
        }

        var isRaw = whole.StringStartToken.Text.Contains("\"\"\"");
        var text = plain.TextToken.ValueText;
        return isRaw ? text : text.Replace("{{", "{").Replace("}}", "}");
    }

    private static string? OfOperand(ExpressionSyntax operand, SemanticModel? model) =>
        operand is BinaryExpressionSyntax ? null : Of(operand, model);

    // A long chain of + leans to the left, and would be as deep as it is long.
    private static Stack<ExpressionSyntax> Operands(ExpressionSyntax expression)
    {
        var operands = new Stack<ExpressionSyntax>();
        while (expression is BinaryExpressionSyntax sum && sum.IsKind(SyntaxKind.AddExpression))
        {
            operands.Push(sum.Right);
            expression = sum.Left;
        }

        operands.Push(expression);
        return operands;
    }

    private static string? Join(IEnumerable<string?> parts)
    {
        var all = parts.ToList();
        return all.Contains(null) ? null : string.Concat(all);
    }
}
