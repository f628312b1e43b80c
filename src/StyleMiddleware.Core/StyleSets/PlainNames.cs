using System.Globalization;
using System.Text;

namespace StyleMiddleware.StyleSets;

/// <summary>
/// Class names that are not ours, which may hold any character. A style keeps them with CSS escapes, so that they are
/// harmless wherever its names are written.
/// </summary>
internal static class PlainNames
{
    // Only ASCII is escaped, so two more digits follow.
    private const string EscapeStart = @"\0000";

    public static string Escape(string name) =>
        string.Concat(
            name.Select(
                (c, i) =>
                    IsSafe(c, isFirst: i == 0)
                        ? c.ToString()
                        : EscapeStart + ((int)c).ToString("x2", CultureInfo.InvariantCulture)
            )
        );

    /// <summary>A list of escaped names, as they were given.</summary>
    public static string AsText(string names) =>
        Replace(names, static digits => ((char)Convert.ToInt32(digits, 16)).ToString());

    /// <summary>The same, for an attribute's value in HTML.</summary>
    public static string AsHtml(string names) => Replace(names, static digits => $"&#x{digits};");

    private static bool IsSafe(char c, bool isFirst) =>
        char.IsAsciiLetter(c) || c is '-' or '_' || !char.IsAscii(c) || (char.IsAsciiDigit(c) && !isFirst);

    private static string Replace(string names, Func<string, string> textOfEscape)
    {
        if (!names.Contains('\\'))
        {
            return names;
        }

        var pieces = names.Split(EscapeStart);
        var text = new StringBuilder(pieces[0]);
        foreach (var piece in pieces.AsSpan(1))
        {
            text.Append(textOfEscape(piece[..2])).Append(piece.AsSpan(2));
        }

        return text.ToString();
    }
}
