using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using StyleMiddleware.Compiler.Model;

namespace StyleMiddleware.Compiler.Reading;

/// <summary>
/// Lines a constant string up with the C# that spells it: regular, verbatim, raw, interpolated or joined.
/// </summary>
internal sealed class StringLiterals
{
    private const int LongEscapeLength = 10;

    private readonly string css;
    private readonly SourceText file;
    private readonly SemanticModel? model;
    private readonly CssSourceBuilder builder;

    // How much of the CSS has been lined up.
    private int offset;

    private StringLiterals(string css, SyntaxTree tree, SemanticModel? model)
    {
        this.css = css;
        this.model = model;
        file = tree.GetText();
        builder = new CssSourceBuilder(tree.FilePath, file);
    }

    public static CssSource Read(AttributeSyntax attribute, string? css, SemanticModel model)
    {
        var argument = attribute.ArgumentList?.Arguments.FirstOrDefault()?.Expression;
        return argument is not null && css is not null
            ? Read(argument, css, model)
            : new CssSource(css ?? "", FileSpan.Of((argument ?? (SyntaxNode)attribute).GetLocation()), []);
    }

    public static CssSource Read(ExpressionSyntax expression, string css, SemanticModel? model)
    {
        var reader = new StringLiterals(css, expression.SyntaxTree, model);
        reader.Visit(expression);
        return reader.builder.Build(css, expression.Span);
    }

    private void Visit(ExpressionSyntax expression)
    {
        // A long chain of + leans to the left, and would be as deep as it is long.
        var operands = new Stack<ExpressionSyntax>([expression]);
        while (operands.Count > 0)
        {
            var operand = operands.Pop();
            switch (operand)
            {
                case BinaryExpressionSyntax sum when sum.IsKind(SyntaxKind.AddExpression):
                    operands.Push(sum.Right);
                    operands.Push(sum.Left);
                    break;
                case ParenthesizedExpressionSyntax inner:
                    operands.Push(inner.Expression);
                    break;
                case LiteralExpressionSyntax { Token.Value: string } literal:
                    VisitLiteral(literal.Token);
                    break;
                case InterpolatedStringExpressionSyntax text:
                    VisitInterpolated(text);
                    break;
                default:
                    VisitConstant(operand);
                    break;
            }
        }
    }

    private void VisitLiteral(SyntaxToken token)
    {
        var isRaw = !token.IsKind(SyntaxKind.StringLiteralToken);
        var isVerbatim = token.Text[0] == '@';
        var quotes = isRaw ? token.Text.TakeWhile(c => c == '"').Count() : 1;
        var start = token.SpanStart + quotes + (isVerbatim ? 1 : 0);
        var content = TextSpan.FromBounds(start, Math.Max(start, token.Span.End - quotes));
        var escapes = new Escapes(HasBackslash: !isRaw && !isVerbatim, Doubled: isVerbatim ? "\"" : "");
        Align(content, offset + token.ValueText.Length, escapes);
    }

    private void VisitInterpolated(InterpolatedStringExpressionSyntax text)
    {
        var escapes = text.StringStartToken.Kind() switch
        {
            SyntaxKind.InterpolatedStringStartToken => new Escapes(HasBackslash: true, Doubled: "{}"),
            SyntaxKind.InterpolatedVerbatimStringStartToken => new Escapes(HasBackslash: false, Doubled: "{}\""),
            _ => new Escapes(HasBackslash: false, Doubled: ""),
        };
        var end = offset + ValueOf(text).Length;
        foreach (var content in text.Contents)
        {
            if (content is InterpolationSyntax hole)
            {
                VisitConstant(hole.Expression);
            }
            else
            {
                Align(content.Span, end, escapes);
            }
        }

        offset = end;
    }

    private void VisitConstant(ExpressionSyntax expression)
    {
        var value = ValueOf(expression).TrimStart();
        if (value.Length == 0 || offset > css.Length)
        {
            return;
        }

        var index = css.IndexOf(value, offset, StringComparison.Ordinal);
        if (index >= 0)
        {
            builder.Indirect(offset, expression.Span);
            offset = index + value.Length;
        }
    }

    private string ValueOf(ExpressionSyntax expression) => ConstantText.Of(expression, model) ?? "";

    // Whatever does not match is the indentation of a raw string, which the value lacks.
    private void Align(TextSpan written, int endOffset, Escapes escapes)
    {
        var position = written.Start;
        while (position < written.End && offset < Math.Min(endOffset, css.Length))
        {
            var length = WrittenLength(position, written.End, escapes);
            if (length > 1)
            {
                builder.Indirect(offset, new TextSpan(position, length));
                var givesPair = length == LongEscapeLength && char.IsHighSurrogate(css[offset]);
                offset += givesPair ? 2 : 1;
            }
            else if (file[position] == css[offset])
            {
                builder.Literal(offset, position);
                offset++;
            }

            position += length;
        }
    }

    /// <summary>How many characters of the file, from a position, spell one character of the value.</summary>
    private int WrittenLength(int position, int end, Escapes escapes)
    {
        if (escapes.Doubled.IndexOf(file[position]) >= 0)
        {
            return 2;
        }

        if (!escapes.HasBackslash || file[position] != '\\')
        {
            return 1;
        }

        var length = file[position + 1] switch
        {
            'u' => 6,
            'U' => LongEscapeLength,
            'x' => 2 + Enumerable.Range(position + 2, 4).TakeWhile(i => i < end && Uri.IsHexDigit(file[i])).Count(),
            _ => 2,
        };
        return Math.Min(length, end - position);
    }

    /// <summary>How one kind of string escapes characters.</summary>
    /// <param name="HasBackslash">Whether a backslash starts an escape.</param>
    /// <param name="Doubled">The characters that are written twice.</param>
    private readonly record struct Escapes(bool HasBackslash, string Doubled);
}
