using System.Security.Cryptography;
using System.Text.Encodings.Web;

namespace StyleMiddleware.Security;

internal static class Nonces
{
    private const int Bytes = 16;

    [ThreadStatic]
    private static byte[]? randomBytes;

    [ThreadStatic]
    private static int unusedBytes;

    /// <summary>128 bits from the system's generator. Hex, which no HTML encoder changes.</summary>
    public static string New()
    {
        // A call to the generator costs microseconds however little it is asked for, so a thread draws for 64 at once.
        var bytes = randomBytes ??= new byte[64 * Bytes];
        if (unusedBytes == 0)
        {
            RandomNumberGenerator.Fill(bytes);
            unusedBytes = bytes.Length;
        }

        unusedBytes -= Bytes;
        return Convert.ToHexStringLower(bytes, unusedBytes, Bytes);
    }

    /// <summary>Checks what the host gave as its nonce, which is written into markup as it is.</summary>
    public static string? FromHost(string? nonce)
    {
        if (string.IsNullOrEmpty(nonce))
        {
            return null;
        }

        return IsBase64(nonce)
            ? nonce
            : throw new InvalidOperationException(
                $"{nameof(AtomicStylesOptions)}.Nonce gave '{HtmlEncoder.Default.Encode(nonce)}', "
                    + "which is not a nonce. Return only its base64 text, without 'nonce-' or quotes."
            );
    }

    /// <summary>Whether text has only the characters that a policy allows in a nonce or a hash.</summary>
    public static bool IsBase64(string text) =>
        text.All(c => char.IsAsciiLetterOrDigit(c) || c is '+' or '/' or '-' or '_' or '=');
}
