using System.Text.RegularExpressions;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Language.Chains;

namespace StyleMiddleware.Compiler.Rules;

/// <summary>Finds numbers that mean something else here than in the tools that people come from.</summary>
internal static class NumberRule
{
    // A track of this many pixels would hold next to nothing.
    private const int MostTracks = 16;

    // Above these, nobody means a factor.
    private const int LargestLineHeight = 8;
    private const int LargestScale = 25;

    private static readonly Regex Fraction = new(
        @"^(?<top>-?\d{1,9})\s*/\s*(?<bottom>[1-9]\d{0,8})$",
        RegexOptions.CultureInvariant
    );
    private static readonly Regex Alpha = new(@"(?<=\.Alpha\()\d+(\.\d+)?(?=\))", RegexOptions.CultureInvariant);
    private static readonly Regex BoxSize = new(
        "^((min|max)-)?(width|height|(inline|block)-size)$|^flex-basis$",
        RegexOptions.CultureInvariant
    );

    public static Finding? Check(LintedStep step)
    {
        if (step.Property is not { } property)
        {
            return null;
        }

        var number = step.Value is Term.Plain { IsNumber: true } plain ? Numbers.Parse(plain.Css) : null;
        return CheckDivision(step, property.Property, property.Form)
            ?? CheckAlpha(step)
            ?? (number is { } given ? CheckScale(step, property.Property, property.Form, given) : null);
    }

    private static Finding? CheckDivision(LintedStep step, string property, NumberForm form)
    {
        var fraction = Fraction.Match(step.Code);
        if (
            Numbers.Parse(fraction.Groups["top"].Value) is not { } top
            || Numbers.Parse(fraction.Groups["bottom"].Value) is not { } bottom
        )
        {
            return null;
        }

        // Rounding a length to whole pixels is harmless, and may be meant.
        var isShare = Math.Abs(top) < bottom;
        if (top % bottom == 0 || (form is NumberForm.Pixels or NumberForm.Columns && !isShare))
        {
            return null;
        }

        var (over, under) = (Numbers.Digits(top), Numbers.Digits(bottom));
        var mended = form == NumberForm.Pixels ? Percent(top / bottom) : $"{over}.0 / {under}";
        var problem = $"C# divides whole numbers, so this is {Numbers.Digits(decimal.Truncate(top / bottom))}.";
        return step.Report(
            Diagnostics.Division,
            problem,
            property == "aspect-ratio" ? $"\"{over} / {under}\"" : mended
        );
    }

    private static Finding? CheckAlpha(LintedStep step)
    {
        var amount = Alpha.Match(step.Code);
        return step.MayUseAlpha && Numbers.Parse(amount.Value) is > 1 and <= 100 and var percent
            ? step.Report(
                Diagnostics.WrongScale,
                "Alpha takes 0 to 1.",
                Alpha.Replace(step.Code, Numbers.Digits(percent / 100), 1)
            )
            : null;
    }

    private static Finding? CheckScale(LintedStep step, string property, NumberForm form, decimal number)
    {
        var digits = Numbers.Digits(number);
        Finding Report(string problem, string mended) => step.Report(Diagnostics.WrongScale, problem, mended);

        return (property, number) switch
        {
            (_, > 1 and <= 100) when property.EndsWith("opacity", StringComparison.Ordinal) => Report(
                "An opacity runs from 0 to 1.",
                Numbers.Digits(number / 100)
            ),
            ("grid-template-columns" or "grid-template-rows", >= 1 and <= MostTracks) when form == NumberForm.Pixels =>
                Report(
                    $"This is one track of {digits}px.",
                    $"\"{NumberForm.Columns.Before()}{digits}{NumberForm.Columns.After()}\""
                ),
            ("line-height", > LargestLineHeight) => Report(
                $"This is {digits} times the font's size.",
                $"\"{digits}px\""
            ),
            ("scale", > LargestScale) => Report($"This is {digits} times the size.", Numbers.Digits(number / 100)),
            ("font-size", > 0 and < 5) when number % 1 != 0 => Report($"This is {digits}px.", $"\"{digits}rem\""),
            (_, > 0 and < 1) when BoxSize.IsMatch(property) && !IsHairline(property, number) => Report(
                $"This is {digits}px.",
                Percent(number)
            ),
            (_, > 0 and < 1) when property.EndsWith("radius", StringComparison.Ordinal) => Report(
                $"This is {digits}px.",
                $"\"{digits}rem\""
            ),
            _ when form == NumberForm.Pixels && Units.SuggestsEm((double)number) => Report(
                $"This is {digits}px.",
                $"\"{digits}em\""
            ),
            _ => null,
        };
    }

    private static bool IsHairline(string property, decimal number) =>
        number == .5m && property is "height" or "block-size";

    private static string Percent(decimal share) => $"\"{Numbers.Digits(Math.Round(share * 100, 4))}%\"";
}
