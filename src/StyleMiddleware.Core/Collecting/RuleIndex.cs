using StyleMiddleware.Caching;
using StyleMiddleware.Language.Cascade;

namespace StyleMiddleware.Collecting;

/// <summary>
/// Finds a rule by its class name: any of a table or of this rendering, and the latest of all others.
/// </summary>
internal static class RuleIndex
{
    private static readonly BoundedCache<string, Rule> Recent = new(Budgets.RulesByName);

    // Nothing keeps a number that was used once, so its rule is made again from its name.
    private static readonly BoundedCache<string, RuleTemplate> ByStem = new(Budgets.NumberTemplatesByName);

    public static Rule? Find(string name) =>
        LoadedRules.Current.Rules.Find(name)
        ?? Recent.Find(name)
        ?? Numbered(name)
        ?? Collector.Current?.FindDynamic(name);

    /// <summary>
    /// Call this wherever class names leave as text. It costs one comparison, unless they may be forgotten.
    /// </summary>
    public static void Note(RequiredCss required)
    {
        var shared = required.Open ?? required;
        var now = Recent.Generation + ByStem.Generation;
        if (shared.IndexedAt != now)
        {
            Add(shared);
            shared.IndexedAt = now;
        }
    }

    private static void Add(RequiredCss required)
    {
        foreach (var rule in required.Rules.Where(rule => IsNew(rule.Name)))
        {
            Recent.Add(rule.Name, rule, BytesOf(rule));
        }

        foreach (var template in required.Templates.Where(template => ByStem.Find(template.Stem) is null))
        {
            ByStem.Add(template.Stem, template, 2 * BytesOf(template.Blank));
        }
    }

    private static bool IsNew(string name) => (LoadedRules.Current.Rules.Find(name) ?? Recent.Find(name)) is null;

    private static long BytesOf(Rule rule) => 300 + (rule.Content.Length * 2L);

    private static Rule? Numbered(string name)
    {
        var stem = name[..(name.IndexOf(Numeral.Separator, StringComparison.Ordinal) + 1)];
        var number = Numeral.FromName(name[stem.Length..]);
        return Numeral.IsPlain(number) && ByStem.Find(stem) is { } template ? new Rule(template, number) : null;
    }
}
