using StyleMiddleware.Language.Cascade;

namespace StyleMiddleware.Collecting;

/// <summary>What is known of the page that some rules go to.</summary>
[Flags]
internal enum Audience
{
    /// <summary>It may lack the sheet, and may show anything.</summary>
    Unknown = 0,

    /// <summary>It has the current sheet.</summary>
    HasSheet = 1,

    /// <summary>It has a place before the sheet for copies of the sheet's rules.</summary>
    TakesCopies = 2,

    /// <summary>It shows only what this response used, so no other rule of the sheet can lose a tie.</summary>
    IsThisPage = 4,
}

/// <summary>What a browser lacks, and what must follow that, in three parts by where each must stand.</summary>
/// <param name="Copies">Rules of the sheet, to stand before it.</param>
/// <param name="Ordered">Rules whose place matters, with those that must be written again after them.</param>
/// <param name="Free">Fused and dynamic classes, which can stand after everything.</param>
internal sealed record RulePlan(List<Rule> Copies, List<Rule> Ordered, List<Rule> Free)
{
    /// <param name="added">What markup uses, and the browser has not been sent.</param>
    /// <param name="earlier">What it has been sent, and may be showing.</param>
    /// <param name="sheet">The sheet's rules.</param>
    /// <param name="audience">What else is known of it.</param>
    public static RulePlan For(IEnumerable<Rule> added, IEnumerable<Rule> earlier, RuleSet sheet, Audience audience)
    {
        var isFree = added.ToLookup(rule => IsFree(rule) && !sheet.Contains(rule));
        var isInSheet = isFree[false].ToLookup(sheet.Contains);
        var takesCopies = audience.HasFlag(Audience.TakesCopies);
        var lacking = takesCopies || audience.HasFlag(Audience.HasSheet) ? isInSheet[false] : isFree[false];

        var shown = earlier.Where(rule => !IsFree(rule) || sheet.Contains(rule)).Concat(isFree[false]);
        var rivals = audience.HasFlag(Audience.IsThisPage) ? shown : sheet.InSheetOrder.Concat(shown);
        return new RulePlan(
            takesCopies ? WithFollowers(isInSheet[true], rivals.Where(sheet.Contains)) : [],
            WithFollowers(lacking, rivals),
            [.. isFree[true].DistinctBy(rule => rule.Name)]
        );
    }

    /// <summary>
    /// Whether a rule that the sheet lacks can stand after all others, since nothing competes with it.
    /// </summary>
    public static bool IsFree(Rule rule) => rule.StandsAlone && !rule.Reaches;

    private static List<Rule> WithFollowers(IEnumerable<Rule> lacking, IEnumerable<Rule> rivals)
    {
        var names = lacking.Select(rule => rule.Name).ToHashSet();
        return names.Count == 0
            ? []
            : AddedRules.WithFollowers(new RuleSet(rivals).InSheetOrder, rule => names.Contains(rule.Name));
    }
}
