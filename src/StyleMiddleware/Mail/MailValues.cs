using System.Globalization;
using System.Text;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Mail;

/// <summary>
/// Works out the lengths and colours that mail programs cannot, where nothing in them depends on layout.
/// </summary>
/// <param name="knowsRem">Whether the root's font size is the usual 16px.</param>
/// <param name="isDark">Which side of <c>light-dark()</c> the theme takes.</param>
internal sealed class MailValues(bool knowsRem, bool isDark)
{
    public static string Print(double number) => Math.Round(number, 3).ToString("0.###", CultureInfo.InvariantCulture);

    public static double NumberOf(Token token) => double.Parse(token.Number, CultureInfo.InvariantCulture);

    public string Rewrite(List<Token> value)
    {
        var text = new StringBuilder();
        foreach (var index in value.TopLevel())
        {
            text.Append(value[index].Opens ? RewriteCall(value, index) : RewriteToken(value[index]));
        }

        return text.ToString();
    }

    private string RewriteToken(Token token) =>
        token switch
        {
            { Kind: TokenKind.Dimension, Name: "rem" } when knowsRem => Print(NumberOf(token) * 16) + "px",
            { Kind: TokenKind.Hash, Value.Length: 4 or 8 } => MailColors.Read([token])?.ToString() ?? token.Text,
            _ => token.Text,
        };

    private string RewriteCall(List<Token> value, int index)
    {
        var inside = Rewrite(value.Inside(index));
        var text = value[index].Text + inside + value[value.EndOf(index)].Text;
        var call = Tokenizer.ReadCss(text);
        return value[index].Name switch
        {
            "calc" or "min" or "max" or "clamp" => PixelMath.Evaluate(call) ?? text,
            "rgb" or "rgba" or "color-mix" => MailColors.Read(call)?.ToString() ?? text,
            "hsl" or "hsla" => MailColors.HslWithCommas(call) ?? text,
            "light-dark" when call.Inside(0).SplitAtCommas() is [var light, var dark] => Rewrite(isDark ? dark : light),
            _ => text,
        };
    }
}
