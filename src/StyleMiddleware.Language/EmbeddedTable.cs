namespace StyleMiddleware.Language;

/// <summary>Reads the tab-separated tables of CSS facts.</summary>
internal static class EmbeddedTable
{
    public static IEnumerable<string[]> Read(Type neighbour, string name)
    {
        using var reader = new StreamReader(neighbour.Assembly.GetManifestResourceStream(name));
        while (reader.ReadLine() is { } line)
        {
            if (!line.StartsWith("#", StringComparison.Ordinal))
            {
                yield return line.Split('\t');
            }
        }
    }
}
