using System.Text.RegularExpressions;
using Microsoft.Playwright;

namespace StyleMiddleware.Tests.Composition;

public class PlainCssTests
{
    private static readonly string[][] States =
    [
        [],
        ["hover"],
        ["focus"],
        ["active"],
        ["hover", "focus", "active"],
    ];

    public static TheoryData<int> Cases => [.. Enumerable.Range(0, KnownCases.All.Length)];

    [Theory]
    [InlineData("Written")]
    [InlineData("Looped")]
    public async Task Every_composition_computes_what_one_plain_class_would(string page)
    {
        var corpus = await Corpus.Built.Value;
        await using var tab = await Tab.OpenAsync($"{corpus.Url}/{page}");
        Assert.InRange(await AddTwinsAsync(tab, corpus.Pages[page]), 2380, 2400);

        var session = await tab.Page.Context.NewCDPSessionAsync(tab.Page);
        await session.SendAsync("DOM.enable");
        await session.SendAsync("CSS.enable");
        var root = (await session.SendAsync("DOM.getDocument"))
            .Value.GetProperty("root")
            .GetProperty("nodeId")
            .GetInt32();
        var nodes = (
            await session.SendAsync("DOM.querySelectorAll", new() { ["nodeId"] = root, ["selector"] = "[data-case]" })
        )
            .Value.GetProperty("nodeIds")
            .EnumerateArray()
            .Select(id => id.GetInt32())
            .ToList();

        // Forcing a state is slow, so it is left out where neither twin has a rule that could notice.
        var stateful = nodes
            .Where((_, i) => corpus.Pages[page][i / 2].Any(css => Regex.IsMatch(css, ":(hover|focus|active)")))
            .ToList();
        foreach (var (round, state) in States.Index())
        {
            await Task.WhenAll(
                stateful
                    .Where(_ => round > 0)
                    .Select(node =>
                        session.SendAsync(
                            "CSS.forcePseudoState",
                            new() { ["nodeId"] = node, ["forcedPseudoClasses"] = state }
                        )
                    )
            );
            Assert.Equal(
                state.Contains("hover") ? stateful.Count : 0,
                await tab.Page.EvaluateAsync<int>("document.querySelectorAll('[data-case]:hover').length")
                    is var hovered
                && hovered > 1
                    ? hovered
                    : 0
            );
            foreach (
                var (width, direction) in new[] { 500, 700, 1250 }.SelectMany(
                    _ => new[] { "ltr", "rtl" },
                    (width, direction) => (width, direction)
                )
            )
            {
                await tab.Page.SetViewportSizeAsync(width, 700);
                await tab.Page.EvaluateAsync(
                    "([dir, dark]) => Object.assign(document.documentElement, { dir, className: dark ? 'dark' : '' })",
                    new object[] { direction, round % 2 == 1 }
                );
                Twins.AssertAlike(
                    await tab.Page.EvaluateAsync<string[]>("differences()"),
                    corpus.Pages[page],
                    $"{width}px {direction} {string.Join('+', state)}"
                );
            }
        }
    }

    // Without a driver no state can be forced, so these two are compared at each width and in both directions.
    [Theory]
    [InlineData(Engine.Firefox)]
    [InlineData(Engine.WebKit)]
    public async Task Compositions_compute_what_plain_classes_would_in_the_other_engines(Engine engine)
    {
        var corpus = await Corpus.Built.Value;
        await Twins.AssertAlikeAsync(engine, corpus.Pages["Written"], corpus.Url, "/Written");
        await Twins.AssertAlikeAsync(engine, corpus.Pages["Looped"], corpus.Url, "/Looped");
    }

    [Fact]
    public async Task Without_fusing_the_same_comparison_fails()
    {
        var compositions = (await Corpus.Built.Value).Pages["Written"];
        var atoms = compositions.Select(styles =>
            Plain.Compose(styles).Declarations.Select(declaration => declaration.Atom).ToArray()
        );
        await using var tab = await Tab.OpenAsync();
        await tab.Page.SetContentAsync("<!DOCTYPE html>" + Twins.Markup([.. atoms]));
        await AddTwinsAsync(tab, compositions);
        Assert.InRange((await tab.Page.EvaluateAsync<string[]>("differences()")).Length, 100, 2400);
    }

