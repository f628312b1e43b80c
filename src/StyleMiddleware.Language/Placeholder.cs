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

    /// <summary>The length of a hole: NUL, its mark, its kind and its parameter.</summary>
    public const int HoleLength = 4;

    private const char HoleMark = '$';

    /// <summary>The place of a method's parameter.</summary>
    public static string Hole(HoleKind kind, int parameter) => $"\0{HoleMark}{(char)kind}{(char)('0' + parameter)}";

    public static bool HasAny(string text) => text.IndexOf('\0') >= 0;

    public static bool HasHoles(string text) => text.Contains("\0$");

    public static int CountHoles(string text) => text.Split(["\0$"], StringSplitOptions.None).Length - 1;

    /// <summary>Makes every hole the same, for text in which it no longer matters what each one takes.</summary>
    public static string Unify(string text) => Fill(text, (_, _) => Hole(HoleKind.Value, 0)) ?? text;

    /// <summary>Replaces each hole; gives null as soon as <paramref name="fill"/> does.</summary>
    public static string? Fill(string text, Func<HoleKind, int, string?> fill)
    {
        var result = new StringBuilder(text.Length + 16);
        for (var i = 0; i < text.Length; i++)
        {
            var isHole = text[i] == '\0' && text[i + 1] == HoleMark;
            if (!isHole)
            {
                result.Append(text[i]);
                continue;
            }

            var kind = (HoleKind)text[i + 2];
            var parameter = text[i + 3] - '0';
            if (fill(kind, parameter) is not { } value)
            {
                return null;
            }

            // The sign of '-${size}px' and that of a negative size cancel out.
            var isNegative = kind == HoleKind.Value && value is ['-', >= '0' and <= '9', ..];
            if (isNegative && FollowsSign(text, i))
            {
                result.Length--;
                value = value.Substring(1);
            }

            result.Append(value);
            i += HoleLength - 1;
        }

        return result.ToString();
    }

    // A hyphen inside a name is no sign.
    private static bool FollowsSign(string text, int index)
    {
        if (index == 0 || text[index - 1] != '-')
        {
            return false;
        }

        return index == 1 || text[index - 2] is ' ' or '(' or ',' or '/';
    }
}

/// <summary>Where a parameter stands, which decides how its value is checked and escaped.</summary>
internal enum HoleKind
{
    Value = 'v',
    String = 's',
    Url = 'u',
}
