using System.Globalization;
using StyleMiddleware.Language;
using StyleMiddleware.Language.Syntax;
using StyleMiddleware.Themes;

namespace StyleMiddleware.Mail;

/// <summary>
/// Works out the tokens, lengths and colours that mail programs cannot, where nothing in them depends on layout.
/// </summary>
/// <param name="Tokens">The theme's values by name, without references to one another.</param>
/// <param name="Variables">The custom properties that some rule sets. Only the browser can know those.</param>
/// <param name="KnowsRem">Whether the root's font size is the usual 16px.</param>
internal sealed record MailValues(Dictionary<string, string> Tokens, HashSet<string> Variables, bool KnowsRem)
{
    /// <summary>Which side of <c>light-dark()</c> the mail takes.</summary>
    public bool IsDark { get; init; }

    /// <summary>Whether the value is known to take a number that is not whole.</summary>
    public bool TakesFractions { get; init; }

    public static string Print(double number) => Math.Round(number, 3).ToString("0.###", CultureInfo.InvariantCulture);

    public string Rewrite(string value) => Rewrite(Tokenizer.ReadCssOrWhole(value), depth: 0);

    private string Rewrite(List<Token> value, int depth) =>
        string.Concat(
            value
                .TopLevel()
                .Select(index =>
                    value[index].Opens
                        ? Substitute(value, index, depth) ?? RewriteCall(value, index, depth)
                        : RewriteToken(value[index])
                )
        );

    private string? Substitute(List<Token> value, int index, int depth)
    {
        if (depth > Limits.Depth || TokenValues.TokenReadAt(value, index) is not { } name || Variables.Contains(name))
        {
            return null;
        }

        var arguments = value.Inside(index);
        var comma = arguments.FindIndex(token => token.Is(','));
        var fallback = comma < 0 ? null : arguments.Trim(comma + 1, arguments.Count);
        var known = Tokens.TryGetValue(name, out var text) ? Tokenizer.ReadCssOrWhole(text) : fallback;

        // The closing bracket kept the value apart from what follows it.
        var gap = value.At(value.EndOf(index) + 1) is { IsSpace: false, Kind: not TokenKind.Delim } ? " " : "";
        return known is null ? null : Rewrite(known, depth + 1) + gap;
    }

    private string RewriteToken(Token token) =>
        token switch
        {
            { Kind: TokenKind.Dimension, Name: "rem" } when KnowsRem => Print(token.Amount * 16) + "px",
            { Kind: TokenKind.Hash, Value.Length: 4 or 8 } => MailColors.Read([token])?.ToString() ?? token.Text,
            _ => token.Text,
        };

    private string RewriteCall(List<Token> value, int index, int depth)
    {
        var inside = Rewrite(value.Inside(index), depth);
        var text = value[index].Text + inside + value[value.EndOf(index)].Text;
        var call = Tokenizer.ReadCssOrWhole(text);
        return call[0].Name switch
        {
            "calc" or "min" or "max" or "clamp" => PixelMath.Evaluate(call, TakesFractions) ?? text,
            "rgb" or "rgba" or "oklab" or "oklch" or "color-mix" => MailColors.Read(call)?.ToString() ?? text,
            "hsl" or "hsla" => MailColors.HslWithCommas(call) ?? text,
            "light-dark" when call.Inside(0).SplitAtCommas() is [var light, var dark] => Printer.Exact(
                IsDark ? dark : light
            ),
            _ => text,
        };
    }
}