    [Fact]
    public async Task The_sheet_holds_what_views_compose_and_each_atom_once()
    {
        var corpus = await Corpus.Built.Value;
        var written = await corpus.HtmlAsync("/Written");
        Assert.Single(Server.StylesOf(written));
        Assert.InRange(Server.StylesOf(await corpus.HtmlAsync("/Looped")).Length, 2, 3);

        Assert.InRange(corpus.Pages["Bootstrap"].Count(styles => styles[0].Contains("flex: 0 0 auto;")), 100, 1000);
        var atom = Plain.Classes(Plain.Compile("flex: 0 0 auto"))[0];
        Assert.Single(Regex.Matches(await corpus.HtmlAsync(Server.SheetOf(written)), $@"\.{atom}\{{"));
    }

    [Fact]
    public async Task Each_of_bootstrap_s_classes_computes_what_its_source_does()
    {
        var corpus = await Corpus.Built.Value;
        Assert.InRange(corpus.BootstrapNames.Length, 1500, 5000);
        await using var tab = await Tab.OpenAsync($"{corpus.Url}/Bootstrap");

        // The twins have the real class, under the real stylesheet. The plain rules only name the custom
        // properties to compare.
        var css = corpus.BootstrapCss + Twins.PlainCss(corpus.Pages["Bootstrap"]);
        await tab.Page.EvaluateAsync(
            Twins.Script,
            new
            {
                classes = corpus.BootstrapNames,
                css,
                everything = true,
            }
        );
        await tab.Page.EvaluateAsync("document.head.prepend(document.head.lastChild)");
        foreach (var width in new[] { 500, 1450 })
        {
            await tab.Page.SetViewportSizeAsync(width, 700);
            Twins.AssertAlike(
                await tab.Page.EvaluateAsync<string[]>("differences()"),
                corpus.Pages["Bootstrap"],
                $"{width}px"
            );
        }
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public async Task A_known_case_has_its_right_value(int index)
    {
        var (_, situation, expected) = KnownCases.All[index];
        await using var tab = await Tab.OpenAsync(
            $"{(await Corpus.Built.Value).Url}/Cases",
            blockSheet: index % 2 == 0
        );
        await tab.Page.SetViewportSizeAsync(int.TryParse(situation, out var width) ? width : 1280, 720);
        await tab.Page.EvaluateAsync(
            """
            ([index, situation, expected]) => {
                const disabled = situation.includes('disabled');
                const element = document.createElement({ range: 'input' }[situation] ?? (disabled ? 'button' : 'div'));
                const { className } = document.querySelectorAll('div')[index];
                Object.assign(element, { id: 'case', className, textContent: 'x', disabled, type: 'range' });
                element.dataset.expect = expected;
                document.dir = situation == 'rtl' ? 'rtl' : 'ltr';
                document.body.prepend(element);
            }
            """,
            new object[] { index, situation, expected }
        );
        Assert.Equal(0, await tab.Page.Locator("b").CountAsync());
        if (situation == "range")
        {
            Assert.Equal(9, await ThumbWidthAsync(tab.Page));
            return;
        }

        await (situation.Contains("hover") ? tab.Page.HoverAsync("#case") : Task.CompletedTask);
        await (situation.Contains("press") ? tab.Page.Mouse.DownAsync() : Task.CompletedTask);
        await tab.AssertExpectationsAsync();
    }

    // The thumb is in the browser's own shadow tree, which only the developer tools can see.
    private static async Task<int> ThumbWidthAsync(IPage page)
    {
        var session = await page.Context.NewCDPSessionAsync(page);
        var tree = (
            await session.SendAsync("DOM.getDocument", new() { ["depth"] = -1, ["pierce"] = true })
        ).Value.GetRawText();
        var thumb = Regex
            .Matches(tree[..tree.IndexOf("\"thumb\"", StringComparison.Ordinal)], "\"nodeId\":(\\d+)")[^1]
            .Groups[1]
            .Value;
        return (await session.SendAsync("DOM.getBoxModel", new() { ["nodeId"] = int.Parse(thumb, null) }))
            .Value.GetProperty("model")
            .GetProperty("width")
            .GetInt32();
    }

    private static Task<int> AddTwinsAsync(Tab tab, string[][] compositions) =>
        tab.Page.EvaluateAsync<int>(Twins.Script, Twins.Of(compositions));
}
