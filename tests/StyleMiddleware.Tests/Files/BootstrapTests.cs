using System.Text.RegularExpressions;

namespace StyleMiddleware.Tests.Files;

public class BootstrapTests
{
    // Every longhand that the plain file sets.
    private const string PropertiesOfSheet = """
        () => {
            const named = rule => [...rule.style ?? [], ...[...rule.cssRules ?? []].flatMap(named)];
            return [...new Set(named(document.styleSheets[0]))].filter(name => !name.startsWith('--'));
        }
        """;

    // For each class, the custom properties of the rules that name it.
    private const string VariablesOfClasses = """
        classes => {
            const all = rule => [rule, ...[...rule.cssRules ?? []].flatMap(all)];
            const found = new Map(classes.map(name => [name, new Set(['--none'])]));
            for (const rule of all(document.styleSheets[0]).filter(rule => rule.selectorText))
                for (const [, name] of rule.selectorText.matchAll(/\.([\w-]+)/g))
                    [...rule.style].filter(own => own.startsWith('--')).forEach(own => found.get(name)?.add(own));
            return classes.map(name => [...found.get(name)].join(' '));
        }
        """;

    private const string SetApart = """
        variables => document.querySelectorAll('section').forEach((box, index) => {
            box.style.cssText = 'contain: strict; position: absolute; inset: 0; width: 300px; height: 50px';
            box.firstChild.dataset.variables = variables[index];
        })
        """;

    private static readonly string Computed = File.ReadAllText(
        Repository.PathOf("tests/StyleMiddleware.Tests/Files/computed.js")
    );

    [Fact]
    public async Task Each_class_alone_computes_what_it_does_under_the_plain_file()
    {
        var site = await BootstrapSite.Built.Value;
        Assert.InRange(site.Classes.Length, 1900, 3000);
        var markup = string.Concat(site.Classes.Select(name => BootstrapSite.Alone($"class=\"{name}\"")));
        await using var plain = await OpenPlainAsync(site, markup);
        await using var ours = await Tab.OpenAsync(site.Server.Url + "/Each");

        var variables = await plain.Page.EvaluateAsync<string[]>(VariablesOfClasses, site.Classes);
        await plain.Page.EvaluateAsync(SetApart, variables);
        await ours.Page.EvaluateAsync(SetApart, variables);
        foreach (var width in new[] { 400, 800, 1500 })
        {
            await AssertSameAsync(plain, ours, "section *", width, index => site.Classes[index / 2]);
        }
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_navbar_a_form_and_a_card_compute_the_same_with_and_without_the_sheet(bool blockSheet)
    {
        var site = await BootstrapSite.Built.Value;
        await using var plain = await OpenPlainAsync(site, BootstrapMarkup.Plain);
        await using var ours = await Tab.OpenAsync(site.Server.Url + "/Components", blockSheet);
        const string Elements = "body :is(nav, main, nav *, main *)";
        var tags = await plain.Page.EvalOnSelectorAllAsync<string[]>(Elements, "all => all.map(e => e.className)");
        foreach (var (width, hovered, focused) in new[] { (400, "#book", "#boat"), (1300, "#link", "#book") })
        {
            await AssertSameAsync(plain, ours, Elements, width, index => tags[index]);
            foreach (var tab in new[] { plain, ours })
            {
                await tab.Page.HoverAsync(hovered);
                await tab.Page.FocusAsync(focused);
            }

            await AssertSameAsync(plain, ours, Elements, width, index => tags[index]);

            // After a resize, a browser takes its time to notice what is now under the pointer.
            await plain.Page.Mouse.MoveAsync(0, 0);
            await ours.Page.Mouse.MoveAsync(0, 0);
        }
    }

    [Fact]
    public async Task A_page_gets_a_small_part_of_the_file()
    {
        var site = await BootstrapSite.Built.Value;
        var html = await site.Server.HtmlAsync("/Components");
        var inline = string.Concat(
            Regex.Matches(html, "(?s)<style.*?>(.*?)</style>").Select(tag => tag.Groups[1].Value)
        );
        var minified = File.ReadAllText(
            Path.Combine(site.Folder, BootstrapSite.Stylesheet.Replace(".css", ".min.css"))
        );
        Assert.InRange(inline.Length, 10_000, minified.Length / 2);
    }

    [Fact]
    public async Task The_compiler_is_given_the_named_file_and_no_other()
    {
        var site = await BootstrapSite.Built.Value;
        string[] question = ["msbuild", "-t:_AddAtomicStylesFiles", "-getItem:AdditionalFiles"];
        var items = await Command.DotnetAsync(site.Folder, question);
        var paths = Regex.Matches(items, @"""Identity"": ""(.*\.css)""").Select(match => match.Groups[1].Value);
        Assert.EndsWith("bootstrap.css", Assert.Single(paths));
    }

    [Fact]
    public async Task A_lowered_view_reads_a_list_of_its_members_once()
    {
        var site = await BootstrapSite.Built.Value;
        var generated = Directory.GetFiles(
            Path.Combine(site.Folder, "obj"),
            "*Components*.cs",
            SearchOption.AllDirectories
        );
        var code = File.ReadAllText(Assert.Single(generated));
        var staticFields = code[code.IndexOf("[] __atomicRuns", StringComparison.Ordinal)..];
        Assert.Matches(@"B\.Navbar,\s*B\.NavbarExpandMd", staticFields);
    }

    private static async Task<Tab> OpenPlainAsync(BootstrapSite site, string markup)
    {
        var tab = await Tab.OpenAsync();
        await tab.Page.SetContentAsync($"<!DOCTYPE html><style>{site.Css}</style><body>{markup}");
        return tab;
    }

    private static async Task AssertSameAsync(Tab plain, Tab ours, string selector, int width, Func<int, string> nameOf)
    {
        var properties = await plain.Page.EvaluateAsync<string[]>(PropertiesOfSheet);
        async Task<string[]> ReadAsync(Tab tab)
        {
            await tab.Page.SetViewportSizeAsync(width, 1400);
            return await tab.Page.EvaluateAsync<string[]>(Computed, new { selector, properties });
        }

        var expected = await ReadAsync(plain);
        var actual = await ReadAsync(ours);
        Assert.Equal(expected.Length, actual.Length);
        Assert.InRange(expected.Distinct().Count(), 40, int.MaxValue);

        string Only(string first, string second) =>
            string.Join("; ", first.Split('\n').Except(second.Split('\n')).Take(3));
        var differences = Enumerable
            .Range(0, expected.Length)
            .Where(i => expected[i] != actual[i])
            .Select(i => $"{nameOf(i)} at {width}: {Only(actual[i], expected[i])} for {Only(expected[i], actual[i])}")
            .ToList();
        Assert.True(differences.Count == 0, string.Join('\n', differences.Take(20)));
    }
}
