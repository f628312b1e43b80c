using System.Text.RegularExpressions;
using StyleMiddleware.Themes;

namespace StyleMiddleware.Compiler.Tests.Tokens;

/// <summary>The design systems of the npm package dtcg-examples, against Terrazzo, as Chromium computes both.</summary>
public class DesignSystemTests
{
    private static readonly string Here = Repository.PathOf("tests/StyleMiddleware.Compiler.Tests/Tokens");

    [Theory]
    [InlineData("adobe-spectrum", 6000, null)]
    [InlineData("apple-hig", 1500, "The order leaves out this set")]
    [InlineData("figma-sds", 700, null)]
    [InlineData("github-primer", 18000, "'alpha' beside $value")]
    [InlineData("ibm-carbon", 2000, null)]
    [InlineData("microsoft-fluent", 500, null)]
    [InlineData("shopify-polaris", 60, null)]
    public async Task It_compiles_unchanged_and_each_token_in_each_context_computes_what_terrazzo_s_does(
        string name,
        int atLeast,
        string warning
    )
    {
        var resolver = Repository.PathOf($"tests/node_modules/dtcg-examples/{name}.resolver.json");
        var chromium = Environment.GetEnvironmentVariable("CHROMIUM")
            ?? Command.Find("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome", "chrome");
        Assert.SkipWhen(Environment.GetEnvironmentVariable("STYLE_TESTS") == "quick", "Not a quick test.");
        Assert.SkipUnless(
            File.Exists(resolver) && chromium is not null,
            "Needs Chromium, and 'npm install' in tests. ./test.sh does both."
        );

        var build = new Build($"""[ThemeTokens(@"{resolver}")] public static partial class Tokens;""");
        var messages = (await build.DiagnosticsAsync()).Select(found => found.GetMessage(null));
        Assert.Equal(
            warning is null ? [] : [warning],
            messages.Select(message =>
                warning is not null && message.StartsWith(warning, StringComparison.Ordinal) ? warning : message
            )
        );

        var folder = Directory.CreateTempSubdirectory().FullName;
        var themes = build.Themes();
        await Command.RunAsync(Here, "node", ["terrazzo.mjs", resolver, Path.Combine(folder, "expected.js")]);
        File.Copy(Path.Combine(Here, "compare.js"), Path.Combine(folder, "compare.js"));
        File.WriteAllText(
            Path.Combine(folder, "page.html"),
            $"<!DOCTYPE html><meta charset=utf-8><style>{themes.Print(themes.TokenNames)}</style><body><script src=expected.js></script><script src=compare.js></script>"
        );
        var page = new Uri(Path.Combine(folder, "page.html")).AbsoluteUri;
        var shown = await Command.RunAsync(
            folder,
            chromium,
            ["--headless", "--no-sandbox", $"--user-data-dir={folder}/profile", "--dump-dom", page]
        );
        Directory.Delete(folder, recursive: true);

        var result = Regex.Match(shown, @"(\d+) compared, 0 differ");
        Assert.True(result.Success, shown.Split("<html>")[^1]);
        TestContext.Current.TestOutputHelper.WriteLine(result.Value);
        Assert.InRange(int.Parse(result.Groups[1].Value, null), atLeast, 2 * atLeast);
    }
}
