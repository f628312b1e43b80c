using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using StyleMiddleware.Compiler.Model;

namespace StyleMiddleware.Compiler.Reading;

/// <summary>Lines an attribute's constant string up with the C# that spells it: regular, verbatim, raw, interpolated or joined.</summary>
internal sealed class StringLiterals
{
    private readonly string css;
    private readonly SourceText file;
    private readonly SemanticModel model;
    private readonly CssSource.Builder builder;
    private int offset;

    private StringLiterals(string css, SemanticModel model)
    {
        (this.css, this.model, file) = (css, model, model.SyntaxTree.GetText());
        builder = new CssSource.Builder(model.SyntaxTree.FilePath, file);
    }

    public static CssSource Read(AttributeSyntax attribute, string? css, SemanticModel model)
    {
        var reader = new StringLiterals(css ?? "", model);
        var argument = attribute.ArgumentList?.Arguments.FirstOrDefault()?.Expression;
        if (argument is not null && css is not null)
        {
            reader.Visit(argument);
        }

        return reader.builder.Build(css ?? "", (argument ?? (SyntaxNode)attribute).Span);
    }

    private void Visit(ExpressionSyntax expression)
    {
        // A long chain of + leans to the left, and would be as deep as it is long.
        var operands = new Stack<ExpressionSyntax>([expression]);
        while (operands.Count > 0)
        {
            switch (operands.Pop())
            {
                case BinaryExpressionSyntax { RawKind: (int)SyntaxKind.AddExpression } sum:
                    operands.Push(sum.Right);
                    operands.Push(sum.Left);
                    break;
                case ParenthesizedExpressionSyntax inner:
                    operands.Push(inner.Expression);
                    break;
                case LiteralExpressionSyntax { Token: { Value: string } token }:
                    var isRaw = !token.IsKind(SyntaxKind.StringLiteralToken);
                    var quotes = isRaw ? token.Text.TakeWhile(c => c == '"').Count() : 1;
                    var isVerbatim = token.Text[0] == '@';
                    var start = token.SpanStart + quotes + (isVerbatim ? 1 : 0);
                    Align(
                        TextSpan.FromBounds(start, Math.Max(start, token.Span.End - quotes)),
                        offset + token.ValueText.Length,
                        escapes: !isRaw && !isVerbatim,
                        isVerbatim ? "\"" : ""
                    );
                    break;
                case InterpolatedStringExpressionSyntax text:
                    Visit(text);
                    break;
                case var constant:
                    Constant(constant);
                    break;
            }
        }
    }

    private void Visit(InterpolatedStringExpressionSyntax text)
    {
        var isRegular = text.StringStartToken.IsKind(SyntaxKind.InterpolatedStringStartToken);
        var isVerbatim = text.StringStartToken.IsKind(SyntaxKind.InterpolatedVerbatimStringStartToken);
        var end = offset + (model.GetConstantValue(text).Value as string ?? "").Length;
        foreach (var content in text.Contents)
        {
            if (content is InterpolationSyntax hole)
            {
                Constant(hole.Expression);
            }
            else
            {
                Align(
                    content.Span,
                    end,
                    escapes: isRegular,
                    isRegular ? "{}"
                        : isVerbatim ? "{}\""
                        : ""
                );
            }
        }

        offset = end;
    }

    private void Constant(ExpressionSyntax expression)
    {
        var value = (model.GetConstantValue(expression).Value as string ?? "").TrimStart();
        if (
            value.Length > 0
            && offset <= css.Length
            && css.IndexOf(value, offset, StringComparison.Ordinal) is >= 0 and var index
        )
        {
            builder.Indirect(offset, expression.Span);
            offset = index + value.Length;
        }
    }

    // Whatever does not match is the indentation of a raw string, which the value lacks.
    private void Align(TextSpan span, int end, bool escapes, string doubled)
    {
        for (var position = span.Start; position < span.End && offset < Math.Min(end, css.Length); position++)
        {
            var c = file[position];
            var length =
                doubled.IndexOf(c) >= 0 ? 2
                : escapes && c == '\\' ? EscapeLength(position, span.End)
                : 1;
            if (length > 1)
            {
                builder.Indirect(offset, new TextSpan(position, length));
                offset += length == 10 && char.IsHighSurrogate(css[offset]) ? 2 : 1;
                position += length - 1;
            }
            else if (c == css[offset])
            {
                builder.Literal(offset++, position);
            }
        }
    }

    private int EscapeLength(int position, int end) =>
        Math.Min(
            end - position,
            file[position + 1] switch
            {
                'u' => 6,
                'U' => 10,
                'x' => 2 + Enumerable.Range(position + 2, 4).TakeWhile(i => i < end && Uri.IsHexDigit(file[i])).Count(),
                _ => 2,
            }
        );
}
