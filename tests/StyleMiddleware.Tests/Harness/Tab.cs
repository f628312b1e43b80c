using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using Microsoft.Playwright;

namespace StyleMiddleware.Tests.Harness;

/// <summary>A page in the one Chromium that all tests share, with its own storage and cache.</summary>
internal sealed class Tab : IAsyncDisposable
{
    public static readonly Regex Sheet = new(@"/_styles/site\.\w+\.css$");

    private static readonly string Chromium = Environment.GetEnvironmentVariable("CHROMIUM")
        ?? Command.Find("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome", "chrome");

    private static readonly Lazy<Task<IBrowser>> Browser = Suite.Once(async () =>
    {
        var playwright = await Playwright.CreateAsync();
        Suite.AtEnd(() =>
        {
            playwright.Dispose();
            return default;
        });
        return await playwright.Chromium.LaunchAsync(new() { ExecutablePath = Chromium });
    });

    private Tab(IPage page) => Page = page;

    public IPage Page { get; }

    /// <summary>Policy violations and script errors.</summary>
    public ConcurrentQueue<string> Problems { get; } = new();

    public static async Task<Tab> OpenAsync(
        string url = null,
        bool blockSheet = false,
        BrowserNewContextOptions options = null
    )
    {
        Suite.Require(Chromium, "Chromium (on PATH, or in $CHROMIUM)");
        var context = await (await Browser.Value).NewContextAsync(options);
        context.SetDefaultTimeout(120_000);
        var tab = new Tab(await context.NewPageAsync());
        tab.Page.PageError += (_, error) => tab.Problems.Enqueue(error);
        tab.Page.Console += (_, message) =>
        {
            if (Regex.IsMatch(message.Text, "Content.Security.Policy"))
            {
                tab.Problems.Enqueue(message.Text);
            }
        };
        if (blockSheet)
        {
            await tab.Page.RouteAsync(Sheet, route => route.AbortAsync());
        }

        if (url is not null)
        {
            await tab.GoAsync(url, waitForSheet: !blockSheet);
        }

        return tab;
    }

    /// <summary>
    /// Opens a page with its sheet blocked and then with it loaded.
    /// Both times it must show what its data-expect attributes
    /// say and break no policy, and every element must compute the same.
    /// </summary>
    public static async Task AssertStyledAsync(string url)
    {
        await using var blocked = await OpenAsync(url, blockSheet: true);
        await blocked.AssertExpectationsAsync();
        await using var loaded = await OpenAsync(url);
        await loaded.AssertExpectationsAsync();
        Assert.Equal(await blocked.SnapshotAsync(), await loaded.SnapshotAsync());
    }

    public async Task GoAsync(string url, bool waitForSheet = true)
    {
        await Page.GotoAsync(url);
        if (waitForSheet)
        {
            await UntilAsync(
                "[...document.styleSheets].some(sheet => sheet.href?.includes('/_styles/') && sheet.media.mediaText != 'print') || !document.querySelector('link[href*=\"/_styles/site\"]')"
            );
        }
    }

    // Playwright's own WaitForFunction uses eval, which the policies under test forbid.
    public Task UntilAsync(string condition) =>
        Suite.EventuallyAsync(
            () => Page.EvaluateAsync<bool>($"!!({condition})"),
            () => condition + string.Join('\n', Problems)
        );

    public Task<string> StyleAsync(string selector, string property, string pseudo = null) =>
        Page.EvaluateAsync<string>(
            "([s, p, pseudo]) => getComputedStyle(document.querySelector(s), pseudo).getPropertyValue(p)",
            new[] { selector, property, pseudo }
        );

    /// <summary>
    /// Checks each <c>data-expect="order: 1; ::before content: none"</c>, and that nothing broke the policy.
    /// </summary>
    public async Task AssertExpectationsAsync()
    {
        var results = await Page.EvaluateAsync<string[]>(
            """
            () => [...document.querySelectorAll('[data-expect]')].flatMap(element => element.dataset.expect.split('; ').map(expectation => {
                const [, pseudo, property, expected] = expectation.match(/^(?:(::\w+) )?([\w-]+): (.*)$/);
                const actual = getComputedStyle(element, pseudo).getPropertyValue(property);
                return actual === expected ? '' : `${expectation} but ${actual} in ${element.outerHTML}`;
            }))
            """
        );
        Assert.NotEmpty(results);
        var failures = string.Join('\n', results.Where(result => result.Length > 0).Concat(Problems));
        Assert.True(failures.Length == 0, failures);
    }

    public Task<string[]> SnapshotAsync(string selector = "html, body, body *:not(style, script)") =>
        Page.EvaluateAsync<string[]>(
            """
            selector => [...document.querySelectorAll(selector)].flatMap(element => [null, '::before'].map(pseudo => {
                const style = getComputedStyle(element, pseudo);
                return [...style].filter(name => !name.startsWith('--')).map(name => `${name}:${style.getPropertyValue(name)}`).join(';');
            }))
            """,
            selector
        );

    public ValueTask DisposeAsync() => Page.Context.DisposeAsync();
}
