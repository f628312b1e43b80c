using System.Globalization;
using NUglify;
using NUglify.Css;
using StyleMiddleware.Language;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Sheets;

/// <summary>
/// Minifies with NUglify, and keeps its result only where that is provably the same CSS. NUglify drops units that
/// matter, unescapes strings and rejects newer syntax; the input is already compact, so refusing costs little.
/// </summary>
internal static class Minifier
{
    public static string Value(string value)
    {
        // Only numbers and hex colours have a shorter form that the check below accepts.
        if (!value.Contains('#') && !value.Contains("0.") && !(value.Contains('.') && value.Contains('0')))
        {
            return value;
        }

        return Rules($"a{{b:{value}}}")[4..^1];
    }

    public static string Rules(string css)
    {
        // In a unicode-range, what reads as a number is not one.
        if (css.Contains('\0') || css.Contains("unicode-range"))
        {
            return css;
        }

        var result = Uglify.Css(css, new CssSettings { ColorNames = CssColor.NoSwap, CommentMode = CssComment.None, RemoveEmptyBlocks = false, FixIE8Fonts = false });
        return !result.HasErrors && result.Code is { } code && code.Length < css.Length && MeansTheSame(css, code) ? code : css;
    }

    private static bool MeansTheSame(string original, string minified)
    {
        try
        {
            var (before, after) = (Tokenizer.ReadCss(original), Tokenizer.ReadCss(minified));

            // A custom property's text is its value, and a hash outside a declaration is an id.
            var (isCustom, isValue) = (false, false);
            for (var i = 0; i < before.Count && before.Count == after.Count; i++)
            {
                if (before[i].Is(':') && i > 0 && !isValue)
                {
                    isCustom = before[i - 1].Value.StartsWith("--", StringComparison.Ordinal);
                    isValue = isCustom || before.Skip(i).FirstOrDefault(token => token.Is('{') || token.Is(';') || token.Is('}'))?.Is('{') == false;
                }

                isValue &= !before[i].Is(';') && !before[i].Is('}');
                if (before[i].Text != after[i].Text && !(isValue && !isCustom && IsShorterForm(before[i], after[i])))
                {
                    return false;
                }
            }

            return before.Count == after.Count;
        }
        catch (ProblemException)
        {
            return false;
        }
    }

    private static bool IsShorterForm(Token before, Token after) => before.Kind == after.Kind && before.Kind switch
    {
        TokenKind.Hash => before.Value.Length is 6 or 8 && before.Name == string.Concat(after.Name.Select(digit => new string(digit, after.Name.Length > 4 ? 1 : 2))),
        TokenKind.Number when before.Text.Contains('.') != after.Text.Contains('.') => false,
        TokenKind.Number or TokenKind.Percentage or TokenKind.Dimension => before.Value == after.Value && before.Text[0] != '+'
            && double.Parse(before.Number, CultureInfo.InvariantCulture).Equals(double.Parse(after.Number, CultureInfo.InvariantCulture)),
        _ => false,
    };
}
