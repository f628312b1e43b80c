namespace StyleMiddleware.Language.Properties;

/// <summary>
/// What some current engine accepts only with a vendor's prefix. Prefixes are added when CSS is printed, and are no
/// part of a class's name, so the table can follow the engines.
/// </summary>
internal static class Prefixes
{
    private const string AnyValue = "*";
    private const string SeveralParts = "+";

    private static readonly ILookup<string, string[]> Rows = EmbeddedTable
        .Read(typeof(Prefixes), "prefixes.tsv")
        .ToLookup(cells => cells[0]);

    public static bool MayBeNeededBy(string property) => Rows.Contains(property);

    /// <summary>The declarations to print before one whose value is in compact form.</summary>
    public static IEnumerable<PropertyValue> For(string property, string value) =>
        Rows[property]
            .Where(cells => Covers(cells[1], value))
            .Select(cells => new PropertyValue(cells[2], cells.ElementAtOrDefault(3) ?? value));

    private static bool Covers(string values, string value) =>
        values switch
        {
            AnyValue => true,
            SeveralParts => value.Contains(" "),
            _ => values.Equals(value, StringComparison.OrdinalIgnoreCase),
        };
}

internal readonly record struct PropertyValue(string Property, string Value);
