using System.Diagnostics.CodeAnalysis;
using StyleMiddleware.Language.Chains;

namespace StyleMiddleware.Shorthands;

/// <summary>
/// Values made from a theme token, or from any other CSS value. Null and empty text stay as they are.
/// </summary>
public static class TokenShorthands
{
    /// <summary><c>color-mix(in srgb, color 50%, transparent)</c>, for an amount of .5.</summary>
    /// <param name="color">A token, such as <c>Tokens.Color.Accent</c>.</param>
    /// <param name="amount">
    /// From 0, which is transparent, to 1. Any other is clamped, as an opacity is, and NaN gives empty text.
    /// </param>
    [return: NotNullIfNotNull(nameof(color))]
    public static string? Alpha(this string? color, double amount)
    {
        if (string.IsNullOrWhiteSpace(color))
        {
            return color;
        }

        return double.IsNaN(amount) ? "" : TokenMath.Alpha(color, Math.Clamp(amount, 0, 1));
    }

    extension(string value)
    {
        /// <summary><c>calc(-1 * value)</c>.</summary>
        public string Negated => string.IsNullOrWhiteSpace(value) ? value : TokenMath.Negated(value);
    }
}
