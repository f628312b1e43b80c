using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Compiler.Linting;

/// <summary>Finds <c>calc(100%-10px)</c>. The grammars cannot: the spaces around an operator are required only in prose.</summary>
internal static class MathRule
{
    public static IEnumerable<Finding> Check(CssSource css, DeclarationNode node)
    {
        var (value, inMath) = (node.Value, new Stack<bool>([false]));
        for (var i = 0; i < value.Count; i++)
        {
            var token = value[i];
            if (inMath.Peek() && IsCramped(value, i))
            {
                return
                [
                    css.Report(
                        Diagnostics.BadValue,
                        token.Range,
                        "In a calculation, '+' and '-' need a space on both sides. Add them, as in 'calc(100% - 10px)'."
                    ),
                ];
            }

            if (token.Opens)
            {
                inMath.Push(token.Is('(') ? inMath.Peek() : token.Name is "calc" or "min" or "max" or "clamp");
            }
            else if (token.Closes)
            {
                inMath.Pop();
            }
        }

        return [];
    }

    private static bool IsCramped(IReadOnlyList<Token> value, int index)
    {
        var (token, isAfterSpace) = (value[index], value[index - 1].IsSpace);
        var before = value[index - (isAfterSpace ? 2 : 1)];
        var followsOperand =
            before.Is(')') || before.Kind is TokenKind.Number or TokenKind.Percentage or TokenKind.Dimension;
        return (token.Kind == TokenKind.Dimension && token.Value.Contains('-'))
            || (
                followsOperand
                && token.Text[0] is '+' or '-'
                && !(token.Kind == TokenKind.Delim && isAfterSpace && value[index + 1].IsSpace)
            );
    }
}
