using static StyleMiddleware.Language.Syntax.Characters;

namespace StyleMiddleware.Language.Syntax;

/// <summary>Our one addition to CSS: <c>$Name</c>, <c>$Type.Name</c> and <c>${Name}</c>.</summary>
internal static class ReferenceSyntax
{
    /// <summary>The length of the reference whose <c>$</c> is at <paramref name="index"/>, or 0.</summary>
    public static int Length(string text, int index, bool dotted, out string name)
    {
        var isBraced = At(text, index + 1) == '{';
        var start = isBraced ? index + 2 : index + 1;
        if (!StartsName(At(text, start)))
        {
            name = "";
            return 0;
        }

        var end = start + 1;
        while (ContinuesName(text, end, dotted))
        {
            end++;
        }

        name = text.Substring(start, end - start);
        if (!isBraced)
        {
            return end - index;
        }

        return At(text, end) == '}' ? end + 1 - index : 0;
    }

    private static bool StartsName(char c) => char.IsLetter(c) || c == '_';

    private static bool ContinuesName(string text, int index, bool dotted)
    {
        var c = At(text, index);
        if (c == '.')
        {
            return dotted && StartsName(At(text, index + 1));
        }

        return StartsName(c) || char.IsDigit(c);
    }
}
