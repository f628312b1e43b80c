namespace StyleMiddleware.Language.Properties;

/// <summary>
/// The properties that a component lets its callers set. The build and the running app both ask this.
/// </summary>
internal sealed class PropertyContract(IEnumerable<string> names)
{
    private readonly Property[] allowed = [.. names.Select(Find)];

    /// <summary>Says which name is a misspelling; null if none is.</summary>
    public string? Mistake =>
        (
            from property in allowed
            where !property.IsKnown && !property.Name.StartsWith("-", StringComparison.Ordinal)
            let suggestion = Spelling.Closest(property.Name, PropertyTable.Names)
            where suggestion is not null
            select $"'{property.Name}' is not a CSS property. Did you mean '{suggestion}'?"
        ).FirstOrDefault();

    public static Property Find(string name)
    {
        var isCustom = name.StartsWith("--", StringComparison.Ordinal);
        return PropertyTable.Get(isCustom ? name : name.ToLowerInvariant());
    }

    public static string List(IEnumerable<Property> properties) =>
        string.Join(", ", properties.Select(property => property.Name).Distinct());

    public bool Allows(Property property) =>
        property.IsCoveredBy(allowed)
        || property.IsLogicalPartOf(allowed)
        || (IsPartOfShadow(property.Name) && Allows(Find("box-shadow")));

    public override string ToString() => allowed.Length == 0 ? "no property" : $"only {List(allowed)}";

    // The rings and shadows of the scales set these.
    private static bool IsPartOfShadow(string name) =>
        name == "--atomic-shadow" || name.StartsWith("--atomic-ring", StringComparison.Ordinal);
}
