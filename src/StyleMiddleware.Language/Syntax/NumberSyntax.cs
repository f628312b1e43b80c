using static StyleMiddleware.Language.Syntax.Characters;

namespace StyleMiddleware.Language.Syntax;

internal static class NumberSyntax
{
    /// <summary>The length of the number at <paramref name="index"/>, or 0.</summary>
    public static int Length(string text, int index)
    {
        var firstDigit = AfterSign(text, index);
        var end = AfterDigits(text, firstDigit);
        if (At(text, end) == '.' && IsDigit(At(text, end + 1)))
        {
            end = AfterDigits(text, end + 1);
        }

        return end == firstDigit ? 0 : AfterExponent(text, end) - index;
    }

    private static int AfterSign(string text, int index) => IsSign(At(text, index)) ? index + 1 : index;

    private static int AfterDigits(string text, int index)
    {
        while (IsDigit(At(text, index)))
        {
            index++;
        }

        return index;
    }

    // An 'e' without digits starts a unit, as in 1em.
    private static int AfterExponent(string text, int index)
    {
        var firstDigit = AfterSign(text, index + 1);
        var hasExponent = At(text, index) is 'e' or 'E' && IsDigit(At(text, firstDigit));
        return hasExponent ? AfterDigits(text, firstDigit) : index;
    }
}
