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
    private Declaration(Declaration original)
    {
        Conditions = original.Conditions;
        Selector = original.Selector;
        Property = original.Property;
        Values = original.Values;
        Important = original.Important;
        Needs = original.Needs;
        IsPrefixed = original.IsPrefixed;
        IsDynamic = original.IsDynamic;
        Layer = original.Layer;
        Numbering = original.Numbering;
    }

    /// <summary>The dotted name of its cascade layer; empty for none.</summary>
    public string Layer { get; } =
        Conditions.Count == 0 ? "" : string.Join(".", Conditions.Select(condition => condition.Layer).OfType<string>());

    /// <summary>Null unless it is dynamic, and numbers are all that it was given.</summary>
    public Numbering? Numbering { get; init; }

    /// <summary>The rule that holds this declaration alone.</summary>
    public Rule Atom => atom ??= new Rule([this]);

    /// <summary>All that it means, as text.</summary>
    public string Content => Openings + Selector.Text + "{" + Print(Values) + "}";

    /// <summary>The same, with holes where it was given numbers.</summary>
    public string BlankContent => Openings + Selector.Text + "{" + Print(Numbering?.Values ?? Values) + "}";

    /// <summary>Each at-rule with its opening brace.</summary>
    public string Openings =>
        Conditions.Count == 0 ? "" : string.Concat(Conditions.Select(condition => condition.Text + "{"));

    // What is written was seen by the build, and is assumed to be supported. Nobody has seen an argument.
    private bool MayBeRejected => IsPrefixed || (IsDynamic && !TakesAnyValue);

    // Even a custom property rejects a malformed function, such as var(1).
    private bool TakesAnyValue => Property.IsCustom && !Values.Any(value => value.Contains("("));

    /// <summary>One <c>name:value</c>. An empty custom property keeps the space that older browsers need.</summary>
    public static string Print(string property, string value, bool important) =>
        property + ":" + (value.Length == 0 ? " " : value) + (important ? "!important" : "");

    /// <summary>The text between the braces of its rule.</summary>
    public string Print(IReadOnlyList<string> values) =>
        values.Count == 1 ? Print(values[0]) : string.Join(";", values.Select(Print));

    /// <summary>The same for browsers: each value follows the prefixed forms that some engine needs.</summary>
    public string PrintPrefixed(IReadOnlyList<string> values) =>
        Prefixes.MayBeNeededBy(Property.Name)
            ? string.Join(";", WithPrefixes(values).Select(each => Print(each.Property, each.Value, Important)))
            : Print(values);

    public IEnumerable<PropertyValue> WithPrefixes(IReadOnlyList<string> values) =>
        values.SelectMany(value =>
            Prefixes
                .For(Property.Name, value)
                .Where(added => added.Property != Property.Name || !values.Contains(added.Value))
                .Append(new PropertyValue(Property.Name, value))
        );

    /// <summary>With one <see cref="Numeral"/> in each hole of its values.</summary>
    public Declaration WithNumber(string number) =>
        IsDynamic
            ? this with
            {
                Values = [.. Values.Select(value => Placeholder.Fill(value, (_, _) => number) ?? value)],
                Numbering = new Numbering(Values, [.. Enumerable.Repeat(number, Values.Sum(Placeholder.CountHoles))]),
            }
            : this;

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
        && !NeverAppliesWith(other);

    /// <summary>Whether this, written later, applies and wins wherever <paramref name="earlier"/> applies.</summary>
    public bool AlwaysBeats(Declaration earlier) =>
        !MayBeRejected
        && (Important || !earlier.Important)
        && Selector.Text == earlier.Selector.Text
        && Layer == earlier.Layer
        && AppliesWherever(earlier);

    private bool NeverAppliesWith(Declaration other) =>
        Conditions.Count > 0 && Conditions.Any(mine => other.Conditions.Any(mine.Excludes));

    private bool AppliesWherever(Declaration other) => Conditions.Count == 0 || Conditions.All(other.Ensures);

    // A layer is no test, so it always holds.
    private bool Ensures(Condition condition) =>
        condition.Layer is not null || Conditions.Any(mine => mine.Implies(condition));

    private string Print(string value) => Print(Property.Name, value, Important);
}
