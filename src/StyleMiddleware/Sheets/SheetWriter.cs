using System.Text;
using StyleMiddleware.Language.Cascade;
using StyleMiddleware.Language.Compiling;
using StyleMiddleware.Language.Syntax;
using StyleMiddleware.Language.Tables;

namespace StyleMiddleware.Sheets;

/// <summary>Lays out the sheet, or the part of it that one page needs. Both have the same order, so both give the same cascade.</summary>
internal sealed class SheetWriter(Catalog catalog, string themes, string? layer, bool reset)
{
    private static readonly Lazy<List<GlobalRule>> Reset = new(() =>
        GlobalCompiler.Compile(Parser.Parse(WebFiles.Read("reset.css")), Scope.None())
    );

    private readonly List<GlobalRule> globals = [.. reset ? Reset.Value : [], .. catalog.Globals];

    /// <param name="rules">The text of all rules.</param>
    /// <param name="separator">What stands between the top-level pieces.</param>
    public string Whole(string rules, string separator = "") =>
        Assemble(rules, catalog.Definitions, globals, separator);

    /// <param name="rules">The page's rules that are in the sheet, in order.</param>
    /// <param name="definitions">The definitions that the page names.</param>
    /// <param name="otherCss">The CSS that the page carries besides.</param>
    public string Critical(IEnumerable<Rule> rules, IEnumerable<Definition> definitions, string otherCss)
    {
        var text = Print(rules);
        List<Definition> needed =
        [
            .. definitions.Concat(globals.SelectMany(rule => rule.Needs)).DistinctBy(definition => definition.Name),
        ];
        var mentions =
            string.Concat(
                globals
                    .Where(rule => rule.Kind != GlobalKind.Named)
                    .Select(rule => rule.Css)
                    .Concat(needed.Select(definition => definition.Css))
            )
            + themes
            + text
            + otherCss;
        return Assemble(
            text,
            needed,
            globals.FindAll(rule => rule.Kind != GlobalKind.Named || Mentions(mentions, rule)),
            ""
        );
    }

    /// <summary>Rules to follow the sheet or an earlier block, with the definitions given.</summary>
    public string Addition(IEnumerable<Rule> rules, IEnumerable<Definition> definitions) =>
        string.Concat(definitions.Select(definition => definition.Css)) + Print(rules);

    /// <summary>The font faces and global keyframes that <paramref name="css"/> names and <paramref name="delivered"/> lacks.</summary>
    public string NamedBy(string css, string delivered) =>
        string.Concat(
            globals
                .Where(rule => rule.Kind == GlobalKind.Named && Mentions(css, rule) && !delivered.Contains(rule.Css))
                .Select(rule => rule.Css)
        );

    public string InLayer(string css) => layer is null || css.Length == 0 ? css : $"@layer {layer}{{{css}}}";

    public string Print(IEnumerable<Rule> rules) => new StringBuilder().AppendRules(rules, catalog.Print).ToString();

    private static bool Mentions(string css, GlobalRule rule) =>
        css.Contains(rule.Name, StringComparison.OrdinalIgnoreCase);

    private string Assemble(string rules, IEnumerable<Definition> definitions, List<GlobalRule> kept, string separator)
    {
        // Only layer statements may precede an @import, and one that did must go on doing so.
        var hoisted = kept.Take(kept.FindLastIndex(rule => rule.Kind == GlobalKind.Import) + 1)
            .Where(rule => rule.Kind <= GlobalKind.Import)
            .OrderBy(rule => rule.Kind);
        string[] body =
        [
            .. kept.Where(rule => rule.Kind != GlobalKind.Import).Select(rule => rule.Css),
            themes,
            catalog.Layers.Count == 0 ? "" : $"@layer {string.Join(',', catalog.Layers)};",
            .. definitions
                .OrderBy(definition => definition.Name, StringComparer.Ordinal)
                .Select(definition => definition.Css),
            rules,
        ];
        return string.Concat(hoisted.Select(rule => rule.Css + separator))
            + InLayer(string.Join(separator, body.Where(piece => piece.Length > 0)));
    }
}
