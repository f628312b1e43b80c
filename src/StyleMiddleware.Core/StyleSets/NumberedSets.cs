using System.Globalization;
using System.Runtime.CompilerServices;
using StyleMiddleware.Language.Cascade;

namespace StyleMiddleware.StyleSets;

/// <summary>
/// Gives a mold's style for a number. Each pair has one slot in a table of fixed size, and gets it only on coming a
/// second time: keeping numbers that never return would cost the garbage collector more than making them does.
/// </summary>
internal static class NumberedSets
{
    private const int Slots = 8192;

    // Threads race for slots freely. The worst that can come of it is a set that is made again.
    private static readonly StyleSet?[] Kept = new StyleSet?[Slots];
    private static readonly int[] LastSeen = new int[Slots];

    /// <summary>Null unless the value is a number whose text is plain.</summary>
    public static StyleSet? Of<T>(Mold mold, T value) =>
        value switch
        {
            int number => OfNumber(mold, number),
            long number => OfNumber(mold, number),
            double number => OfNumber(mold, number),
            float number => OfNumber(mold, number),
            decimal number => OfNumber(mold, number),
            _ => null,
        };

    public static StyleSet OfDigits(Mold mold, string number)
    {
        var hash = HashOf(mold, number);
        return Find(hash, mold, number) ?? Create(hash, mold, number);
    }

    private static StyleSet? OfNumber<T>(Mold mold, T value)
        where T : struct, ISpanFormattable
    {
        var buffer = default(Digits);
        if (!value.TryFormat(buffer, out var length, format: default, CultureInfo.InvariantCulture))
        {
            return null;
        }

        var digits = ((ReadOnlySpan<char>)buffer)[..length];
        var hash = HashOf(mold, digits);
        if (Find(hash, mold, digits) is { } known)
        {
            return known;
        }

        var number = digits.ToString();
        return Numeral.IsPlain(number) ? Create(hash, mold, number) : null;
    }

    // Whole numbers that follow each other get slots that do, so none of them takes another's.
    private static int HashOf(Mold mold, ReadOnlySpan<char> number)
    {
        var hash = 0;
        foreach (var digit in number)
        {
            hash = (hash * 10) + (digit - '0');
        }

        return hash + (mold.Blank.Id * -1521134295);
    }

    private static StyleSet? Find(int hash, Mold mold, ReadOnlySpan<char> number)
    {
        var set = Kept[hash & (Slots - 1)];
        return set?.Id == hash && set.MadeBy == mold && number.SequenceEqual(set.Number) ? set : null;
    }

    private static StyleSet Create(int hash, Mold mold, string number)
    {
        var slot = hash & (Slots - 1);
        var set = new StyleSet(mold, number, id: hash) { Recurs = LastSeen[slot] == hash };
        if (set.Recurs)
        {
            Kept[slot] = set;
        }

        LastSeen[slot] = hash;
        return set;
    }

    [InlineArray(Numeral.Longest)]
    private struct Digits
    {
        private char first;
    }
}
