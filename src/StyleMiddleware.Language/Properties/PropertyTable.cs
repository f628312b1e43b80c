using System.Collections.Concurrent;

namespace StyleMiddleware.Language.Properties;

/// <summary>The generated table of properties. A row is read when its property is first used.</summary>
internal static class PropertyTable
{
    private static readonly Dictionary<string, Row> Rows = EmbeddedTable
        .Read(typeof(PropertyTable), "properties.tsv")
        .Select(cells => new Row(cells))
        .ToDictionary(row => row.Name);

    private static readonly Dictionary<string, string> FamiliesByStem = Rows
        .Values.GroupBy(row => Stem(row.Name))
        .ToDictionary(rows => rows.Key, rows => rows.First().Family);

    private static readonly ConcurrentDictionary<string, Property> Known = new();

    public static IEnumerable<string> Names => Rows.Keys;

    public static Property Get(string name) => Rows.ContainsKey(name) ? Known.GetOrAdd(name, Read) : Unknown(name);

    /// <summary>The name without a vendor's prefix.</summary>
    public static string Unprefixed(string name)
    {
        var hasPrefix = name is ['-', not '-', ..];
        return hasPrefix ? name.Substring(name.IndexOf('-', 1) + 1) : name;
    }

    private static string Stem(string name) => Unprefixed(name).Split('-')[0];

    private static Property Read(string name)
    {
        var row = Rows[name];
        return new Property(
            name,
            row.Family,
            isKnown: true,
            row.Specified,
            row.InChromium,
            row.LogicalGroups,
            row.PhysicalGroups,
            twin: null
        );
    }

    private static Property Unknown(string name)
    {
        // Another browser's -moz-appearance is most likely appearance, so it is ordered against whatever that one is.
        var unprefixed = Unprefixed(name);
        var twin = Rows.ContainsKey(unprefixed) ? Get(unprefixed) : null;
        return new Property(name, GuessFamily(name), isKnown: name == "all", [name], [name], [], [], twin);
    }

    private static string GuessFamily(string name)
    {
        if (name.StartsWith("--", StringComparison.Ordinal))
        {
            return name;
        }

        var stem = Stem(name);
        return FamiliesByStem.TryGetValue(stem, out var family) ? family : stem;
    }

    private readonly struct Row(string[] cells)
    {
        public string Name => cells[0];

        public string Family => cells[1];

        public string[] Specified => List(2) ?? [Name];

        public string[] InChromium => List(3) ?? [Name];

        public string[] LogicalGroups => List(4) ?? [];

        public string[] PhysicalGroups => List(5) ?? [];

        private string[]? List(int column) =>
            column < cells.Length && cells[column].Length > 0 ? cells[column].Split(' ') : null;
    }
}
