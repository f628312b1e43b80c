using StyleMiddleware.Language.Properties;
using StyleMiddleware.Language.Selectors;

namespace StyleMiddleware.Language.Cascade;

/// <summary>An atom: one declaration with its selector and the at-rules around it.</summary>
/// <param name="Conditions">The at-rules, outermost first.</param>
/// <param name="Selector">What it applies to.</param>
/// <param name="Property">What it sets.</param>
/// <param name="Values">The value, after any fallbacks for it.</param>
/// <param name="Important">Whether it is <c>!important</c>.</param>
/// <param name="Needs">The definitions that its values name.</param>
/// <param name="IsPrefixed">Whether only one vendor's browsers can be trusted to accept it.</param>
/// <param name="IsDynamic">Whether it takes, or took, a value at request time. If so it is in no sheet.</param>
internal sealed record Declaration(
    IReadOnlyList<Condition> Conditions,
    Selector Selector,
    Property Property,
    IReadOnlyList<string> Values,
    bool Important,
    IReadOnlyList<Definition> Needs,
    bool IsPrefixed = false,
    bool IsDynamic = false
)
{
    private Rule? atom;

    // The cached atom describes the original, so a copy starts without it.
    private Declaration(Declaration original) =>
        (Conditions, Selector, Property, Values, Important, Needs, IsPrefixed, IsDynamic, Layer) = (
            original.Conditions,
            original.Selector,
            original.Property,
            original.Values,
            original.Important,
            original.Needs,
            original.IsPrefixed,
            original.IsDynamic,
            original.Layer
        );

    /// <summary>The dotted name of its cascade layer; empty for none.</summary>
    public string Layer { get; } =
        Conditions.Count == 0 ? "" : string.Join(".", Conditions.Select(condition => condition.Layer).OfType<string>());

    /// <summary>The rule that holds this declaration alone.</summary>
    public Rule Atom => atom ??= new Rule([this]);

    /// <summary>All that it means, as text.</summary>
    public string Content =>
        (Conditions.Count == 0 ? "" : string.Concat(Conditions.Select(condition => condition.Text + "{")))
        + Selector.Text
        + "{"
        + Print(Values)
        + "}";

    /// <summary>The text between the braces of its rule.</summary>
    public string Print(IReadOnlyList<string> values) =>
        values.Count == 1 ? Print(values[0]) : string.Join(";", values.Select(Print));

    public bool HasSamePlaceAs(Declaration other) =>
        Property.Name == other.Property.Name
        && Important == other.Important
        && Selector.Text == other.Selector.Text
        && Conditions.SequenceEqual(other.Conditions);

    /// <summary>Whether order alone can decide between the two, on one element.</summary>
    public bool CompetesWith(Declaration other) => Selector.Reaches == other.Selector.Reaches && CanTieWith(other);

    /// <summary>Whether order alone can decide between the two, whichever elements carry them.</summary>
    public bool CanTieWith(Declaration other) =>
        Important == other.Important
        && Selector.Specificity == other.Selector.Specificity
        && Layer == other.Layer
        && Selector.CanHitSameBoxAs(other.Selector)
        && Property.Overlaps(other.Property)
        && (Conditions.Count == 0 || !Conditions.Any(mine => other.Conditions.Any(mine.Excludes)));

    /// <summary>Whether this, written later, applies and wins wherever <paramref name="earlier"/> applies.</summary>
    public bool AlwaysBeats(Declaration earlier) =>
        !IsPrefixed
        && (Important || !earlier.Important)
        && Selector.Text == earlier.Selector.Text
        && Layer == earlier.Layer
        && (
            Conditions.Count == 0
            || Conditions.All(mine => mine.Layer is not null || earlier.Conditions.Any(theirs => theirs.Implies(mine)))
        );

    private string Print(string value) =>
        Property.Name + ":" + (value.Length == 0 ? " " : value) + (Important ? "!important" : "");
}
