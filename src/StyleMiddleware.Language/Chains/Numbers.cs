using System.Globalization;

namespace StyleMiddleware.Language.Chains;

/// <summary>What a number means to a property. steps.tsv holds these names.</summary>
internal enum NumberForm
{
    Plain,
    Pixels,
    Steps,

    /// <summary>A count of equal tracks.</summary>
    Columns,
}

internal static class Numbers
{
    /// <summary>The size of one step of margin, padding or gap, if a theme sets it.</summary>
    public const string SpacingToken = "--spacing";

    /// <summary>The CSS before a number's digits.</summary>
    public static string Before(this NumberForm form) =>
        form switch
        {
            NumberForm.Steps => $"calc(var({SpacingToken}, .25rem) * ",
            NumberForm.Columns => "repeat(",
            _ => "",
        };

    /// <summary>The CSS after a number's digits.</summary>
    public static string After(this NumberForm form) =>
        form switch
        {
            NumberForm.Steps => ")",
            NumberForm.Pixels => "px",
            NumberForm.Columns => ", minmax(0, 1fr))",
            _ => "",
        };

    /// <summary>Null if the text is no number, or one too large.</summary>
    public static decimal? Parse(string digits) =>
        decimal.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
        && Math.Abs(number) < int.MaxValue
            ? number
            : null;

    /// <summary>One spelling for equal numbers, so that 1.50m and 1.5 share a class.</summary>
    public static string Digits(object number)
    {
        var text = Convert.ToString(number, CultureInfo.InvariantCulture);
        var digits = number is decimal && text.Contains(".") ? text.TrimEnd('0').TrimEnd('.') : text;
        return digits == "-0" ? "0" : digits;
    }
}
