using System.Diagnostics;
using Microsoft.Playwright;

namespace StyleMiddleware.Benchmarks;

/// <summary>The time from saving a file to seeing the change in an open page, under <c>dotnet watch</c>.</summary>
internal sealed class Watching(Sites sites, IPage page)
{
    private const int Rounds = 5;

    public static async Task MeasureAsync(Sites sites, Report report)
    {
        var folder = sites.WriteSite("watched", SmallStyle.Many(100), []);
        sites.Write("watched/appsettings.json", "{}");
        sites.Write("watched/Text.cs", Text(0));
        sites.Write("watched/Chain.cs", Chain(0));
        sites.Write("watched/Pages/Index.cshtml", View(0));

        var port = Command.FreePort();
        using var watch = await new Command(
            folder,
            "dotnet",
            ["watch", "--non-interactive", "--no-launch-profile"],
            ("ASPNETCORE_URLS", $"http://127.0.0.1:{port}"),
            ("ASPNETCORE_ENVIRONMENT", "Development")
        ).ListeningAsync(port);
        using var playwright = await Playwright.CreateAsync();
        await using var browser = await Chromium.LaunchAsync(playwright);
        var page = await browser.NewPageAsync();
        await page.GotoAsync($"http://127.0.0.1:{port}");

        var watching = new Watching(sites, page);
        var first = await watching.EditAsync("Text.cs", Text, "text", order: 1);
        List<double> text = [];
        List<double> chain = [];
        List<double> markup = [];
        for (var order = 2; order < 2 + Rounds; order++)
        {
            text.Add(await watching.EditAsync("Text.cs", Text, "text", order));
            chain.Add(await watching.EditAsync("Chain.cs", Chain, "chain", order));
            markup.Add(await watching.EditAsync("Pages/Index.cshtml", View, "markup", order));
        }

        report.Add("Saving a `[Css]` style to seeing it, against a view's markup", text, markup, "ms");
        report.Add("The same for a chain", chain, markup, "ms");
        report.Add("The first edit after starting", first, Report.Median(markup), "ms");
    }

    private static string Text(int order) =>
        $"public static partial class T {{ [Css(\"order: {order}\")] public static partial StyleSet A {{ get; }} }}";

    private static string Chain(int order) =>
        $"public static class C {{ public static StyleSet A => Sx.Order({order}); }}";

    private static string View(int order) =>
        "@page\n"
        + Sites.Document(
            "<p id=\"text\" style-name=\"@T.A\"></p><p id=\"chain\" style-name=\"@C.A\"></p>"
                + $"<p id=\"markup\" style=\"order: {order}\"></p>"
        );

    private async Task<double> EditAsync(string file, Func<int, string> write, string id, int order)
    {
        // The last edit may still be reloading the page.
        await Task.Delay(1000);
        var watch = Stopwatch.StartNew();
        sites.Write($"watched/{file}", write(order));
        await page.WaitForFunctionAsync(
            $"document.getElementById('{id}') && getComputedStyle(document.getElementById('{id}')).order == {order}",
            options: new() { Timeout = 120_000 }
        );
        return watch.Elapsed.TotalMilliseconds;
    }
}
