using System.Net;
using System.Text;
using System.Text.RegularExpressions;

namespace StyleMiddleware.Scanning;

internal static partial class CharacterReferences
{
    /// <summary>
    /// An attribute's value as a browser reads it; null if it may hold a reference that we do not know.
    /// </summary>
    public static string? Decode(ReadOnlySpan<byte> value)
    {
        var text = Encoding.UTF8.GetString(value);
        if (!text.Contains('&'))
        {
            return text;
        }

        // Browsers give other characters for the numbers of control characters.
        var decoded = WebUtility.HtmlDecode(text);
        return Unknown().IsMatch(text) || decoded.Any(c => c is '\0' or (>= '\u0080' and <= '\u009f')) ? null : decoded;
    }

    // Before '=', as in a query, a name is no reference.
    [GeneratedRegex("&(?!(amp|lt|gt|quot|apos|#[0-9]{1,5}|#[xX][0-9a-fA-F]{1,5});|[a-zA-Z0-9]+=)[a-zA-Z#]")]
    private static partial Regex Unknown();
}
