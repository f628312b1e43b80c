using System.Globalization;
using System.Runtime.CompilerServices;
using StyleMiddleware.Caching;
using StyleMiddleware.Language.Cascade;

namespace StyleMiddleware.StyleSets;

/// <summary>
/// Gives a template's style for a number. Each pair has one slot in a table of fixed size, and gets it only on coming a
/// second time. The benchmark's row "A dynamic number, 100 values that repeat" would otherwise fall to that of numbers
/// which are always new.
/// </summary>
internal static class NumberedSets
{
    private const int Slots = Budgets.NumberedStyles;

    // Threads race for slots freely. The worst that can come of it is a set that is made again.
    private static readonly StyleSet?[] Kept = new StyleSet?[Slots];
    private static readonly Sightings Seen = new();

    /// <summary>Null unless the value is a number whose text is plain.</summary>
    public static StyleSet? Of<T>(NumberTemplate template, T value) =>
        value switch
        {
            int number => OfNumber(template, number),
            long number => OfNumber(template, number),
            double number => OfNumber(template, number),
            float number => OfNumber(template, number),
            decimal number => OfNumber(template, number),
            _ => null,
        };

    public static StyleSet OfDigits(NumberTemplate template, string number)
    {
        var hash = HashOf(template, number);
        return Find(hash, template, number) ?? Create(hash, template, number);
    }

    private static StyleSet? OfNumber<T>(NumberTemplate template, T value)
        where T : struct, ISpanFormattable
    {
        var buffer = default(Digits);
        if (!value.TryFormat(buffer, out var length, format: default, CultureInfo.InvariantCulture))
        {
            return null;
        }

        var digits = ((ReadOnlySpan<char>)buffer)[..length];
        var hash = HashOf(template, digits);
        if (Find(hash, template, digits) is { } known)
        {
            return known;
        }

        var number = digits.ToString();
        return Numeral.IsPlain(number) ? Create(hash, template, number) : null;
    }

    // Whole numbers that follow each other get slots that do, so none of them takes another's.
    private static int HashOf(NumberTemplate template, ReadOnlySpan<char> number)
    {
        var hash = 0;
        foreach (var digit in number)
        {
            hash = (hash * 10) + (digit - '0');
        }

        return hash + (template.Blank.Id * -1521134295);
    }

    private static StyleSet? Find(int hash, NumberTemplate template, ReadOnlySpan<char> number)
    {
        var set = Kept[hash & (Slots - 1)];
        return set?.Id == hash && set.MadeBy == template && number.SequenceEqual(set.Number) ? set : null;
    }

    private static StyleSet Create(int hash, NumberTemplate template, string number)
    {
        var set = new StyleSet(template, number, id: hash) { Recurs = Seen.HasComeBefore(hash) };
        if (set.Recurs)
        {
            Kept[hash & (Slots - 1)] = set;
        }

        return set;
    }

    [InlineArray(Numeral.Longest)]
    private struct Digits
    {
        private char first;
    }
}
