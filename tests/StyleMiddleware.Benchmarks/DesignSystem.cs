using System.Text.Json;

namespace StyleMiddleware.Benchmarks;

/// <summary>What GitHub's Primer, as a token file, adds to a head and to a build.</summary>
internal static class DesignSystem
{
    private static readonly string[] ThemeNames = ["default", "dark", "dark-hc", "light-hc"];

    // What a page with text, cards and buttons reads.
    private static readonly (string Property, string Tokens)[] Uses =
    [
        ("color", "fgcolor-default fgcolor-muted fgcolor-accent fgcolor-danger fgcolor-success fgcolor-onemphasis"),
        ("background", "bgcolor-default bgcolor-muted bgcolor-accent-muted bgcolor-danger-muted bgcolor-emphasis"),
        ("background", "button-primary-bgcolor-rest button-primary-bgcolor-hover button-default-bgcolor-rest"),
        ("border-color", "bordercolor-default bordercolor-muted bordercolor-accent-emphasis"),
        ("border-radius", "borderradius-small borderradius-medium"),
        ("border-width", "borderwidth-thin"),
        ("box-shadow", "shadow-resting-small"),
        ("gap", "stack-gap-condensed stack-gap-normal stack-padding-normal"),
        ("height", "control-medium-size"),
        ("font-size", "text-body-size-medium text-body-size-small text-title-size-medium"),
        ("font-weight", "base-text-weight-semibold"),
        ("font-family", "fontstack-sansserif"),
    ];

    public static async Task MeasureAsync(Sites sites, Report report)
    {
        var resolver = Path.Combine(
            await Peers.RestoreAsync(),
            "node_modules/dtcg-examples/github-primer.resolver.json"
        );
        var primer = $"[ThemeTokens(@\"{resolver}\")] public static partial class Primer;";
        await MeasureHeadAsync(sites, report, primer);

        var (with, without) = (await TemplateAsync(sites, "WithPrimer"), await TemplateAsync(sites, "Template"));
        sites.Write("WithPrimer/Primer.cs", primer);
        await Rebuilding.CompareAsync(
            report,
            "Rebuild of the template with Primer as a token file",
            with,
            without,
            atMost: 1.5
        );
    }

    private static async Task MeasureHeadAsync(Sites sites, Report report, string primer)
    {
        var uses = Uses.SelectMany(use => use.Tokens.Split(' '), (use, token) => (use.Property, Token: token)).ToList();
        var page = Sites.Document(
            string.Concat(uses.Select(use => $"<p css=\"{use.Property}: var(--{use.Token})\">x</p>"))
        );
        const string Tokens =
            """@(System.Text.Json.JsonSerializer.Serialize(await HttpContext.GetThemeTokensAsync(Request.Query["theme"])))""";
        var whole = sites.WriteSite("primer", [], [("Index", page), ("Tokens", Tokens)]);
        sites.Write("primer/Primer.cs", primer);
        using var ours = await Running.StartAsync(
            await Sites.PublishAsync(whole),
            "Site",
            "--AtomicStyles:InlineTokens=Used"
        );

        // The twin has the same tokens in the same themes as plain values, and none of those that they refer to.
        var themes = new Dictionary<string, Dictionary<string, string>>();
        foreach (var theme in ThemeNames)
        {
            var json = System.Net.WebUtility.HtmlDecode(await ours.Client.GetStringAsync($"/Tokens?theme={theme}"));
            var values = JsonSerializer.Deserialize<Dictionary<string, string>>(json);
            themes[theme] = uses.ToDictionary(use => use.Token, use => values[use.Token]);
        }

        var few = sites.WriteSite("few", [], [("Index", page)]);
        sites.Write(
            "few/appsettings.Production.json",
            JsonSerializer.Serialize(new { AtomicStyles = new { Themes = themes } })
        );
        using var twin = await Running.StartAsync(await Sites.PublishAsync(few));

        var what =
            $"Head that reads {uses.Count} of Primer's tokens with `InlineTokens: Used`, against a site with only those";
        report.Add(what, await Heads.HeadBytesAsync(ours), await Heads.HeadBytesAsync(twin), "B", atMost: 1.3);
    }

    private static async Task<string> TemplateAsync(Sites sites, string name)
    {
        string[] hive = ["--debug:custom-hive", Path.Combine(sites.Folder, name + "Hive")];
        var package = Path.Combine(sites.Folder, $"feed/StyleMiddleware.Templates.{sites.Version}.nupkg");
        await Command.DotnetAsync(sites.Folder, ["new", "install", package, .. hive]);
        await Command.DotnetAsync(sites.Folder, ["new", "atomic-webapp", "-o", name, .. hive]);
        await Command.DotnetAsync(Path.Combine(sites.Folder, name), "restore");
        return Path.Combine(sites.Folder, name);
    }
}
