using System.Drawing;
using System.Numerics;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Mail;

/// <summary>
/// Reads the colours of sRGB and Oklab, to write them in the oldest forms. Gmail drops a whole block for a newer one.
/// </summary>
internal static class MailColors
{
    public static Rgba? Read(List<Token> color) =>
        color switch
        {
            [{ Kind: TokenKind.Hash } hash] => FromHex(hash.Value),
            [{ Kind: TokenKind.Ident } name] => FromName(name.Name),
            [{ Kind: TokenKind.Function, Name: "rgb" or "rgba" }, ..] => FromChannels(Channels(color)),
            [{ Kind: TokenKind.Function, Name: "oklab" }, ..] => FromOklab(Channels(color), isPolar: false),
            [{ Kind: TokenKind.Function, Name: "oklch" }, ..] => FromOklab(Channels(color), isPolar: true),
            [{ Kind: TokenKind.Function, Name: "color-mix" }, ..] => Mix(color.Inside(0).SplitAtCommas()),
            _ => null,
        };

    public static string? HslWithCommas(List<Token> call)
    {
        var parts = Channels(call);
        if (
            parts is not [{ Kind: TokenKind.Number or TokenKind.Dimension } hue, _, _, ..]
            || parts.Count > 4
            || !IsNumeric(parts[1..])
        )
        {
            return null;
        }

        var channels = $"{hue.Text},{parts[1].Number}%,{parts[2].Number}%";
        return parts.Count == 3 ? $"hsl({channels})" : $"hsla({channels},{PrintAlpha(Share(parts[3], 1))})";
    }

    private static string PrintAlpha(float alpha) => MailValues.Print(alpha).Replace("0.", ".");

    private static List<Token> Channels(List<Token> call) =>
        call.Inside(0).FindAll(token => !token.IsSpace && !token.Is(',') && !token.Is('/'));

    private static bool IsNumeric(List<Token> tokens) =>
        tokens.TrueForAll(token => token.Kind is TokenKind.Number or TokenKind.Percentage);

    private static float Share(Token token, float whole) =>
        Math.Clamp((float)token.Amount * (token.Kind == TokenKind.Percentage ? whole / 100 : 1), 0, whole);

    private static Rgba? FromChannels(List<Token> parts) =>
        parts.Count is 3 or 4 && IsNumeric(parts)
            ? new(
                new(Share(parts[0], 255), Share(parts[1], 255), Share(parts[2], 255)),
                parts.Count == 4 ? Share(parts[3], 1) : 1
            )
            : null;

    private static Rgba? FromOklab(List<Token> parts, bool isPolar) =>
        parts.Count is 3 or 4 && IsNumeric(parts[3..]) && Oklab.ToSrgb(parts[..3], isPolar) is { } channels
            ? new(channels, parts.Count == 4 ? Share(parts[3], 1) : 1)
            : null;

    private static Rgba? FromName(string name) =>
        Color.FromName(name.Replace("grey", "gray")) is { IsKnownColor: true, IsSystemColor: false } color
            ? new(new(color.R, color.G, color.B), color.A / 255f)
            : null;

    private static Rgba? FromHex(string digits)
    {
        if (digits.Length is not (3 or 4 or 6 or 8) || !digits.All(char.IsAsciiHexDigit))
        {
            return null;
        }

        var bytes = Convert.FromHexString(
            digits.Length > 4 ? digits : string.Concat(digits.Select(digit => $"{digit}{digit}"))
        );
        return new(new(bytes[0], bytes[1], bytes[2]), bytes.Length == 4 ? bytes[3] / 255f : 1);
    }

    private static Rgba? Mix(List<List<Token>> arguments)
    {
        if (
            arguments is not [[_, _, var space], var first, var second]
            || ColorAndShare(first) is not ({ } a, var shareOfA)
            || ColorAndShare(second) is not ({ } b, var shareOfB)
        )
        {
            return null;
        }

        var weightOfA = shareOfA ?? 1 - (shareOfB ?? .5f);
        var weightOfB = shareOfB ?? 1 - weightOfA;
        var alpha = (a.Alpha * weightOfA) + (b.Alpha * weightOfB);

        // Mixing with transparent gives the same in any space.
        var isExact = space.Name == "srgb" || a.Alpha == 0 || b.Alpha == 0;
        var channels =
            ((a.Channels * a.Alpha * weightOfA) + (b.Channels * b.Alpha * weightOfB)) / Math.Max(alpha, 1e-9f);
        return isExact ? new(channels, alpha / Math.Max(1, weightOfA + weightOfB)) : null;
    }

    private static (Rgba? Color, float? Share) ColorAndShare(List<Token> part) =>
        part switch
        {
            [.., { Kind: TokenKind.Percentage } share] => (Read(part.Trim(0, part.Count - 1)), Share(share, 1)),
            [{ Kind: TokenKind.Percentage } share, ..] => (Read(part.Trim(1, part.Count)), Share(share, 1)),
            _ => (Read(part), null),
        };

    internal sealed record Rgba(Vector3 Channels, float Alpha)
    {
        public override string ToString()
        {
            byte[] bytes = [Round(Channels.X), Round(Channels.Y), Round(Channels.Z)];
            return Alpha >= 1
                ? "#" + Convert.ToHexStringLower(bytes)
                : $"rgba({string.Join(',', bytes)},{PrintAlpha(Alpha)})";
        }

        private static byte Round(float channel) => (byte)Math.Round(channel, MidpointRounding.AwayFromZero);
    }
}
