using System.Text.RegularExpressions;
using StyleMiddleware.Language.Properties;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Mail;

/// <summary>
/// A browser brings the result of a calculation into the range that its place allows, but rejects a plain number
/// outside it. So a result that mail writes as a plain number is brought into range first.
/// </summary>
internal static partial class ValueRanges
{
    private const int BlurOfShadow = 2;
    private const int Heaviest = 1000;

    /// <param name="property">What is set.</param>
    /// <param name="written">Its value as it was written. If that is out of range, it is invalid, and stays so.</param>
    /// <param name="worked">Its value with the calculations worked out.</param>
    public static string Clamp(string property, string written, string worked)
    {
        var name = PropertyTable.Unprefixed(property);
        var clamped = Clamp(name, worked);
        return clamped == worked || Clamp(name, written) == written ? clamped : worked;
    }

    private static string Clamp(string property, string value)
    {
        var pieces = new List<string>();
        var numbers = 0;
        foreach (var (token, open) in Tokenizer.ReadCssOrWhole(value).WithBrackets())
        {
            var least = open.Count == 0 ? Least(property, numbers) : LeastIn(open.Peek().Name);
            var most = open.Count == 0 && property == "font-weight" ? Heaviest : double.PositiveInfinity;
            var isOutside = token.IsNumeric && (token.Amount < least || token.Amount > most);
            pieces.Add(isOutside ? Print(Math.Clamp(token.Amount, least, most), token, property) : token.Text);
            if (open.Count == 0)
            {
                numbers = token.Is(',') ? 0 : numbers + (token.IsNumeric || token.Name is "calc" or "var" ? 1 : 0);
            }
        }

        return string.Concat(pieces);
    }

    // In 'flex', a bare 0 would be read as a factor.
    private static string Print(double bound, Token number, string property) =>
        MailValues.Print(bound)
        + (number.Name == "px" && property != "flex" ? "" : number.Text[number.Number.Length..]);

    private static double Least(string property, int numbersBefore) =>
        property switch
        {
            "font-weight" or "column-count" or "line-clamp" or "orphans" or "widows" => 1,
            "box-shadow" or "text-shadow" when numbersBefore == BlurOfShadow => 0,
            "transition" or "animation" when numbersBefore == 0 => 0,
            _ => NeverNegative().IsMatch(property) ? 0 : double.NegativeInfinity,
        };

    private static double LeastIn(string function) =>
        function is "blur" or "minmax" or "fit-content" ? 0 : double.NegativeInfinity;

    [GeneratedRegex(
        "^(padding|border|flex|grid-(template|auto)-)|^(outline|columns|column-rule|font)$"
            + "|^(?!--).*(width|height|size|gap|duration|ratio)$"
    )]
    private static partial Regex NeverNegative();
}
