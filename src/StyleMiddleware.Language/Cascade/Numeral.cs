namespace StyleMiddleware.Language.Cascade;

/// <summary>Numbers as plain as <c>-12.5</c>, which can stand in a class name and so spare it a hash.</summary>
internal static class Numeral
{
    /// <summary>What stands before each number in a name. No hashed name has it.</summary>
    public const string Separator = "_";

    public const int Longest = 32;

    public static bool IsPlain(string text)
    {
        foreach (var c in text)
        {
            if (!IsPart(c))
            {
                return false;
            }
        }

        return text.Length is > 0 and <= Longest;
    }

    public static string InName(string number) => number.Replace('.', 'p');

    public static string FromName(string spelt) => spelt.Replace('p', '.');

    /// <summary>The end of a name: the number of each hole in order, or only one if all are the same.</summary>
    public static string InName(IReadOnlyList<string> numbers) =>
        InName(numbers.All(number => number == numbers[0]) ? numbers[0] : string.Join(Separator, numbers));

    private static bool IsPart(char c) => c is (>= '0' and <= '9') or '-' or '.';
}

/// <summary>What a declaration was made from, where each of its holes was given a <see cref="Numeral"/>.</summary>
/// <param name="Values">Its values, with the holes.</param>
/// <param name="Numbers">The number of each hole, in order.</param>
internal sealed record Numbering(IReadOnlyList<string> Values, IReadOnlyList<string> Numbers);
