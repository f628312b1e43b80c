using System.Text.RegularExpressions;
using StyleMiddleware.Collecting;
using StyleMiddleware.Language.Cascade;
using StyleMiddleware.Sheets;

namespace StyleMiddleware.Delivery;

/// <summary>
/// Finds what finished markup needs, by its words. Outside a response, nothing ties a style that was turned into text
/// to the markup that it went into.
/// </summary>
internal static partial class MarkupStyles
{
    /// <summary>How often the markup has each word that could be one of our names.</summary>
    public static Dictionary<string, int> Names(string html) =>
        Word().Matches(html).CountBy(match => match.Value).ToDictionary();

    /// <param name="names">The words.</param>
    /// <param name="catalog">The site's rules.</param>
    /// <param name="own">A collector that may have the others, besides the current one.</param>
    public static RequiredCss Find(Dictionary<string, int> names, Catalog catalog, Collector? own)
    {
        var collected = new RuleSet([.. RulesOf(own), .. RulesOf(Collector.Current)]);
        var rules = names.Keys.Select(name => catalog.Find(name) ?? collected.Find(name) ?? RecentRules.Find(name));
        var definitions = catalog.Definitions.Where(definition => names.ContainsKey(definition.Name));
        return new RequiredCss(
            [.. rules.OfType<Rule>()],
            [.. definitions.SelectMany(definition => definition.WithNeeds)],
            []
        );
    }

    private static List<Rule> RulesOf(Collector? collector)
    {
        if (collector is null)
        {
            return [];
        }

        using var reading = collector.Read();
        return [.. reading.Used.StaticRules, .. reading.Used.Dynamic];
    }

    [GeneratedRegex("(?<![A-Za-z0-9_-])[a-z][a-z0-9_-]{7,}")]
    private static partial Regex Word();
}
