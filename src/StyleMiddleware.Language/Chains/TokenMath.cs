namespace StyleMiddleware.Language.Chains;

/// <summary>The CSS that makes a value out of a token, since text beside a <c>var()</c> does not join it.</summary>
internal static class TokenMath
{
    public static bool IsAlpha(double amount) => amount is >= 0 and <= 1;

    /// <param name="color">Any colour.</param>
    /// <param name="amount">From 0 to 1.</param>
    public static string Alpha(string color, double amount) =>
        $"color-mix(in srgb, {color} {Numbers.Digits(Math.Round((decimal)amount * 100, 4))}%, transparent)";

    public static string Negated(string value) => $"calc(-1 * {value})";
}
