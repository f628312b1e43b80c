using System.Text.RegularExpressions;
using StyleMiddleware.AtomicCss;
using StyleMiddleware.Collecting;
using StyleMiddleware.Language.Cascade;

namespace StyleMiddleware.Documents;

/// <summary>
/// Finds what finished markup needs, by its words. Outside a response, nothing ties a style that was turned into text
/// to the markup that it went into.
/// </summary>
internal static partial class MarkupStyles
{
    /// <summary>How often the markup has each word that could be one of our names.</summary>
    public static Dictionary<string, int> Names(string html) =>
        Word().Matches(html).CountBy(match => match.Value).ToDictionary();

    public static RequiredCss Find(Dictionary<string, int> names, Catalog catalog)
    {
        var rules = names.Keys.Select(RuleIndex.Find);
        var definitions = catalog.Definitions.Where(definition => names.ContainsKey(definition.Name));
        return new RequiredCss(
            [.. rules.OfType<Rule>()],
            [.. definitions.SelectMany(definition => definition.WithNeeds)],
            []
        );
    }

    [GeneratedRegex("(?<![A-Za-z0-9_-])[a-z][a-z0-9_-]{7,}")]
    private static partial Regex Word();
}
