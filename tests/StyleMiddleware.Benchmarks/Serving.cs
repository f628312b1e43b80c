using System.Text.RegularExpressions;

namespace StyleMiddleware.Benchmarks;

/// <summary>
/// Requests a second and bytes allocated, with the servers side by side and wrk turning to each in rounds.
/// </summary>
internal static class Serving
{
    private const int Styles = 100;
    private const string Start =
        "@{ var on = Request.Query.Count == 0; var shift = Request.Query.Count == 0 ? 0 : Random.Shared.Next(1_000_000_000); }\n";

    public static async Task MeasureAsync(Sites sites, Report report)
    {
        static string Style(int i) =>
            i % 5 == 0 ? $"[S.S{i % Styles}, on ? S.S{(i + 7) % Styles} : null]" : $"@S.S{i % Styles}";
        static string Flat(Func<int, string> attribute) =>
            string.Join('\n', Enumerable.Range(0, 1000).Select(i => $"<div {attribute(i)}>Item {i}</div>"));
        static string Loop(Func<int, string> attribute) =>
            $"@for (var i = 0; i < 200; i++)\n{{\n<div {attribute(0)}>{string.Concat(Enumerable.Range(1, 4).Select(k => $"<p {attribute(k)}>Item @i</p>"))}</div>\n}}";
        static string Dynamic(Func<int, string> attribute) =>
            Flat(i => i % 10 == 1 ? $"style-name=\"[S.S{i % Styles}, S.Width({i} + shift)]\"" : attribute(i));
        static string Ours(int i) => $"style-name=\"{Style(i)}\"";

        var site = sites.WriteSite(
            "ours",
            SmallStyle.Many(Styles),
            [
                ("Flat", Start + Sites.Document(Flat(Ours))),
                ("Loop", Start + Sites.Document(Loop(Ours))),
                ("Chains", Sites.Document(Flat(i => $"style-name=\"@{SmallChain.Code(i % Styles)}\""))),
                ("Dynamic", Start + Sites.Document(Dynamic(Ours))),
            ]
        );
        using var lowered = await Running.StartAsync(await Sites.PublishAsync(site));
        using var unlowered = await Running.StartAsync(
            await Sites.PublishAsync(site, "helpers", "-p:AtomicStylesLowering=false")
        );

        // The twin's views are made from what ours sent, so that both send the same body.
        var (on, off, loop) = (
            await lowered.Client.GetStringAsync("/Flat"),
            await lowered.Client.GetStringAsync("/Flat?off"),
            await lowered.Client.GetStringAsync("/Loop")
        );
        static string[] Classes(string html) =>
            [.. Regex.Matches(html, "<div class=\"(.*?)\"").Select(match => match.Groups[1].Value)];

        var (whenOn, whenOff) = (Classes(on), Classes(off));
        string Literal(int i) =>
            i % 5 == 0 ? $"class=\"@(on ? \"{whenOn[i]}\" : \"{whenOff[i]}\")\"" : $"class=\"{whenOn[i]}\"";
        var chains = await lowered.Client.GetStringAsync("/Chains");
        var ofChains = Classes(chains);
        var twin = sites.WriteSite(
            "literal",
            null,
            [
                ("Flat", Start + Sites.Document(Flat(Literal), Sites.OwnLink)),
                ("Loop", Start + Sites.Document(Loop(Literal), Sites.OwnLink)),
                ("Chains", Sites.Document(Flat(i => $"class=\"{ofChains[i]}\""), Sites.OwnLink)),
            ]
        );
        sites.Write("literal/wwwroot/site.css", await lowered.Client.GetStringAsync(Sites.SheetOf(on)));
        using var literal = await Running.StartAsync(await Sites.PublishAsync(twin));
        foreach (var (path, ours) in new[] { ("/Flat", on), ("/Loop", loop), ("/Chains", chains) })
        {
            if (Sites.BodyOf(await literal.Client.GetStringAsync(path)) != Sites.BodyOf(ours))
            {
                throw new InvalidOperationException($"The two sites do not send the same body for {path}.");
            }
        }

        await CompareAsync(report, literal, lowered, unlowered, Sites.SheetOf(on));
    }

    private static async Task CompareAsync(
        Report report,
        Running literal,
        Running lowered,
        Running unlowered,
        string sheetPath
    )
    {
        async Task RowsAsync(string what, Load ours, Load against, double? atLeast = null)
        {
            report.Add($"{what}: requests", ours.Rates, against.Rates, "/s", atLeast);
            report.Add(
                $"{what}: allocated per request",
                await ours.AllocatedAsync(),
                await against.AllocatedAsync(),
                "B"
            );
        }

        async Task PairAsync(string what, string path, double atLeast)
        {
            var ours = new Load(lowered, path);
            var against = new Load(literal, path);
            Load.Compare(ours, against);
            await RowsAsync(what, ours, against, atLeast);
        }

        await PairAsync("1,000 elements written out", "/Flat", atLeast: 1);
        await PairAsync("1,000 elements from a loop", "/Loop", atLeast: 0.9);
        await PairAsync("1,000 elements with constant chains", "/Chains", atLeast: 0.95);

        var sheet = new Load(lowered, sheetPath);
        var file = new Load(literal, "/site.css");
        Load.Compare(sheet, file);
        report.Add("The sheet, against `MapStaticAssets`: requests", sheet.Rates, file.Rates, "/s", atLeast: 1);

        var flat = new Load(literal, "/Flat");
        var helpers = new Load(unlowered, "/Flat");
        var seen = new Load(lowered, "/Dynamic");
        var fresh = new Load(lowered, "/Dynamic?new");
        Load.Compare(flat, helpers, seen, fresh);
        await RowsAsync("Not lowered", helpers, flat);
        await RowsAsync("100 dynamic values, seen before", seen, flat);
        await RowsAsync("100 dynamic values, all new", fresh, flat);
    }
}
