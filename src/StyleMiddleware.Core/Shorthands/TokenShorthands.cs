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
    /// <param name="amount">From 0, which is transparent, to 1.</param>
    /// <exception cref="ArgumentOutOfRangeException">The amount is not from 0 to 1.</exception>
    [return: NotNullIfNotNull(nameof(color))]
    public static string? Alpha(this string? color, double amount)
    {
        if (!TokenMath.IsAlpha(amount))
        {
            throw new ArgumentOutOfRangeException(nameof(amount), amount, "Alpha takes 0 to 1: write .5 for 50%.");
        }

        return string.IsNullOrWhiteSpace(color) ? color : TokenMath.Alpha(color, amount);
    }

    extension(string value)
    {
        /// <summary><c>calc(-1 * value)</c>.</summary>
        public string Negated => string.IsNullOrWhiteSpace(value) ? value : TokenMath.Negated(value);
    }
}
