using System.Text.RegularExpressions;
using StyleMiddleware.Language.Compiling;
using StyleMiddleware.Themes;

namespace StyleMiddleware.Tests.Themes;

public class ThemeCssTests
{
    private static readonly string[] Names = ["default", "a", "b", "c"];
    private static readonly string[] Tokens = [.. Enumerable.Range(0, 6).Select(i => $"t{i}")];

    [Fact]
    public void A_token_that_no_theme_changes_is_written_once()
    {
        var options = new AtomicStylesOptions { ThemeMedia = { ["a"] = "print" } };
        options.Themes["default"] = new Dictionary<string, string> { ["same"] = "1", ["changed"] = "2" };
        options.Themes["a"] = new Dictionary<string, string> { ["same"] = "1", ["changed"] = "3" };
        options.Themes["b"] = new Dictionary<string, string>();
        var themes = ThemeReader.Read(options, new CustomMedia());
        Assert.Single(Regex.Matches(themes.Print(themes.TokenNames), "--same"));
    }

    [Fact]
    public async Task Seeded_themes_compute_what_they_would_if_each_set_every_token()
    {
        await using var tab = await Tab.OpenAsync();
        var nested = string.Concat(
            Names.Select(outer =>
                $"<p data-theme={outer}>{string.Concat(Names.Select(inner => $"<i data-theme={inner}></i>"))}</p>"
            )
        );
        async Task<string[]> ComputeAsync(string css)
        {
            await tab.Page.SetContentAsync($"<style>:root{{--t5:global}}{css}</style>{nested}");
            return await tab.Page.EvaluateAsync<string[]>(
                "tokens => [...document.querySelectorAll('html, p, i')].map(e => tokens.map(t => getComputedStyle(e).getPropertyValue('--' + t)).join())",
                Tokens
            );
        }

        for (var seed = 0; seed < 30; seed++)
        {
            var themes = Generate(new Random(seed));
            var expected = await ComputeAsync(Repeated(themes));
            Assert.Equal(expected, await ComputeAsync(themes.Print(themes.TokenNames)));

            // A request's tokens are printed again after the sheet.
            Assert.Equal(
                expected,
                await ComputeAsync(themes.Print(themes.TokenNames) + themes.Print([.. themes.TokenNames.Take(2)]))
            );
        }
    }

    private static ThemeSet Generate(Random random)
    {
        var options = new AtomicStylesOptions();
        foreach (var theme in Names)
        {
            string Value(int index) =>
                index > 0 && random.Next(3) == 0 ? $"x var(--t{random.Next(index)}, none)" : $"v{random.Next(3)}";
            options.Themes[theme] = Tokens
                .Index()
                .Where(_ => random.Next(2) == 0)
                .ToDictionary(token => token.Item, token => Value(token.Index));
            if (random.Next(2) == 0)
            {
                options.ThemeMedia[theme] = random.Next(3) == 0 ? "print" : "screen";
            }
        }

        return ThemeReader.Read(options, new CustomMedia());
    }

    private static string Repeated(ThemeSet set)
    {
        string Body(Theme theme, IEnumerable<string> names) =>
            string.Concat(names.Select(name => $"--{name}:{set.TokenOf(theme, name)?.Value ?? "initial"};"));
        var byName = set.Themes.Select(theme => $"{theme.Selector}{{{Body(theme, set.TokenNames)}}}");
        var byMedia = set
            .Themes.Where(theme => theme.Media is not null)
            .Select(theme => $"{theme.Media}{{:root:where(:not([data-theme])){{{Body(theme, set.TokenNames)}}}}}");
        return $":root{{{Body(set.Default, set.Default.Tokens.Keys)}}}{string.Concat(byName.Concat(byMedia))}";
    }
}
