using System.Collections.Concurrent;

namespace StyleMiddleware.Language.Properties;

/// <summary>The generated table of properties. A row is read when its property is first used.</summary>
internal static class PropertyTable
{
    private static readonly Dictionary<string, string[]> Rows = EmbeddedTable
        .Read(typeof(PropertyTable), "properties.tsv")
        .ToDictionary(row => row[0]);
    private static readonly Dictionary<string, string> Families = Rows
        .Values.GroupBy(row => Stem(row[0]))
        .ToDictionary(rows => rows.Key, rows => rows.First()[1]);
    private static readonly ConcurrentDictionary<string, Property> Known = new();

    public static IEnumerable<string> Names => Rows.Keys;

    public static Property Get(string name) => Rows.ContainsKey(name) ? Known.GetOrAdd(name, Read) : Unknown(name);

    /// <summary>The name without a vendor's prefix.</summary>
    public static string Unprefixed(string name) =>
        name.Length > 1 && name[0] == '-' && name[1] != '-' && name.IndexOf('-', 1) is > 0 and var dash
            ? name.Substring(dash + 1)
            : name;

    private static string Stem(string name) => Unprefixed(name).Split('-')[0];

    private static Property Read(string name)
    {
        var row = Rows[name];
        string[] Column(int index, params string[] otherwise) =>
            index < row.Length && row[index].Length > 0 ? row[index].Split(' ') : otherwise;
        return new Property(name, row[1], isKnown: true, Column(2, name), Column(3, name), Column(4), Column(5), null);
    }

    private static Property Unknown(string name)
    {
        // Another browser's -moz-appearance is most likely appearance, so it is ordered against whatever that one is.
        var twin = Unprefixed(name) is var plain && Rows.ContainsKey(plain) ? Get(plain) : null;
        var family =
            name.StartsWith("--", StringComparison.Ordinal) ? name
            : Families.TryGetValue(Stem(name), out var known) ? known
            : Stem(name);
        return new Property(name, family, isKnown: name == "all", [name], [name], [], [], twin);
    }
}
