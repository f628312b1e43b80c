using System.Globalization;
using System.Text;
using NUglify;
using NUglify.Css;
using StyleMiddleware.Language;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Sheets;

/// <summary>
/// Shortens the numbers and colours in CSS that is already compact. NUglify is shown one of them at a time, and its answer
/// is kept only if it is the same value: given whole rules it drops units that matter, unescapes strings, rejects newer
/// syntax, and on some at-rules never returns.
/// </summary>
internal sealed class Minifier
{
    private const string Start = "a{b:";

    private readonly Dictionary<string, string> shortest = [];

    public string Value(string value) => Rules($"{Start}{value}}}")[Start.Length..^1];

    public string Rules(string css)
    {
        // These take a value's text for the value, or hold what only looks like a number or a colour.
        if (
            css.Length > Limits.SourceLength
            || css.StartsWith("@property", StringComparison.Ordinal)
            || css.StartsWith("@function", StringComparison.Ordinal)
            || css.Contains("unicode-range")
            || css.Contains("style(", StringComparison.OrdinalIgnoreCase)
            || css.Contains("element(", StringComparison.OrdinalIgnoreCase)
        )
        {
            return css;
        }

        var (result, copied) = (new StringBuilder(css.Length), 0);
        foreach (
            var token in InValues(css)
                .Where(token =>
                    token.Kind is TokenKind.Hash or TokenKind.Number or TokenKind.Percentage or TokenKind.Dimension
                )
        )
        {
            result
                .Append(css, copied, token.Range.Start - copied)
                .Append(
                    shortest.TryGetValue(token.Text, out var known) ? known : shortest[token.Text] = Shorten(token)
                );
            copied = token.Range.End;
        }

        return result.Append(css, copied, css.Length - copied).ToString();
    }

    // The tokens of every declaration's value. A custom property's text is its value, so those are passed over.
    private static List<Token> InValues(string css)
    {
        List<Token> tokens,
            found = [];
        try
        {
            tokens = Tokenizer.ReadCss(css);
        }
        catch (ProblemException)
        {
            // An include can nest CSS more deeply than the tokenizer goes.
            return found;
        }

        for (var i = 1; i < tokens.Count - 1; i++)
        {
            if (
                tokens[i].Kind != TokenKind.Ident
                || !tokens[i + 1].Is(':')
                || tokens[i - 1].Text is not ("{" or "}" or ";")
            )
            {
                continue;
            }

            var (isCustom, end) = (tokens[i].Value.StartsWith("--", StringComparison.Ordinal), i);
            while (
                end < tokens.Count && !tokens[end].Is(';') && !tokens[end].Is('}') && (isCustom || !tokens[end].Is('{'))
            )
            {
                end = tokens.EndOf(end) + 1;
            }

            found.AddRange(
                isCustom || tokens.At(end)?.Is('{') != false
                    ? []
                    : Enumerable
                        .Range(i + 2, end - i - 2)
                        .Where(k => Parts(tokens[k - 1]) && Parts(tokens[k + 1]))
                        .Select(k => tokens[k])
            );
            i = end;
        }

        return found;
    }

    // A shorter spelling could run into a neighbour that touches it, so a token must be parted from both.
    private static bool Parts(Token neighbour) =>
        neighbour.IsSpace || neighbour.Opens || neighbour.Closes || neighbour.Text is ":" or ";" or "," or "/" or "!";

    private static string Shorten(Token token)
    {
        if (
            token.Text.Length is < 3 or > 32
            || token.Text[0] == '+'
            || !token.Text.All(c => char.IsAsciiLetterOrDigit(c) || c is '#' or '.' or '%' or '-')
        )
        {
            return token.Text;
        }

        var result = Uglify.Css($"{Start}{token.Text}}}", new CssSettings { ColorNames = CssColor.NoSwap });
        return
            !result.HasErrors
            && Tokenizer.ReadCss(result.Code) is [_, _, _, _, var shorter, _]
            && IsSameValue(token, shorter)
            ? shorter.Text
            : token.Text;
    }

    private static bool IsSameValue(Token before, Token after) =>
        before.Kind == after.Kind
        && before.Kind switch
        {
            TokenKind.Hash => before.Value.Length is 6 or 8
                && before.Name
                    == string.Concat(after.Name.Select(digit => new string(digit, after.Name.Length > 4 ? 1 : 2))),

            // 1.0 is not an integer, and 1 is.
            TokenKind.Number when before.Text.Contains('.') != after.Text.Contains('.') => false,
            _ => before.Value == after.Value
                && double.Parse(before.Number, CultureInfo.InvariantCulture)
                    .Equals(double.Parse(after.Number, CultureInfo.InvariantCulture)),
        };
}
