namespace StyleMiddleware.Language.Tables;

/// <summary>
/// The layer statement that a build adds where the order of its sources would defeat an author's own.
/// </summary>
internal static class LeadingLayers
{
    // Stored in tables, where other layer statements have no name.
    private const string Name = "leading";

    public static GlobalRule Rule(string statement) => new(GlobalKind.LayerOrder, Name, statement, []);

    /// <summary>The rules, led by those statements. An app's covers its libraries, so the last comes first.</summary>
    public static IEnumerable<GlobalRule> WithLeadingLayersFirst(this IEnumerable<GlobalRule> librariesFirst)
    {
        var isLeading = librariesFirst.ToLookup(rule => rule is { Kind: GlobalKind.LayerOrder, Name: Name });
        return isLeading[true].Reverse().Concat(isLeading[false]);
    }
}
