using System.Numerics;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Mail;

/// <summary>
/// Turns <c>oklab()</c> and <c>oklch()</c> into sRGB, by the figures of CSS Color 4. What lies outside sRGB is clipped,
/// as browsers do for such a screen.
/// </summary>
internal static class Oklab
{
    private const double WholeChroma = .4;

    /// <summary>Channels from 0 to 255; null if a part is no plain number.</summary>
    /// <param name="parts">The colour's three, without its alpha.</param>
    /// <param name="isPolar">Whether the last two are a chroma and a hue.</param>
    public static Vector3? ToSrgb(List<Token> parts, bool isPolar)
    {
        if (
            Amount(parts[0], whole: 1) is not { } lightness
            || Amount(parts[1], WholeChroma) is not { } second
            || (isPolar ? Radians(parts[2]) : Amount(parts[2], WholeChroma)) is not { } third
        )
        {
            return null;
        }

        var chroma = Math.Max(second, 0);
        var (a, b) = isPolar ? (chroma * Math.Cos(third), chroma * Math.Sin(third)) : (second, third);
        return ToSrgb(Math.Clamp(lightness, 0, 1), a, b);
    }

    private static Vector3 ToSrgb(double lightness, double a, double b)
    {
        var l = Math.Pow(lightness + (.3963377774 * a) + (.2158037573 * b), 3);
        var m = Math.Pow(lightness - (.1055613458 * a) - (.0638541728 * b), 3);
        var s = Math.Pow(lightness - (.0894841775 * a) - (1.2914855480 * b), 3);
        return new(
            Channel((4.0767416621 * l) - (3.3077115913 * m) + (.2309699292 * s)),
            Channel((-1.2684380046 * l) + (2.6097574011 * m) - (.3413193965 * s)),
            Channel((-.0041960863 * l) - (.7034186147 * m) + (1.7076147010 * s))
        );
    }

    private static float Channel(double linear)
    {
        var encoded = linear <= .0031308 ? 12.92 * linear : (1.055 * Math.Pow(linear, 1 / 2.4)) - .055;
        return (float)(255 * Math.Clamp(encoded, 0, 1));
    }

    private static double? Amount(Token part, double whole) =>
        part switch
        {
            { Kind: TokenKind.Number } => part.Amount,
            { Kind: TokenKind.Percentage } => part.Amount * whole / 100,
            { Kind: TokenKind.Ident, Name: "none" } => 0,
            _ => null,
        };

    private static double? Radians(Token hue) =>
        hue switch
        {
            { Kind: TokenKind.Number } or { Kind: TokenKind.Dimension, Name: "deg" } => hue.Amount * Math.Tau / 360,
            { Kind: TokenKind.Dimension, Name: "grad" } => hue.Amount * Math.Tau / 400,
            { Kind: TokenKind.Dimension, Name: "turn" } => hue.Amount * Math.Tau,
            { Kind: TokenKind.Dimension, Name: "rad" } => hue.Amount,
            { Kind: TokenKind.Ident, Name: "none" } => 0,
            _ => null,
        };
}
