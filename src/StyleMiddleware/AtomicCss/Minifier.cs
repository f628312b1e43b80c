using System.Text;
using NUglify;
using NUglify.Css;
using StyleMiddleware.Language.Files;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.AtomicCss;

/// <summary>
/// Shortens the numbers and colours in CSS that is already compact. NUglify is shown one of them at a time, and its
/// answer is kept only if it is the same value: given whole rules it drops units that matter, unescapes strings,
/// rejects newer syntax, and on some at-rules never returns.
/// </summary>
internal sealed class Minifier
{
    private readonly Dictionary<string, string> shortest = [];

    public string Rules(string css) => DependsOnSpelling(css) ? css : Piece.Print(Outline.OfCompiled(css), Statement);

    public string Value(string value)
    {
        var tokens = DependsOnSpelling(value) ? [] : Tokenizer.ReadCssOrWhole(value);
        var result = new StringBuilder(value.Length);
        var copied = 0;
        foreach (var token in tokens.Where((token, index) => IsNumberOrColor(token) && StandsApart(tokens, index)))
        {
            if (!shortest.TryGetValue(token.Text, out var text))
            {
                shortest[token.Text] = text = Shorten(token);
            }

            result.Append(value, copied, token.Range.Start - copied).Append(text);
            copied = token.Range.End;
        }

        return result.Append(value, copied, value.Length - copied).ToString();
    }

    // A custom property's text is its value.
    private string Statement(Piece piece) =>
        piece.Declaration is { Property: not ['-', '-', ..] } set ? $"{set.Property}:{Value(set.Value)}" : piece.Head;

    // A shorter spelling could run into a neighbour that touches it.
    private static bool StandsApart(List<Token> tokens, int index) =>
        Parts(tokens.At(index - 1)) && Parts(tokens.At(index + 1));

    private static bool Parts(Token? neighbour) =>
        neighbour
            is null
                or { IsSpace: true }
                or { Opens: true }
                or { Closes: true }
                or { Text: ":" or ";" or "," or "/" or "!" };

    // These take a value's text for the value, or hold what only looks like a number or a colour.
    private static bool DependsOnSpelling(string css) =>
        css.StartsWith("@property", StringComparison.Ordinal)
        || css.StartsWith("@function", StringComparison.Ordinal)
        || css.Contains("unicode-range")
        || css.Contains("style(", StringComparison.OrdinalIgnoreCase)
        || css.Contains("element(", StringComparison.OrdinalIgnoreCase);

    private static bool IsNumberOrColor(Token token) => token.IsNumeric || token.Kind == TokenKind.Hash;

    private static string Shorten(Token token)
    {
        var text = token.Text;
        var isPlain = text[0] != '+' && text.All(c => char.IsAsciiLetterOrDigit(c) || c is '#' or '.' or '%' or '-');
        if (!isPlain || text.Length is < 3 or > 32)
        {
            return text;
        }

        var result = Uglify.Css($"a{{b:{text}}}", new CssSettings { ColorNames = CssColor.NoSwap });
        if (result.HasErrors || Tokenizer.ReadCss(result.Code) is not [_, _, _, _, var shorter, _])
        {
            return text;
        }

        return IsSameValue(token, shorter) ? shorter.Text : text;
    }

    private static bool IsSameValue(Token before, Token after) =>
        before.Kind == after.Kind
        && before.Kind switch
        {
            TokenKind.Hash => before.Value.Length is 6 or 8 && before.Name == LongColor(after.Name),

            // 1.0 is not an integer, and 1 is.
            TokenKind.Number when before.Text.Contains('.') != after.Text.Contains('.') => false,
            _ => before.Value == after.Value && before.Amount.Equals(after.Amount),
        };

    private static string LongColor(string digits) =>
        digits.Length > 4 ? digits : string.Concat(digits.Select(digit => new string(digit, 2)));
}
