using StyleMiddleware.Language.Cascade;

namespace StyleMiddleware.Collecting;

/// <summary>What some markup needs, split so that the part without dynamic values can key a cache.</summary>
internal sealed class RequiredCss
{
    public RequiredCss(IReadOnlyList<Rule> rules, IReadOnlyList<Definition> definitions, string[] warnings)
        : this(
            new StaticCss([.. rules.Where(rule => !rule.IsDynamic)], Needed(rules, definitions)),
            [.. rules.Where(rule => rule.IsDynamic)],
            warnings
        ) { }

    public RequiredCss(StaticCss constantPart, Rule[] dynamic, string[] warnings)
    {
        Static = constantPart;
        Dynamic = dynamic;
        Warnings = warnings;
        IsStatic = Dynamic.Length == 0 && warnings.Length == 0;
    }

    public StaticCss Static { get; }

    public Rule[] Dynamic { get; }

    /// <summary>Logged by each receiver that uses this, since a style has no logger of its own.</summary>
    public string[] Warnings { get; }

    public bool IsStatic { get; }

    /// <summary>If it is for a dynamic number: what all other numbers share, which has the templates.</summary>
    public RequiredCss? Open { get; init; }

    public RuleTemplate[] Templates { get; init; } = [];

    /// <summary>When <see cref="RuleIndex"/> last took its rules.</summary>
    public int IndexedAt { get; set; } = -1;

    public IEnumerable<Rule> Rules => Static.Rules.Concat(Dynamic);

    public static RequiredCss Union(IReadOnlyCollection<RequiredCss> requirements) =>
        new(
            [.. requirements.SelectMany(required => required.Rules).Distinct()],
            [.. requirements.SelectMany(required => required.Static.Definitions)],
            [.. requirements.SelectMany(required => required.Warnings).Distinct()]
        );

    private static Definition[] Needed(IReadOnlyList<Rule> rules, IReadOnlyList<Definition> definitions)
    {
        if (definitions.Count == 0 && !rules.Any(rule => rule.HasNeeds))
        {
            return [];
        }

        return [.. Definition.Distinct(definitions.Concat(rules.SelectMany(rule => rule.Needs)))];
    }
}
