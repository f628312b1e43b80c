using System.Collections.Concurrent;
using System.Globalization;

namespace StyleMiddleware.Language.Properties;

/// <summary>The generated table of properties. A row is read when its property is first used.</summary>
internal static class PropertyTable
{
    private static readonly Dictionary<string, PropertyRow> Rows = EmbeddedTable
        .Read(typeof(PropertyTable), "properties.tsv")
        .Select(cells => new PropertyRow(cells))
        .ToDictionary(row => row.Name);

    private static readonly Dictionary<string, string> FamiliesByStem = Rows
        .Values.GroupBy(row => Stem(row.Name))
        .ToDictionary(rows => rows.Key, rows => rows.First().Family);

    private static readonly Dictionary<string, int> Breadths = EmbeddedTable
        .Read(typeof(PropertyTable), "breadths.tsv")
        .ToDictionary(cells => cells[0], cells => int.Parse(cells[1], CultureInfo.InvariantCulture));

    private static readonly ConcurrentDictionary<string, Property> Known = new();

    public static IEnumerable<string> Names => Rows.Keys;

    public static Property Get(string name) => Rows.ContainsKey(name) ? Known.GetOrAdd(name, Read) : Unknown(name);

    /// <summary>The name without a vendor's prefix.</summary>
    public static string Unprefixed(string name)
    {
        var hasPrefix = name is ['-', not '-', ..];
        return hasPrefix ? name.Substring(name.IndexOf('-', 1) + 1) : name;
    }

    /// <summary>The property that a prefixed name most likely stands for: appearance for -ms-appearance.</summary>
    public static Property? TwinOf(string name)
    {
        var unprefixed = Unprefixed(name);
        return unprefixed != name && Rows.ContainsKey(unprefixed) ? Get(unprefixed) : null;
    }

    private static string Stem(string name) => Unprefixed(name).Split('-')[0];

    private static Property Read(string name) =>
        new(Rows[name], isKnown: true, breadth: Breadths.TryGetValue(name, out var breadth) ? breadth : 1);

    private static Property Unknown(string name) =>
        new(PropertyRow.Unknown(name, GuessFamily(name)), isKnown: name == "all", breadth: 1);

    private static string GuessFamily(string name)
    {
        if (name.StartsWith("--", StringComparison.Ordinal))
        {
            return name;
        }

        var stem = Stem(name);
        return FamiliesByStem.TryGetValue(stem, out var family) ? family : stem;
    }
}
