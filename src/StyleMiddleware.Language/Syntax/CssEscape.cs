using System.Globalization;
using System.Text;

namespace StyleMiddleware.Language.Syntax;

internal static class CssEscape
{
    /// <summary>
    /// Replaces NUL and unpaired surrogates, as CSS preprocessing does, without moving any other character.
    /// </summary>
    public static string WellFormed(string text)
    {
        char[]? copy = null;
        for (var i = 0; i < text.Length; i++)
        {
            if (char.IsSurrogatePair(text, i))
            {
                i++;
            }
            else if (text[i] == '\0' || char.IsSurrogate(text[i]))
            {
                copy ??= text.ToCharArray();
                copy[i] = '\uFFFD';
            }
        }

        return copy is null ? text : new string(copy);
    }

    public static string Quote(string text) => $"\"{InString(text)}\"";

    /// <summary>Escapes text for the inside of a double-quoted string.</summary>
    public static string InString(string text)
    {
        var result = new StringBuilder(text.Length);
        foreach (var c in WellFormed(text))
        {
            if (c is '"' or '\\')
            {
                result.Append('\\').Append(c);
            }
            else if (char.IsControl(c))
            {
                AppendHex(result, c);
            }
            else
            {
                result.Append(c);
            }
        }

        return result.ToString();
    }

    /// <summary>Escapes text for use after the first character of a name.</summary>
    public static string InName(string text)
    {
        var result = new StringBuilder(text.Length);
        foreach (var c in WellFormed(text))
        {
            if (Characters.IsName(c))
            {
                result.Append(c);
            }
            else
            {
                AppendHex(result, c);
            }
        }

        return result.ToString();
    }

    private static void AppendHex(StringBuilder result, char c) =>
        result.Append('\\').Append(((int)c).ToString("x", CultureInfo.InvariantCulture)).Append(' ');
}
