using System.Text.RegularExpressions;
using Microsoft.Playwright;

namespace StyleMiddleware.Tests.Stylesheets;

/// <summary>Compares a page that has critical CSS with the same page from a site without the setting.</summary>
internal static class Comparison
{
    // One line for each box, which holds what differs from the box before it. Custom properties count by their effect.
    private const string Computed = """
        () => {
            document.getAnimations().forEach(animation => animation.cancel());
            document.activeElement.blur();
            const names = [...getComputedStyle(document.body)].filter(name => !name.startsWith('--')).sort();
            const pseudos = element => [null, '::before', '::after',
                ...element.matches('li') ? ['::marker'] : [], ...element.matches('input') ? ['::placeholder'] : [],
                ...element.matches('[type=file]') ? ['::file-selector-button'] : []];
            let last = [];
            return [...document.querySelectorAll('html, body, body *:not(script, atomic-barrier, atomic-barrier *)')].flatMap(element => pseudos(element).map(pseudo => {
                const style = getComputedStyle(element, pseudo);
                if (/before|after/.test(pseudo) && style.content === 'none') return '';
                const values = names.map(name => style.getPropertyValue(name).replaceAll(location.origin, ''));
                const changed = names.flatMap((name, index) => values[index] === last[index] ? [] : `${name}: ${values[index]}`);
                last = values;
                return `${element.tagName}.${element.className}${pseudo ?? ''}\n${changed.join('\n')}`;
            }));
        }
        """;

    public static async Task AssertSameAsync(string plainUrl, string criticalUrl)
    {
        await using var plain = await OpenAsync(plainUrl, blocksSheets: false);
        await using var blocked = await OpenAsync(criticalUrl, blocksSheets: true);
        await using var loaded = await OpenAsync(criticalUrl, blocksSheets: false);
        await blocked.UntilAsync("document.querySelector('atomic-barrier')");
        Assert.Equal(0, await loaded.Page.Locator("[data-waits], [data-atomic=site], atomic-barrier").CountAsync());

        foreach (var width in new[] { 1280, 400 })
        {
            var expected = await ReadAsync(plain, width);
            AssertSame(expected, await ReadAsync(blocked, width));
            if (width == 1280)
            {
                AssertSame(expected, await ReadAsync(loaded, width));
            }
        }

        Assert.Equal(plain.Problems.Count, loaded.Problems.Count);
        const string Links = "[...document.querySelectorAll('link')].map(link => link.outerHTML)";
        Assert.Equal(await plain.Page.EvaluateAsync<string[]>(Links), await loaded.Page.EvaluateAsync<string[]>(Links));
    }

    private static async Task<string[]> ReadAsync(Tab tab, int width)
    {
        await tab.Page.SetViewportSizeAsync(width, 720);
        return await tab.Page.EvaluateAsync<string[]>(Computed);
    }

    private static void AssertSame(string[] expected, string[] actual)
    {
        Assert.Equal(expected.Length, actual.Length);
        foreach (var (wanted, got) in expected.Zip(actual).Where(pair => pair.First != pair.Second))
        {
            string Only(string first, string second) =>
                string.Join("; ", first.Split('\n').Except(second.Split('\n')).Take(5));
            Assert.Fail($"{wanted.Split('\n')[0]} has {Only(got, wanted)} for {Only(wanted, got)}");
        }
    }

    private static async Task<Tab> OpenAsync(string url, bool blocksSheets)
    {
        var tab = await Tab.OpenAsync();

        if (blocksSheets)
        {
            await tab.Page.RouteAsync(new Regex(@"\.css(\?|$)"), _ => { });
        }

        // Other people's pages name CDNs.
        await tab.Page.RouteAsync(new Regex("^https:"), route => route.AbortAsync());
        await tab.Page.GotoAsync(url, new() { WaitUntil = blocksSheets ? WaitUntilState.Commit : WaitUntilState.Load });
        return tab;
    }
}
