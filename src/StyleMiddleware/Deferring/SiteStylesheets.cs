using System.Text;
using StyleMiddleware.Fetching;
using StyleMiddleware.LinkedCss;
using StyleMiddleware.Scanning;
using StyleMiddleware.Themes;

namespace StyleMiddleware.Deferring;

/// <summary>The site's own stylesheets, under one reading of the settings.</summary>
internal sealed class SiteStylesheets(
    AtomicStylesOptions options,
    ThemeSet themes,
    StylesheetFiles files,
    SiteCache cache,
    SiteWarnings warnings,
    Meters meters
)
{
    // What our theme script adds, and what a visitor's click does without any script.
    private static readonly string[] AlwaysKept = ["data-theme", "data-atomic-theme", "aria-pressed", "open"];

    private readonly byte[][] kept =
    [
        .. options
            .Stylesheets.Keep.Concat(options.ThemeMirror)
            .Concat(themes.OtherAxes.Select(axis => $"data-{axis.Name}"))
            .Concat(AlwaysKept)
            .SelectMany(name => new[] { name, name.TrimStart('.', '#').Trim('[', ']') }.Distinct())
            .Select(Encoding.UTF8.GetBytes),
    ];

    public UrlPrefixes Except { get; } = new(options.Stylesheets.Except);

    public UrlPrefixes Late { get; } = new(options.Stylesheets.Late);

    public UrlPrefixes Remote { get; } = new(options.Stylesheets.Remote);

    public int InlineLimit => options.InlineLimit;

    public StylesheetFiles Files => files;

    public SiteCache Cache => cache;

    public CriticalBlocks Blocks { get; } = new(cache, options.InlineLimit);

    public Verdicts Verdicts { get; } = new(warnings, meters);

    public void AddKeptNames(PageNames names) => Array.ForEach(kept, name => names.AddAsAnyKind(name));
}
