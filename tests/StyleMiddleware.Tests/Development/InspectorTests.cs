using Deque.AxeCore.Playwright;
using StyleMiddleware.Tests.Package;

namespace StyleMiddleware.Tests.Development;

/// <summary>The page at /_styles/, asked about what can be copied from the sample.</summary>
public class InspectorTests
{
    private const string OneOfEachLook = """
        [...new Map([...document.querySelectorAll('[data-style]')]
            .map(e => [e.dataset.style + e.classList.length, [e.dataset.style, e.className, e.outerHTML.slice(0, 900)]])).values()]
        """;

    [Theory]
    [InlineData("/")]
    [InlineData("/Harbours")]
    public async Task An_element_s_names_classes_and_tag_each_find_all_of_its_styles(string path)
    {
        var url = (await SampleTests.OnNet10.Value).Url;
        await using var tab = await Tab.OpenAsync(url + path);
        var elements = await tab.Page.EvaluateAsync<string[][]>(OneOfEachLook);
        Assert.InRange(elements.Length, 15, 100);

        await tab.GoAsync(url + "/_styles/");
        foreach (var element in elements)
        {
            var names = element[0].Split(' ').ToHashSet();
            Assert.Equal(names, [.. await FindAsync(tab, element[0])]);
            Assert.Equal(names, [.. await FindAsync(tab, element[2])]);
            Assert.Superset(names, (await FindAsync(tab, element[1])).ToHashSet());
        }

        Assert.Empty(tab.Problems);
    }

    [Fact]
    public async Task A_class_list_finds_no_style_that_only_shares_an_atom_and_a_dynamic_class_finds_its_method()
    {
        var url = (await SampleTests.OnNet10.Value).Url;
        await using var tab = await Tab.OpenAsync(url);
        var row = await tab.Page.GetAttributeAsync("[data-style='Ui.Row']", "class");
        var bar = await tab.Page.EvaluateAsync<string>(
            "[...document.querySelector('[data-style^=\"Charts.Bar\"]').classList].find(name => name.includes('_'))"
        );

        await tab.GoAsync(url + "/_styles/");
        Assert.Equal(["Ui.Row"], await FindAsync(tab, $"class=\"js-hook {row}\""));
        Assert.Equal(["Charts.Bar"], await FindAsync(tab, "div." + bar));
        Assert.Contains("inline-size: 64%", await tab.Page.InnerTextAsync("#classes"));
        Assert.Contains("Ui.Row", await FindAsync(tab, "gap: 0.75rem;"));

        Assert.Empty(await FindAsync(tab, "abcdefghabcdefgh"));
        Assert.Contains("load its page again", await tab.Page.InnerTextAsync("#count"));
    }

    [Fact]
    public async Task A_step_that_holds_a_token_is_listed_as_it_is_written()
    {
        await using var tab = await Tab.OpenAsync((await SampleTests.OnNet10.Value).Url + "/_styles/");
        await FindAsync(tab, "Harbours.Muted");
        Assert.Matches(
            @"^Harbours\.Muted[^(].*Style · [1-9]\d+ B.*\{color:var\(--color-muted\)\}",
            await tab.Page.Locator("#styles article:not([hidden])").First.TextContentAsync()
        );
    }

    [Theory]
    [InlineData(":focus-visible", "#globals article", "outline-offset")]
    [InlineData("box-sizing: border-box;", "#globals article", "the Reset setting")]
    [InlineData("sand", "#themes article", "--color-accent")]
    [InlineData("data-theme=\"dark\"", "#themes article", "color-scheme")]
    [InlineData("var(--color-on-accent)", "#themes tr", "--color-on-accent")]
    [InlineData("Tokens.Color.OnAccent", "#themes tr", "--color-on-accent")]
    public async Task Global_rules_themes_and_tokens_are_found(string query, string selector, string expected)
    {
        await using var tab = await Tab.OpenAsync((await SampleTests.OnNet10.Value).Url + "/_styles/");
        await FindAsync(tab, query);
        var shown = await tab.Page.Locator(selector + ":visible").AllInnerTextsAsync();
        Assert.NotEmpty(shown);
        Assert.All(shown, text => Assert.Contains(expected, text));
    }

    [Fact]
    public async Task At_320_pixels_nothing_is_clipped()
    {
        await using var tab = await Tab.OpenAsync(
            options: new()
            {
                ViewportSize = new() { Width = 320, Height = 600 },
            }
        );
        await tab.GoAsync((await SampleTests.OnNet10.Value).Url + "/_styles/");
        Assert.Empty(await SampleFormTests.ClippedAsync(tab));
        await FindAsync(tab, "accent");
        Assert.Empty((await tab.Page.RunAxe()).Violations.Select(violation => violation.Id));
    }

    private static async Task<string[]> FindAsync(Tab tab, string query)
    {
        await tab.Page.FillAsync("#search", query);
        await tab.UntilAsync("document.getElementById('count').dataset.for == document.getElementById('search').value");
        return await tab.Page.EvaluateAsync<string[]>(
            "[...document.querySelectorAll('#styles article:not([hidden]) h3 span')].map(name => name.textContent.split('(')[0])"
        );
    }
}
