namespace StyleMiddleware.Compiler.Grammars;

/// <summary>The functions that can stand for any numeric value.</summary>
internal static class MathFunctions
{
    private static readonly HashSet<string> Calculations =
    [
        .. "calc min max clamp round mod rem abs sign".Split(' '),
        .. "pow sqrt hypot log exp sin cos tan asin acos atan atan2".Split(' '),
    ];

    // These take names or percentages beside their numbers, so a signed number may follow another.
    private static readonly HashSet<string> Others =
    [
        .. "calc-size calc-mix anchor anchor-size sibling-index sibling-count random progress".Split(' '),
    ];

    public static bool GivesNumber(string function) => Calculations.Contains(function) || Others.Contains(function);

    /// <summary>Whether each of the function's arguments is a calculation.</summary>
    public static bool TakesCalculations(string function) => Calculations.Contains(function);
}
