using System.Globalization;
using System.Text.RegularExpressions;
using StyleMiddleware.Language.Cascade;

namespace StyleMiddleware.Language.Compiling;

/// <summary>Reads which widths a media query matches, if it asks about nothing else.</summary>
internal static class WidthQuery
{
    private const string Length = @"(?:[0-9]{0,9}\.)?[0-9]{1,9}(?:px|r?em)";

    // Far smaller than any difference between two written breakpoints.
    private const double Step = 1e-6;

    // (600px<=width<900px), with either side optional.
    private static readonly Regex Feature = new(
        $@"^\((?:(?<left>{Length})(?<leftSign>[<>]=?))?width(?:(?<rightSign>[<>]=?)(?<right>{Length}))?\)$",
        RegexOptions.CultureInvariant
    );

    /// <summary>Null unless the query is limits on the width, in one unit, joined by <c>and</c>.</summary>
    public static WidthRange? Read(string query)
    {
        var features = query.Split([" and "], StringSplitOptions.None).Select(MatchFeature).ToList();
        if (!features.TrueForAll(feature => feature.Success) || query.Contains("(width)"))
        {
            return null;
        }

        var bounds = features.SelectMany(Bounds).ToList();
        if (bounds.Select(bound => bound.Unit).Distinct().ToList() is not [var unit])
        {
            return null;
        }

        return new WidthRange(bounds.Max(bound => bound.Min), bounds.Min(bound => bound.Max), unit);
    }

    private static Match MatchFeature(string feature) =>
        Feature.Match(feature.Replace(" ", "").Replace("min-width:", "width>=").Replace("max-width:", "width<="));

    private static IEnumerable<WidthRange> Bounds(Match feature)
    {
        if (feature.Groups["left"] is { Success: true } left)
        {
            var sign = feature.Groups["leftSign"].Value;
            yield return Bound(left.Value, isMinimum: sign[0] == '<', isIncluded: sign.Length == 2);
        }

        if (feature.Groups["right"] is { Success: true } right)
        {
            var sign = feature.Groups["rightSign"].Value;
            yield return Bound(right.Value, isMinimum: sign[0] == '>', isIncluded: sign.Length == 2);
        }
    }

    private static WidthRange Bound(string length, bool isMinimum, bool isIncluded)
    {
        var number = double.Parse(length.TrimEnd('p', 'x', 'r', 'e', 'm'), CultureInfo.InvariantCulture);
        var step = isIncluded ? 0 : Step;

        // In a media query, em and rem are the same unit.
        var unit = length.EndsWith("px", StringComparison.Ordinal) ? "px" : "em";
        return isMinimum
            ? new WidthRange(number + step, double.PositiveInfinity, unit)
            : new WidthRange(0, number - step, unit);
    }
}
