using System.Text;

namespace StyleMiddleware.Language;

/// <summary>
/// Marks inside compiled CSS for text that is known only later. Each starts with NUL, which the tokenizer
/// replaces in all input, so nothing that a user writes can be taken for one.
/// </summary>
internal static class Placeholder
{
    /// <summary>In a selector: the class that the rule is written for.</summary>
    public const string Self = "\0&";

    /// <summary>At the start of a URL: the app's root, with its closing slash.</summary>
    public const string Root = "\0/";

    private const char HoleMark = '$';

    /// <summary>The place of a method's parameter.</summary>
    public static string Hole(HoleKind kind, int parameter) => $"\0{HoleMark}{(char)kind}{(char)('0' + parameter)}";

    public static bool HasHoles(string text) => text.Contains("\0$");

    /// <summary>Replaces each hole; gives null as soon as <paramref name="fill"/> does.</summary>
    public static string? Fill(string text, Func<HoleKind, int, string?> fill)
    {
        var result = new StringBuilder(text.Length + 16);
        for (var i = 0; i < text.Length; i++)
        {
            if (text[i] != '\0' || text[i + 1] != HoleMark)
            {
                result.Append(text[i]);
            }
            else if (fill((HoleKind)text[i + 2], text[i + 3] - '0') is { } value)
            {
                // The sign of '-${size}px' and that of a negative size cancel out.
                if (
                    text[i + 2] == (char)HoleKind.Value
                    && value is ['-', >= '0' and <= '9', ..]
                    && FollowsSign(text, i)
                )
                {
                    result.Length--;
                    value = value.Substring(1);
                }

                result.Append(value);
                i += 3;
            }
            else
            {
                return null;
            }
        }

        return result.ToString();
    }

    private static bool FollowsSign(string text, int index) =>
        index > 0 && text[index - 1] == '-' && (index == 1 || text[index - 2] is ' ' or '(' or ',' or '/');
}

/// <summary>Where a parameter stands, which decides how its value is checked and escaped.</summary>
internal enum HoleKind
{
    Value = 'v',
    String = 's',
    Url = 'u',
}
