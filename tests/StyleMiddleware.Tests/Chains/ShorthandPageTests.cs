using Microsoft.AspNetCore.Builder;
using Microsoft.Playwright;

namespace StyleMiddleware.Tests.Chains;

/// <summary>What shorthands, prefixes and the manual's recipes compute in each engine.</summary>
public class ShorthandPageTests
{
    private const string Differences = """
        const differences = (page, attribute) => {
            const elements = [...page.document.querySelectorAll(`[${attribute}]`)];
            if (elements.length === 0) return [`Nothing has ${attribute}.`];
            return elements.flatMap(element => element.getAttribute(attribute).split('; ').flatMap(expected => {
                const [name, value] = expected.split(': ');
                const actual = page.getComputedStyle(element).getPropertyValue(name);
                return actual === value ? [] : [`${expected} is ${actual}`];
            }));
        };
        """;

    [Theory]
    [MemberData(nameof(Engines.All), MemberType = typeof(Engines))]
    public async Task Each_shorthand_computes_what_it_says(Engine engine)
    {
        const string Script = """
            const page = await visit('/Engines/Shorthands');
            const wide = differences(page, 'data-expect');
            const motion = page.getComputedStyle(page.document.getElementById('motion')).order;
            const wanted = page.matchMedia('(prefers-reduced-motion: reduce)').matches ? '2' : '1';
            page.frameElement.style.width = '500px';
            await until(() => page.frameElement.offsetWidth === page.innerWidth);
            return [...wide, ...differences(page, 'data-narrow'), ...(motion === wanted ? [] : ['motion'])];
            """;
        Assert.Empty(await RunAsync(engine, await Server.Usual.Value, Script));
    }

    [Theory]
    [MemberData(nameof(Engines.All), MemberType = typeof(Engines))]
    public async Task A_property_that_an_engine_has_only_with_a_prefix_takes_effect(Engine engine)
    {
        const string Script = "return differences(await visit('/Engines/Prefixes'), 'data-expect');";
        Assert.Empty(await RunAsync(engine, await Server.Usual.Value, Script));
    }

    [Fact]
    public async Task The_readable_sheet_has_the_prefixes_too()
    {
        await using var server = await Server.StartAsync("environment=Development");
        var sheet = await server.SheetAsync();
        Assert.Contains("{ -webkit-user-select: none; user-select: none; }", sheet);
        Assert.Contains(":not([hidden])){display:-webkit-box;", sheet);
    }

    // The media query stands for the system's choice, which only Chromium lets a test change.
    [Theory]
    [MemberData(nameof(Engines.All), MemberType = typeof(Engines))]
    public async Task InTheme_follows_the_system_the_switcher_and_nested_themes_from_first_paint(Engine engine)
    {
        await using var server = await Server.StartAsync(
            null,
            WithoutSheet,
            "AtomicStyles:ThemeMedia:dark=(width < 600px)"
        );
        const string Script = """
            const page = await visit('/Engines/InTheme');
            const looks = [page.whileParsing];
            page.frameElement.style.width = '500px';
            await until(() => page.frameElement.offsetWidth === page.innerWidth);
            looks.push(page.look());
            page.atomicTheme.set('default');
            looks.push(page.look());
            page.atomicTheme.set('dark');
            return [...looks, (await visit('/Engines/InTheme')).whileParsing];
            """;
        const string Nested = " 2 2 1 1 9 9 1";
        Assert.Equal(["1" + Nested, "2" + Nested, "1" + Nested, "2" + Nested], await RunAsync(engine, server, Script));

        static void WithoutSheet(WebApplication app) =>
            app.Use((context, next) => Tab.Sheet.IsMatch(context.Request.Path) ? Task.CompletedTask : next(context));
    }

    [Fact]
    public async Task Print_and_reduced_motion_apply_when_the_browser_asks_for_them()
    {
        await using var tab = await Tab.OpenAsync($"{(await Server.Usual.Value).Url}/Engines/Shorthands");
        await tab.Page.EmulateMediaAsync(new() { Media = Media.Print, ReducedMotion = ReducedMotion.Reduce });
        const string Orders =
            "['[dir] + p', '#motion'].map(each => getComputedStyle(document.querySelector(each)).order)";
        Assert.Equal(["2", "2"], await tab.Page.EvaluateAsync<string[]>(Orders));
    }

    [Theory]
    [MemberData(nameof(Engines.All), MemberType = typeof(Engines))]
    public async Task The_manual_s_recipes_work(Engine engine)
    {
        var recipes = Manual.Blocks("docs/reference.md", "csharp").Single(block => block.Contains("class Recipes"));
        Assert.Contains(recipes, await File.ReadAllTextAsync(Repository.PathOf("tests/Sites/TestSite/Recipes.cs")));

        const string Script = """
            const page = await visit('/Engines/Recipes');
            const background = () => page.getComputedStyle(page.document.body).backgroundColor;
            const start = id => {
                const element = page.document.getElementById(id).cloneNode();
                page.document.body.append(element);
                Object.assign(element.getAnimations()[0], { playbackRate: 0, currentTime: 0 });
                return page.getComputedStyle(element).translate;
            };
            const shown = background();
            page.document.getElementById('backdrop').remove();
            return [shown, String(background() === shown), start('near'), start('far')];
            """;
        Assert.Equal(
            ["rgb(1, 2, 3)", "false", "10px", "40px"],
            await RunAsync(engine, await Server.Usual.Value, Script)
        );
    }

    [Fact]
    public async Task Shorthands_are_in_the_sheet_and_a_lowered_view_runs_them_once()
    {
        Assert.Single(Server.StylesOf(await (await Server.Usual.Value).HtmlAsync("/Engines/Shorthands")));

        using var site = await LoweredSite.ReadAsync();
        var view = site.Types.Single(type => type.Name == "Pages_Engines_Shorthands");
        var users = view
            .NestedTypes.Append(view)
            .SelectMany(type => type.Methods)
            .Where(method => method.HasBody && method.Body.Instructions.Any(step => $"{step}".Contains("StyleChain")));
        Assert.Equal([".cctor"], users.Select(method => method.Name));
    }

    private static Task<string[]> RunAsync(Engine engine, Server server, string script) =>
        Engines.RunAsync<string[]>(engine, $"async () => {{\n{Differences}\n{script}\n}}", site: server.Url);
}
