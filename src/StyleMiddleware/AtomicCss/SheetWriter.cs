using System.Text;
using Microsoft.Extensions.ObjectPool;
using StyleMiddleware.Language.Cascade;
using StyleMiddleware.Language.Compiling;
using StyleMiddleware.Language.Syntax;
using StyleMiddleware.Language.Tables;
using StyleMiddleware.Themes;

namespace StyleMiddleware.AtomicCss;

/// <summary>
/// Lays out the sheet, or the part of it that one page needs. Both have the same order, so both give the same cascade.
/// </summary>
internal sealed class SheetWriter(
    Catalog catalog,
    string themes,
    string? layer,
    bool reset,
    UsedTokens? usedTokens = null
)
{
    private static readonly Lazy<List<GlobalRule>> Reset = new(() =>
        GlobalCompiler.Compile(Parser.Parse(WebFiles.Read("reset.css")), Scope.None())
    );

    // Dynamic rules are printed for each response.
    private static readonly ObjectPool<StringBuilder> Builders =
        new DefaultObjectPoolProvider().CreateStringBuilderPool(initialCapacity: 1024, maximumRetainedCapacity: 65_536);

    private readonly List<GlobalRule> globals =
    [
        .. reset ? Reset.Value : [],
        .. catalog.Globals.WithLeadingLayersFirst(),
    ];

    public string? Layer => layer;

    /// <summary>The rules of the Reset setting; none if it is off.</summary>
    public IReadOnlyList<GlobalRule> ResetRules => reset ? Reset.Value : [];

    private List<GlobalRule> NamedByThemes =>
        field ??= globals.FindAll(rule => IsNamed(rule) && Mentions(themes, rule));

    /// <summary>For a document that has no other CSS to share layers with, and may go where they are unknown.</summary>
    public SheetWriter Standalone(string themes) => new(catalog, themes, layer: null, reset);

    /// <param name="rules">The text of all rules.</param>
    /// <param name="separator">What stands between the top-level pieces.</param>
    public string Whole(string rules, string separator = "") =>
        Assemble(rules, catalog.Definitions, globals, themes, separator);

    /// <param name="rules">The page's rules that are in the sheet, in order.</param>
    /// <param name="definitions">The definitions that the page names.</param>
    /// <param name="otherCss">The CSS that the page carries besides.</param>
    public string Critical(IEnumerable<Rule> rules, IEnumerable<Definition> definitions, string otherCss)
    {
        var text = Print(rules);
        var needed = Definition.Distinct(definitions.Concat(globals.SelectMany(rule => rule.Needs)));

        var alwaysSent = string.Concat(globals.Where(rule => !IsNamed(rule)).Select(rule => rule.Css));
        var pageCss = alwaysSent + Print(needed) + text + otherCss;
        var tokens = usedTokens?.For(WithNamed(pageCss)) ?? themes;
        var allCss = pageCss + tokens;
        return Assemble(text, needed, globals.FindAll(rule => !IsNamed(rule) || Mentions(allCss, rule)), tokens, "");
    }

    /// <summary>Rules to follow the sheet or an earlier block, with the definitions given.</summary>
    public string Addition(IEnumerable<Rule> rules, IEnumerable<Definition> definitions) =>
        Print(definitions) + Print(rules);

    /// <summary>
    /// The font faces, global keyframes and tokens that some CSS names, and that were not delivered before it.
    /// </summary>
    public string NamedBy(string css, string delivered)
    {
        var tokens = TokensFor([css], delivered);
        var named = globals.Where(rule => IsNamed(rule) && Mentions(css + tokens, rule)).Select(rule => rule.Css);
        return string.Concat(named.Where(text => !delivered.Contains(text))) + tokens;
    }

    /// <summary>The same for tokens alone. Unless heads have only the tokens that they use, none is missing.</summary>
    public string TokensFor(IEnumerable<string> css, string delivered = "") =>
        usedTokens?.MissingFor(WithNamed(string.Concat(css)), delivered) ?? "";

    public string InLayer(string css) => layer is null || css.Length == 0 ? css : $"@layer {layer}{{{css}}}";

    public string Print(IEnumerable<Rule> rules)
    {
        var css = Builders.Get();
        var text = css.AppendRules(rules, catalog.Print).ToString();
        Builders.Return(css);
        return text;
    }

    private static string Print(IEnumerable<Definition> definitions) =>
        string.Concat(definitions.Select(definition => definition.Css));

    private static bool IsNamed(GlobalRule rule) => rule.Kind == GlobalKind.Named;

    private static bool Mentions(string css, GlobalRule rule) =>
        css.Contains(rule.Name, StringComparison.OrdinalIgnoreCase);

    // Only layer statements may precede an @import, and one that did must go on doing so.
    private static IEnumerable<GlobalRule> Hoisted(List<GlobalRule> rules)
    {
        var upToLastImport = rules.Take(rules.FindLastIndex(rule => rule.Kind == GlobalKind.Import) + 1);
        return upToLastImport
            .Where(rule => rule.Kind is GlobalKind.LayerOrder or GlobalKind.Import)
            .OrderBy(rule => rule.Kind);
    }

    // Keyframes read tokens too, and a token may name them.
    private string WithNamed(string css) =>
        css
        + string.Concat(
            globals
                .Where(rule => IsNamed(rule) && (Mentions(css, rule) || NamedByThemes.Contains(rule)))
                .Select(rule => rule.Css)
        );

    private string Assemble(
        string rules,
        IEnumerable<Definition> definitions,
        List<GlobalRule> kept,
        string tokens,
        string separator
    )
    {
        var byName = definitions.OrderBy(definition => definition.Name, StringComparer.Ordinal);
        string[] pieces =
        [
            .. kept.Where(rule => rule.Kind != GlobalKind.Import).Select(rule => rule.Css),
            tokens,
            catalog.Layers.Count == 0 ? "" : $"@layer {string.Join(',', catalog.Layers)};",
            .. byName.Select(definition => definition.Css),
            rules,
        ];
        var head = string.Concat(Hoisted(kept).Select(rule => rule.Css + separator));
        return head + InLayer(string.Join(separator, pieces.Where(piece => piece.Length > 0)));
    }
}
