using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using Variables = System.Collections.Generic.Dictionary<string, string>;

namespace StyleMiddleware.Benchmarks;

/// <summary>The size of a page's head, with the variables of a whole design system as its themes.</summary>
internal static class Heads
{
    public static async Task MeasureAsync(Sites sites, Report report)
    {
        var themes = ReadBulma(await Peers.RestoreAsync());
        var page = Sites.Document("<p style-name=\"@S.S0\">x</p>");
        var folder = sites.WriteSite("heads", SmallStyle.Many(1), [("Index", page)]);
        var settings = new
        {
            Themes = themes,
            ThemeMedia = new { dark = "(prefers-color-scheme: dark)" },
            Delivery = "FirstVisit",

            // Past the usual limit, the head would be a link and say nothing about the themes.
            InlineLimit = 1_000_000,
        };
        sites.Write("heads/appsettings.Production.json", JsonSerializer.Serialize(new { AtomicStyles = settings }));
        using var site = await Running.StartAsync(await Sites.PublishAsync(folder));

        var once = string.Concat(themes.Select(theme => Print(theme.Key, theme.Value)));
        var what = $"Head with Bulma's {themes["default"].Count} variables as three themes, against each written once";
        report.Add(what, await HeadBytesAsync(site), once.Length, "B", atMost: 1.15);

        site.Client.DefaultRequestHeaders.Add("Sec-Fetch-Site", "same-origin");
        report.Add("Head of the next page with `FirstVisit`", await HeadBytesAsync(site), 1000, "B", atMost: 1);
    }

    public static async Task<int> HeadBytesAsync(Running site) =>
        Encoding.UTF8.GetByteCount(Regex.Match(await site.Client.GetStringAsync("/"), "(?s)<head>.*</head>").Value);

    private static string Print(string theme, Variables variables) =>
        (theme == "default" ? ":root" : $"[data-theme={theme}]")
        + $"{{{string.Join(';', variables.Select(variable => $"--{variable.Key}:{variable.Value}"))}}}";

    // Bulma has a light and a dark theme. The third changes its brand colours, as a site of its users would.
    private static Dictionary<string, Variables> ReadBulma(string peers)
    {
        var css = File.ReadAllText(Path.Combine(peers, "node_modules/bulma/css/bulma.min.css"));
        var defaults = VariablesOf(css, "(?<=^|}|\\*/):root");
        var dark = VariablesOf(css, @"\.theme-dark,\[data-theme=dark\]|\[data-theme=dark\],\.theme-dark");
        foreach (var (name, value) in VariablesOf(css, @"\.theme-light,\[data-theme=light\]"))
        {
            defaults.TryAdd(name, value);
        }

        return new()
        {
            ["default"] = defaults,
            ["dark"] = dark.Where(variable => variable.Value != defaults.GetValueOrDefault(variable.Key))
                .ToDictionary(),
            ["brand"] = new() { ["bulma-primary-h"] = "280deg", ["bulma-link-h"] = "320deg" },
        };
    }

    private static Variables VariablesOf(string css, string selector)
    {
        var blocks = Regex.Matches(css, $"(?:{selector}){{(?<body>[^}}]*)}}").Select(match => match.Groups["body"]);
        var variables = new Variables();
        foreach (Match variable in Regex.Matches(string.Join(';', blocks), @"(?<=^|;)--([\w-]+): ?([^;]+)"))
        {
            variables[variable.Groups[1].Value] = variable.Groups[2].Value;
        }

        return variables.Count > 0 ? variables : throw new InvalidOperationException($"Bulma has no '{selector}'.");
    }
}
