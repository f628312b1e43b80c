using StyleMiddleware.Compiler.Grammars;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Compiler.Rules;

/// <summary>Finds <c>calc(100%-10px)</c>. The grammars cannot: only prose asks for spaces around an operator.</summary>
internal static class MathRule
{
    private const string Advice =
        "In a calculation, '+' and '-' need a space on both sides. Add them, as in 'calc(100% - 10px)'.";

    public static IEnumerable<Finding> Check(CssSource css, DeclarationNode node) =>
        node
            .Value.WithBrackets()
            .Where((each, index) => IsInCalculation(each.Open) && IsCramped(node.Value, index))
            .Select(each => css.Report(Diagnostics.BadValue, each.Token.Range, Advice))
            .Take(1);

    private static bool IsInCalculation(Stack<Token> open) =>
        open.FirstOrDefault(bracket => !bracket.Is('(')) is { } function
        && MathFunctions.TakesCalculations(function.Name);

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
        var followsOperand = before.Is(')') || before.IsNumeric;
        if (!followsOperand || token.Text[0] is not ('+' or '-'))
        {
            return false;
        }

        var isSpacedOperator = token.Kind == TokenKind.Delim && isAfterSpace && value[index + 1].IsSpace;
        return !isSpacedOperator;
    }
}
