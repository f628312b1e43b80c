using System.Collections.Concurrent;
using System.Text;
using Microsoft.AspNetCore.Http;

namespace StyleMiddleware.Stylesheets;

/// <summary>The site's own stylesheets, under one reading of the settings.</summary>
internal sealed class SiteStylesheets(
    AtomicStylesOptions options,
    StylesheetFiles files,
    SiteCache cache,
    SiteWarnings warnings
)
{
    private const int MostUses = 200;

    // What our theme script adds.
    private static readonly string[] OwnNames = ["data-theme", "data-atomic-theme", "aria-pressed"];

    private readonly PathString[] excepted =
    [
        .. options.Stylesheets.Except.Select(path => new PathString(path.TrimEnd('/'))),
    ];
    private readonly byte[][] kept =
    [
        .. options
            .Stylesheets.Keep.Concat(options.ThemeMirror)
            .Concat(OwnNames)
            .SelectMany(name => new[] { name, name.TrimStart('.', '#').Trim('[', ']') }.Distinct())
            .Select(Encoding.UTF8.GetBytes),
    ];

    public StylesheetFiles Files => files;

    public CriticalBlocks Blocks { get; } = new(cache);

    /// <summary>
    /// For the development page: what became of each file, in each of the first pages that linked it.
    /// </summary>
    public ConcurrentDictionary<(string File, string Page), SheetUse> Uses { get; } = new();

    public bool IsExcepted(PathString route)
    {
        var file = new PathString(files.FileOf(route.Value ?? ""));
        return Array.Exists(excepted, path => route.StartsWithSegments(path) || file.StartsWithSegments(path));
    }

    public void AddKeptNames(PageNames names) => Array.ForEach(kept, name => names.AddAsAnyKind(name));

    public void KeepsLink(string file, string reason)
    {
        warnings.Once(
            $"{new PathString(file)} keeps its blocking link, because it {reason}. "
                + "To hear no more of it, add it to Stylesheets:Except."
        );
        Note(new SheetUse(file, Page: "", Bytes: 0, InlineBytes: 0, reason));
    }

    public void Note(SheetUse use)
    {
        if (Uses.ContainsKey((use.File, use.Page)) || Uses.Count < MostUses)
        {
            Uses[(use.File, use.Page)] = use;
        }
    }
}

internal sealed record SheetUse(string File, string Page, int Bytes, int InlineBytes, string? Problem);
