namespace StyleMiddleware.LinkedCss;

/// <summary>One of the site's stylesheets at one URL, with those that it imports.</summary>
/// <param name="Parsed">Its rules.</param>
/// <param name="Origin">What its URLs that start with a slash start from; empty for the page's own site.</param>
/// <param name="Folder">The path of its folder, which is safe in any <c>url()</c>.</param>
/// <param name="Imports">One for each of its imports; null for one that gives the block nothing.</param>
internal sealed record LinkedFile(ParsedFile Parsed, string Origin, string Folder, LinkedFile?[] Imports)
{
    /// <summary>The class by which <c>asp-fallback-href</c> tells whether the file has loaded.</summary>
    public string? TestClass { get; init; }

    public IEnumerable<LinkedFile> WithImports =>
        Imports.Length == 0 ? [this] : Imports.SelectMany(import => import?.WithImports ?? []).Append(this);

    public bool HasUrlProperties =>
        Parsed.UrlProperties.Length > 0 || Array.Exists(Imports, import => import?.HasUrlProperties == true);

    /// <summary>
    /// Whether one has a relative URL in a custom property that the other reads. A browser resolves that from the
    /// reader's folder, which a block has not.
    /// </summary>
    public bool SharesUrlWith(LinkedFile other) =>
        WithImports.Any(own =>
            own.Parsed.UrlProperties.Length > 0
            && other.WithImports.Any(reader =>
                (own.Origin, own.Folder) != (reader.Origin, reader.Folder)
                && own.Parsed.UrlProperties.Any(reader.Parsed.ReadProperties.Contains)
            )
        );
}
