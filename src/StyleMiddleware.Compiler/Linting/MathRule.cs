using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Compiler.Linting;

/// <summary>Finds <c>calc(100%-10px)</c>. The grammars cannot: only prose asks for spaces around an operator.</summary>
internal static class MathRule
{
    private const string Advice =
        "In a calculation, '+' and '-' need a space on both sides. Add them, as in 'calc(100% - 10px)'.";

    public static IEnumerable<Finding> Check(CssSource css, DeclarationNode node)
    {
        // For each open bracket, whether it holds a calculation.
        var inCalculation = new Stack<bool>([false]);
        for (var i = 0; i < node.Value.Count; i++)
        {
            var token = node.Value[i];
            if (inCalculation.Peek() && IsCramped(node.Value, i))
            {
                return [css.Report(Diagnostics.BadValue, token.Range, Advice)];
            }

            if (token.Opens)
            {
                inCalculation.Push(token.Is('(') ? inCalculation.Peek() : MathFunctions.TakesCalculations(token.Name));
            }
            else if (token.Closes)
            {
                inCalculation.Pop();
            }
        }

        return [];
    }

    private static bool IsCramped(IReadOnlyList<Token> value, int index)
    {
        // 1px-2px is one token, whose unit is px-2px.
        var token = value[index];
        if (token.Kind == TokenKind.Dimension && token.Value.Contains('-'))
        {
            return true;
        }

        var isAfterSpace = value[index - 1].IsSpace;
        var before = value[index - (isAfterSpace ? 2 : 1)];
        var followsOperand = before.Is(')') || BasicTypes.IsNumeric(before);
        if (!followsOperand || token.Text[0] is not ('+' or '-'))
        {
            return false;
        }

        var isSpacedOperator = token.Kind == TokenKind.Delim && isAfterSpace && value[index + 1].IsSpace;
        return !isSpacedOperator;
    }
}
