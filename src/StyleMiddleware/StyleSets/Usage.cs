using StyleMiddleware.Language.Cascade;

namespace StyleMiddleware.StyleSets;

/// <summary>What a page needs once it shows some markup, split so that the part without dynamic values can key a cache.</summary>
internal sealed class Usage
{
    public Usage(IReadOnlyList<Rule> rules, IReadOnlyList<Definition> definitions, string[] warnings)
    {
        var hasNames = definitions.Count > 0 || rules.Any(rule => rule.HasNeeds);
        Static = new StaticUsage(
            [.. rules.Where(rule => !rule.IsDynamic)],
            hasNames ? [.. Definition.Distinct(definitions.Concat(rules.SelectMany(rule => rule.Needs)))] : []
        );
        Dynamic = [.. rules.Where(rule => rule.IsDynamic)];
        Warnings = warnings;
        IsStatic = Dynamic.Length == 0 && warnings.Length == 0;
    }

    public StaticUsage Static { get; }

    public Rule[] Dynamic { get; }

    /// <summary>Logged by each response that uses this, since a style has no logger of its own.</summary>
    public string[] Warnings { get; }

    public bool IsStatic { get; }

    public static Usage Union(IReadOnlyCollection<Usage> usages) =>
        new(
            [.. usages.SelectMany(usage => usage.Static.Rules.Concat(usage.Dynamic)).Distinct()],
            [.. usages.SelectMany(usage => usage.Static.Definitions)],
            [.. usages.SelectMany(usage => usage.Warnings).Distinct()]
        );
}

/// <summary>Rules and definitions, equal to any other list of the same names.</summary>
internal sealed class StaticUsage : IEquatable<StaticUsage>
{
    private readonly string key;
    private readonly int hash;

    public StaticUsage(Rule[] rules, Definition[] definitions)
    {
        (Rules, Definitions) = (rules, definitions);
        key = string.Concat(rules.Select(rule => rule.Name).Concat(definitions.Select(definition => definition.Name)));
        hash = key.GetHashCode(StringComparison.Ordinal);
    }

    public Rule[] Rules { get; }

    public Definition[] Definitions { get; }

    public bool IsEmpty => key.Length == 0;

    public bool Equals(StaticUsage? other) => ReferenceEquals(this, other) || key == other?.key;

    public override bool Equals(object? obj) => Equals(obj as StaticUsage);

    public override int GetHashCode() => hash;
}
