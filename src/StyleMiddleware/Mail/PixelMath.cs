using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Mail;

/// <summary>Evaluates a math function whose operands all have one unit, or none.</summary>
internal static class PixelMath
{
    // calc(infinity * 1px) is how a pill's radius is written.
    private const double Endless = 9999;

    /// <summary>Null if only a browser can.</summary>
    public static string? Evaluate(List<Token> call, bool takesFractions)
    {
        var arguments = call.Inside(0).SplitAtCommas().ConvertAll(Sum);
        var unit = arguments[0]?.Unit;
        var numbers = arguments.ConvertAll(argument => argument?.Number ?? double.NaN);
        var result = (call[0].Name, numbers) switch
        {
            ("calc", [var only]) => only,
            ("min", _) => numbers.Min(),
            ("max", _) => numbers.Max(),
            ("clamp", [var low, var wanted, var high]) => Math.Max(low, Math.Min(wanted, high)),
            _ => double.NaN,
        };
        result = unit == "px" && double.IsPositiveInfinity(result) ? Endless : result;
        var isKnown =
            unit is not null && arguments.TrueForAll(argument => argument?.Unit == unit) && double.IsFinite(result);

        // Where a whole number is needed, calc() rounds and a plain fraction is invalid.
        return isKnown && (unit != "" || takesFractions || double.IsInteger(result))
            ? MailValues.Print(result) + unit
            : null;
    }

    private static Quantity? Sum(List<Token> tokens)
    {
        var sign = LastOperator(tokens, '+', '-');
        if (sign < 0)
        {
            return Product(tokens);
        }

        return
            Sum(tokens.Trim(0, sign)) is { } left
            && Product(tokens.Trim(sign + 1, tokens.Count)) is { } right
            && left.Unit == right.Unit
            ? left with
            {
                Number = left.Number + (tokens[sign].Is('+') ? right.Number : -right.Number),
            }
            : null;
    }

    private static Quantity? Product(List<Token> tokens)
    {
        var sign = LastOperator(tokens, '*', '/');
        if (sign < 0)
        {
            return Operand(tokens);
        }

        return (Product(tokens.Trim(0, sign)), tokens[sign].Text, Operand(tokens.Trim(sign + 1, tokens.Count))) switch
        {
            ({ } left, "*", { } right) when left.Unit == "" || right.Unit == "" => new(
                left.Number * right.Number,
                left.Unit + right.Unit
            ),
            ({ } left, "/", { Unit: "" } right) => left with { Number = left.Number / right.Number },
            _ => null,
        };
    }

    private static Quantity? Operand(List<Token> tokens) =>
        tokens switch
        {
            [{ IsNumeric: true } only] => new(only.Amount, only.Kind == TokenKind.Percentage ? "%" : only.Name),
            [{ Kind: TokenKind.Ident, Name: "infinity" }] => new(double.PositiveInfinity, ""),
            [{ Text: "(" or "calc(" }, ..] when tokens.EndOf(0) == tokens.Count - 1 => Sum(tokens.Inside(0)),
            _ => null,
        };

    // A longer sum is left to the browser, which keeps the recursion shallow.
    private static int LastOperator(List<Token> tokens, char first, char second) =>
        tokens.Count > 256
            ? -1
            : tokens.TopLevel().LastOrDefault(index => tokens[index].Is(first) || tokens[index].Is(second), -1);

    private sealed record Quantity(double Number, string Unit);
}
