namespace StyleMiddleware.Tests.Harness;

/// <summary>Checks a page's <c>data-expect</c> attributes in every frame that the browser is about to paint.</summary>
internal static class Frames
{
    // A resize observer runs last before a paint, so it also sees what an animation frame's callbacks have changed.
    private const string Sampler = """
        window.unstyled = new Set();
        window.framesSeen = 0;
        addEventListener('DOMContentLoaded', () => {
            const sample = () => {
                framesSeen++;
                document.querySelectorAll('[data-expect]').forEach(element => element.dataset.expect.split('; ').forEach(text => {
                    const [, pseudo, property, expected] = text.match(/^(?:(::\w+) )?([\w-]+): (.*)$/);
                    const actual = getComputedStyle(element, pseudo).getPropertyValue(property);
                    if (actual !== expected) unstyled.add(`${text} but ${actual}`);
                }));
            };
            const observer = new ResizeObserver(sample);
            (function frame() {
                observer.disconnect();
                observer.observe(document.documentElement);
                requestAnimationFrame(frame);
            })();
        });
        """;

    public static Task WatchFramesAsync(this Tab tab) => tab.Page.AddInitScriptAsync(Sampler);

    public static async Task AssertEveryFrameStyledAsync(this Tab tab)
    {
        await tab.UntilAsync($"framesSeen > {await tab.Page.EvaluateAsync<int>("framesSeen") + 1}");
        Assert.Empty(await tab.Page.EvaluateAsync<string[]>("[...unstyled]"));
        await tab.AssertExpectationsAsync();
    }

    /// <summary>How many pieces of CSS the loader has in the cascade.</summary>
    public static Task<int> CountAddedAsync(this Tab tab) =>
        tab.Page.EvaluateAsync<int>(
            "[...document.querySelectorAll('style[data-atomic=added]')].reduce((sum, style) => sum + style.sheet.cssRules.length, 0)"
        );
}
