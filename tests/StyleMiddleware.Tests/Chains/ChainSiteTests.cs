namespace StyleMiddleware.Tests.Chains;

/// <summary>A Release site from the package, with types named like ours and its own <c>--md</c>.</summary>
public class ChainSiteTests
{
    private const int Seeds = 120;

    private const string OwnCode = """
        [assembly: GlobalCss("@custom-media --md (width >= 900px);")]
        namespace Own;
        public class Tokens { public const int N = 1; }
        public class Css { public const int N = 1; }
        public class Theme { public const int N = 1; }
        public class Length { public const int N = 1; }
        public class Display { public const int N = 1; }
        public class ThemeTokens { public const int N = 1; }
        [ThemeTokens] public static partial class Design;
        """;

    private const string OwnView = """
        @page
        @using Own
        @using StyleMiddleware
        <p id="own" style-name="@Sx.Display.Flex.Color(Design.Color.Text).Md(Sx.Order(1))">@(
            Tokens.N + Css.N + Theme.N + Length.N + Display.N + ThemeTokens.N)</p>
        """;

    // Each stands alone in a box of the same size, so that even the values that come from layout must agree.
    private const string SeededView = """
        @page
        @foreach (var style in Seeded.All())
        {
            <section css="contain: strict; position: absolute; inset: 0; width: 300px; height: 50px">
                <button style-name="@style"><i></i></button>
            </section>
        }
        """;

    private const string Differences = """
        disabled => {
            const buttons = [...document.querySelectorAll('section > button')];
            buttons.forEach(button => button.disabled = disabled);
            const set = /^(margin|padding|border|background|overflow|flex|display|color|content|width)|gap$|height$/;
            const names = [...getComputedStyle(document.body)].filter(name => set.test(name));
            const read = button => {
                button.focus();
                return [[button], [button, '::before'], [button, '::after'], [button.firstChild]]
                    .map(box => getComputedStyle(...box))
                    .flatMap(style => names.map(name => `${name}: ${style.getPropertyValue(name)}`));
            };
            return buttons.flatMap((button, index) => {
                if (index % 2) return [];
                const [constant, late] = [read(button), read(buttons[index + 1])];
                return constant.flatMap((value, at) => value === late[at] ? [] : `${index / 2} ${value}, ${late[at]}`);
            });
        }
        """;

    private static readonly Lazy<Task<(string Folder, Server Server)>> Site = Suite.Once(async () =>
    {
        var site = await Workshop.NewAsync("webapp", "Chained");
        Manual.FollowReadme(site, "Pages", "Index.cshtml");
        Workshop.Write(site, "Own.cs", OwnCode);
        Workshop.Write(site, "Pages/Own.cshtml", OwnView);
        Workshop.Write(site, "Seeded.cs", SeededCode());
        Workshop.Write(site, "Pages/Seeds.cshtml", SeededView);
        var server = await Server.RunAsync(await Workshop.PublishAsync(site), "Chained");
        Suite.AtEnd(server.DisposeAsync);
        return (site, server);
    });

    [Fact]
    public async Task Own_types_stand_beside_chains_and_a_width_follows_the_app()
    {
        await using var tab = await Tab.OpenAsync((await Site.Value).Server.Url + "/Own");
        Assert.Equal("6", await tab.Page.InnerTextAsync("#own"));
        Assert.Equal("rgb(27, 27, 31)", await tab.StyleAsync("#own", "color"));
        foreach (var (width, order) in new[] { (899, "0"), (900, "1") })
        {
            await tab.Page.SetViewportSizeAsync(width, 600);
            Assert.Equal(order, await tab.StyleAsync("#own", "order"));
        }
    }

    [Fact]
    public async Task Seeded_chains_compute_the_same_from_the_sheet_and_with_run_time_values()
    {
        var server = (await Site.Value).Server;
        await using var tab = await Tab.OpenAsync(server.Url + "/Seeds");
        var lists = await tab
            .Page.Locator("section > button")
            .EvaluateAllAsync<string[]>("all => all.map(b => b.className)");
        var pairs = lists.Chunk(2).ToList();
        var sheet = await server.SheetAsync("/Seeds");
        Assert.Equal(Seeds, pairs.Count);
        Assert.All(pairs.SelectMany(pair => pair[0].Split(' ')), name => Assert.Contains(name, sheet));
        Assert.InRange(pairs.Count(pair => pair[0] != pair[1]), 100, Seeds);

        foreach (var (width, disabled) in new[] { (500, false), (1000, true), (1600, false) })
        {
            await tab.Page.SetViewportSizeAsync(width, 600);
            Assert.Empty(await tab.Page.EvaluateAsync<string[]>(Differences, disabled));
        }

        Assert.Empty(tab.Problems);
    }

    [Fact]
    public async Task A_mistake_in_a_lowered_chain_names_its_place_in_the_view()
    {
        var site = (await Site.Value).Folder;
        const string View = "@page\n<p style-name=\"@Sx.Color(Own.Design.Color.Txt)\"></p>\n";
        Workshop.Write(site, "Pages/Broken.cshtml", View);
        var output = await Command.RunAsync(
            site,
            "dotnet",
            ["build", "-c", "Release", "--no-restore"],
            succeeds: false
        );
        Assert.Contains(Path.Combine(site, "Pages", "Broken.cshtml") + "(2,43): error CS0117", output);
    }

    // Each chain with constants, and then with values that no build can read and no browser can tell from those.
    private static string SeededCode()
    {
        var chains =
            from seed in Enumerable.Range(0, Seeds)
            from pass in new[] { "", "Late" }
            select "Sx" + new RandomChains(seed, pass).Next().Code;
        return $$"""
            #pragma warning disable ATOM014, ATOM016
            public static class Seeded
            {
                public static StyleSet[] All() => new StyleSet[] { {{string.Join(",\n", chains)}} };
                static double Late(double number) => number + 1e-11;
                static string Late(string text) => new(text);
            }
            """;
    }
}
