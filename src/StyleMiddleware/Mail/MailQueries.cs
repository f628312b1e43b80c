using System.Globalization;
using System.Text.RegularExpressions;

namespace StyleMiddleware.Mail;

/// <summary>Writes a media query about size in its oldest form: a minimum and a maximum, in pixels.</summary>
internal static partial class MailQueries
{
    private const string Pixels = @"(\d*\.?\d+px|0)";

    // In a query, a rem and an em are the browser's own size, whatever the root's is.
    private static readonly MailValues Lengths = new([], [], KnowsRem: true);

    /// <param name="head">A <c>@media</c> rule without its block.</param>
    public static string Rewrite(string head)
    {
        var inPixels = Lengths.Rewrite(Em().Replace(head, "rem"));
        var list = Alternatives().IsMatch(inPixels) ? inPixels.Replace(" or ", ",") : inPixels;
        return Range().Replace(Negated().Replace(list, Opposite), MinAndMax);
    }

    // not (min-width:768px) is (width<768px).
    private static string Opposite(Match negated)
    {
        var limit = negated.Groups;
        var sign = (limit["side"].Value + limit["sign"].Value) switch
        {
            "min-:" or ">=" => "<",
            "max-:" or "<=" => ">",
            ">" => "<=",
            "<" => ">=",
            _ => null,
        };
        return sign is null ? negated.Value : $"({limit["name"].Value}{sign}{limit["pixels"].Value})";
    }

    private static string MinAndMax(Match match)
    {
        var range = match.Groups;
        string? Bound(Group pixels, string sign, char lower)
        {
            // A bound that is not included lies just inside.
            var inset = sign.EndsWith('=') ? 0 : .02;
            var isLower = sign.StartsWith(lower);
            var side =
                sign == "=" ? ""
                : isLower ? "min-"
                : "max-";
            return double.TryParse(pixels.Value.TrimEnd('p', 'x'), CultureInfo.InvariantCulture, out var bound)
                ? $"({side}{range["name"].Value}:{MailValues.Print(Math.Max(0, bound + (isLower ? inset : -inset)))}px)"
                : null;
        }

        string?[] bounds =
        [
            Bound(range["a"], range["before"].Value, '<'),
            Bound(range["b"], range["after"].Value, '>'),
        ];
        return bounds is [null, null] ? match.Value : string.Join(" and ", bounds.OfType<string>());
    }

    [GeneratedRegex(@"(?<=\d)em\b", RegexOptions.IgnoreCase)]
    private static partial Regex Em();

    [GeneratedRegex(@"^@media \([^()]*\)( or \([^()]*\))+$")]
    private static partial Regex Alternatives();

    [GeneratedRegex(
        $@"(?<=^@media |,)not \((?<side>min-|max-)?(?<name>width|height)"
            + $@" ?(?<sign>:|[<>]=?) ?(?<pixels>{Pixels})\)(?=,|$)"
    )]
    private static partial Regex Negated();

    // After 'not' or beside 'or', two bounds would need brackets of their own.
    [GeneratedRegex(
        $@"(?<!not |or )\(((?<a>{Pixels}) ?(?<before>[<>]=?|=) ?)?"
            + $@"(?<name>width|height)( ?(?<after>[<>]=?|=) ?(?<b>{Pixels}))?\)(?! or)"
    )]
    private static partial Regex Range();
}
