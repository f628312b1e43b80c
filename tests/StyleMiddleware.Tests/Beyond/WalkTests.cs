using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;

namespace StyleMiddleware.Tests.Beyond;

/// <summary>Clients that show one fetched page after another, over cached and uncached pages with tokens of their own.</summary>
public class WalkTests
{
    private const string Look = """
        () => [...document.querySelectorAll('#page, #page > *')].map(element => {
            const style = getComputedStyle(element);
            const names = ['padding', 'order',  'color', 'background-color', '--color-accent', '--color-hover'];
            return [...names, ...element.tagName === 'P' ? ['width'] : []].map(name => style.getPropertyValue(name)) + ' ' + element.ariaPressed;
        })
        """;

    private static readonly Dictionary<bool, Lazy<Task<Server>>> Sites = new()
    {
        [true] = Suite.Once(() => StartAsync(Clients.Policy)),
        [false] = Suite.Once(() => StartAsync("")),
    };

    public static MatrixTheoryData<string, bool> Walks => new(["turbo", "htmx2", "htmx4"], [true, false]);

    [Theory]
    [MemberData(nameof(Walks))]
    public async Task After_each_step_of_a_seeded_walk_the_page_computes_what_a_fresh_load_does(
        string client,
        bool hasPolicy
    )
    {
        var seed = int.Parse(Environment.GetEnvironmentVariable("WALK_SEED") ?? "0", null);
        var random = new Random(seed + client[^1] + (hasPolicy ? 100 : 0));
        await using var tab = await Clients.OpenAsync(client, await Sites[hasPolicy].Value, path: "/Walk/0");
        var fresh = await tab.Page.Context.NewPageAsync();
        var visited = new Stack<int>([0]);
        var steps = new List<string>();
        while (steps.Count < 25)
        {
            steps.Add(await StepAsync(tab, random, visited));
            await ShowsAsync(tab, visited.Peek());
            await fresh.GotoAsync(tab.Page.Url);
            var expected = await fresh.EvaluateAsync<string[]>(Look);
            var actual = await tab.Page.EvaluateAsync<string[]>(Look);
            Assert.True(
                expected.SequenceEqual(actual),
                $"After {string.Join(", ", steps)}:\n{string.Join('\n', [.. expected, .. actual])}"
            );
            await tab.AssertExpectationsAsync();
        }
    }

    [Fact]
    public async Task Turbo_adds_no_block_of_a_cached_page_and_tokens_follow_the_page()
    {
        await using var tab = await Clients.OpenAsync("turbo", await Sites[false].Value, path: "/Walk/0");
        await tab.Page.ClickAsync("#to5");
        await ShowsAsync(tab, 5);
        Assert.Equal("#000005", await tab.StyleAsync("#page", "--color-accent"));
        await tab.Page.GoBackAsync();
        await ShowsAsync(tab, 0);
        Assert.Equal(
            ("9px", "#000064"),
            (await tab.StyleAsync("#page", "padding-top"), await tab.StyleAsync("#page", "--color-accent"))
        );
        Assert.Equal(2, await tab.Page.Locator("link").CountAsync());
    }

    [Fact]
    public async Task A_turbo_visit_from_a_page_without_our_script_is_styled()
    {
        await using var tab = await Clients.OpenAsync("turbo", await Sites[false].Value, path: "/static.html");
        await tab.Page.EvaluateAsync("window.isFirstPage = true");
        await tab.Page.ClickAsync("a");
        await ShowsAsync(tab, 2);
        Assert.Equal("3px", await tab.StyleAsync("#page p", "width"));
        await tab.UntilAsync("window.isFirstPage && window.atomicStyles && !atomicStyles.start");
        await tab.Page.ClickAsync("#to3");
        await ShowsAsync(tab, 3);
        Assert.Equal("4px", await tab.StyleAsync("#page p", "width"));
    }

    private static Task ShowsAsync(Tab tab, int page) =>
        tab.UntilAsync(
            $"document.querySelector('#page')?.title.endsWith('/{page}') && location.pathname.endsWith('/{page}') && !document.querySelector('[aria-busy], [data-turbo-preview], .htmx-request, .htmx-settling')"
        );

    private static async Task<string> StepAsync(Tab tab, Random random, Stack<int> visited)
    {
        switch (random.Next(9))
        {
            case 0:
                await tab.Page.ReloadAsync();
                return "reload";
            case 1 or 2 when visited.Count > 1:
                visited.Pop();
                await tab.Page.EvaluateAsync("history.back()");
                return "back";
            case 3 when await tab.Page.Locator("#part").CountAsync() > 0:
                await tab.Page.ClickAsync("#part");
                await tab.UntilAsync("document.querySelector('#frame [data-expect]')");
                return "fragment";
            case 4:
                await tab.Page.Locator("button").Nth(random.Next(2)).ClickAsync();
                return "theme";
            default:
                visited.Push((visited.Peek() + random.Next(1, 8)) % 8);
                await tab.Page.ClickAsync($"#to{visited.Peek()}");
                return $"visit {visited.Peek()}";
        }
    }

    // Odd pages have a token of their own.
    private static Task<Server> StartAsync(string policy) =>
        Server.StartAsync(
            options =>
                options.RequestTokens = context =>
                    new(
                        context.Request.Path.Value[^1] is var digit && digit % 2 == 1
                            ? [new("default:color:accent", $"#00000{digit}")]
                            : null
                    ),
            app =>
                app.MapGet("/static.html", () =>
                    Results.Content(
                        "<!DOCTYPE html><script src=/client/turbo.js></script><a href=/Walk/2?client=turbo>Go</a>",
                        "text/html"
                    )
                ),
            "AtomicStyles:Csp:Policy=" + policy,
            "AtomicStyles:Stylesheets:Critical=true"
        );
}
