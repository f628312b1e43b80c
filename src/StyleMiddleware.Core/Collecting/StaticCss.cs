using StyleMiddleware.Language.Cascade;

namespace StyleMiddleware.Collecting;

/// <summary>Rules and definitions, equal to any other list of the same names.</summary>
internal sealed class StaticCss : IEquatable<StaticCss>
{
    private readonly string key;
    private readonly int hash;

    public StaticCss(Rule[] rules, Definition[] definitions)
    {
        Rules = rules;
        Definitions = definitions;
        key = string.Concat(Names);
        hash = key.GetHashCode(StringComparison.Ordinal);
    }

    public Rule[] Rules { get; }

    public Definition[] Definitions { get; }

    public IEnumerable<string> Names =>
        Rules.Select(rule => rule.Name).Concat(Definitions.Select(definition => definition.Name));

    public bool IsEmpty => key.Length == 0;

    public bool Equals(StaticCss? other) => ReferenceEquals(this, other) || key == other?.key;

    public override bool Equals(object? obj) => Equals(obj as StaticCss);

    public override int GetHashCode() => hash;
}
