using System.Text.RegularExpressions;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Mail;

/// <summary>Writes logical properties as the physical ones that they are in horizontal text.</summary>
/// <param name="isLeftToRight">If it may not be, only what is the same in both directions is rewritten.</param>
internal sealed partial class PhysicalSides(bool isLeftToRight)
{
    public IEnumerable<(string Property, string Value)> Rewrite(string property, string value)
    {
        if (Size().Match(property) is { Success: true, Groups: var size })
        {
            return [(size["limit"].Value + (size["axis"].Value == "inline" ? "width" : "height"), value)];
        }

        if (isLeftToRight && property is "text-align" or "float" or "clear" && value.Split('-')[^1] is "start" or "end")
        {
            return [(property, value.EndsWith("start", StringComparison.Ordinal) ? "left" : "right")];
        }

        if (isLeftToRight && Corner().Match(property) is { Success: true, Groups: var corner })
        {
            var block = corner["block"].Value == "start" ? "top" : "bottom";
            var inline = corner["inline"].Value == "start" ? "left" : "right";
            return [($"border-{block}-{inline}-radius", value)];
        }

        // One var() may stand for two values.
        return
            Side().Match(property) is { Success: true } side
            && !value.Contains("var(")
            && Sides(side.Groups, value) is { } sides
            ? sides
            : [(property, value)];
    }

    [GeneratedRegex("^(?<limit>min-|max-)?(?<axis>inline|block)-size$")]
    private static partial Regex Size();

    [GeneratedRegex("^border-(?<block>start|end)-(?<inline>start|end)-radius$")]
    private static partial Regex Corner();

    [GeneratedRegex(
        "^(?<box>margin|padding|border|inset)-(?<axis>inline|block)(?<end>-start|-end)?(?<part>-width|-style|-color)?$"
    )]
    private static partial Regex Side();

    private (string, string)[]? Sides(GroupCollection name, string whole)
    {
        var isInline = name["axis"].Value == "inline";
        var box = name["box"].Value == "inset" ? "" : name["box"].Value + "-";
        var start = box + (isInline ? "left" : "top") + name["part"].Value;
        var end = box + (isInline ? "right" : "bottom") + name["part"].Value;
        var words = Tokenizer.ReadCssOrWhole(whole).SplitAt(token => token.IsSpace).ConvertAll(Printer.Exact);
        var knowsStart = isLeftToRight || !isInline;
        var isOneValue = words.Count == 1 || (box == "border-" && !name["part"].Success);
        return name["end"].Value switch
        {
            "" when isOneValue => [(start, whole), (end, whole)],
            "" when knowsStart && words is [var first, var second] => [(start, first), (end, second)],
            "-start" when knowsStart => [(start, whole)],
            "-end" when knowsStart => [(end, whole)],
            _ => null,
        };
    }
}
