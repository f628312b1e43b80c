using System.Text;
using StyleMiddleware.Language.Cascade;

namespace StyleMiddleware.Tests.Composition;

/// <summary>Compares each composed element of a page with a twin that has the same CSS in one plain class.</summary>
internal static class Twins
{
    // WebKit is slow to lay out thousands of containers, so of a corpus page only every fifth element is kept.
    private const int Stride = 5;

    private const string InEachSituation = """
        async ({ path, stride, markup, script, twins }) => {
            const page = await visit(path);
            if (markup) page.document.body.innerHTML = markup;
            const skipped = page.document.querySelectorAll(`body > div:not(:nth-of-type(${stride}n + 1))`);
            skipped.forEach(element => element.remove());
            const cases = page.eval(script)(twins);
            const situations = [500, 700, 1250].flatMap(width => ['ltr', 'rtl'].map(dir => ({ width, dir })));
            const differences = [];
            for (const { width, dir } of situations) {
                page.frameElement.style.width = `${width}px`;
                await until(() => page.frameElement.offsetWidth === page.innerWidth);
                Object.assign(page.document.documentElement, { dir, className: width === 700 ? 'dark' : '' });
                differences.push(...page.differences().map(line => `${line} at ${width}px ${dir}`));
            }
            return { cases, differences };
        }
        """;

    public static string Script { get; } =
        File.ReadAllText(Repository.PathOf("tests/StyleMiddleware.Tests/Composition/compare.js"));

    public static string PlainCss(string[][] compositions) =>
        string.Concat(
            compositions.Select((styles, i) => $".plain{i} {{ {Plain.WithPrefixes(string.Join(' ', styles))} }}\n")
        );

    /// <summary>The argument for <see cref="Script"/>.</summary>
    public static object Of(string[][] compositions) =>
        new
        {
            classes = compositions.Select((_, i) => $"plain{i}").ToArray(),
            css = PlainCss(compositions),
            everything = false,
        };

    /// <summary>The rules of all elements, each once, in the sheet's order.</summary>
    public static string Sheet(IEnumerable<IReadOnlyList<Rule>> elements)
    {
        var rules = elements.SelectMany(own => own).DistinctBy(rule => rule.Name);
        return new StringBuilder().AppendRules(rules.Order(SheetOrder.Rules)).ToString();
    }

    public static string ClassList(IReadOnlyList<Rule> rules) => string.Join(' ', rules.Select(rule => rule.Name));

    /// <summary>What a page of the corpus would hold for elements with these rules.</summary>
    public static string Markup(IReadOnlyList<Rule>[] elements) =>
        $"<style>@layer low,high;{Sheet(elements)}</style>"
        + string.Concat(elements.Select(rules => $"<div class='{ClassList(rules)}'>{Corpus.Content}</div>"));

    public static Task AssertAlikeAsync(Engine engine, string[][] compositions, string site, string path) =>
        AssertAlikeAsync(engine, [.. compositions.Where((_, i) => i % Stride == 0)], site, path, markup: null);

    public static Task AssertAlikeAsync(Engine engine, string[][] compositions, string markup) =>
        AssertAlikeAsync(engine, compositions, site: null, "/_stage/empty", markup);

    public static void AssertAlike(string[] differences, string[][] compositions, string situation)
    {
        // A difference starts with the index of its composition.
        string WithStyles(string line) =>
            string.Join("\n    ", [line, .. compositions[int.Parse(line.Split(' ')[0], null)]]);

        var examples = string.Join('\n', differences.Take(5).Select(WithStyles));
        Assert.True(differences.Length == 0, $"{differences.Length} differ at {situation}:\n{examples}");
    }

    private static async Task AssertAlikeAsync(
        Engine engine,
        string[][] compositions,
        string site,
        string path,
        string markup
    )
    {
        var argument = new
        {
            path,
            stride = markup is null ? Stride : 1,
            markup,
            script = Script,
            twins = Of(compositions),
        };
        var result = await Engines.RunAsync<Comparison>(engine, InEachSituation, argument, site);

        // A composition in which the engine knows no declaration has nothing to compare.
        Assert.InRange(result.Cases, compositions.Length * 9 / 10, compositions.Length);
        AssertAlike(result.Differences, compositions, $"{engine} {path}");
    }

    private sealed record Comparison(int Cases, string[] Differences);
}
