using System.Text.RegularExpressions;

namespace StyleMiddleware.Benchmarks;

/// <summary>Requests a second and bytes allocated, with the servers side by side and wrk turning to each in rounds.</summary>
internal static class Serving
{
    private const int Styles = 100;
    private const int Rounds = 7;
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

        // The twin's views are made from what ours sent, head and all, so that both send the same bytes.
        var (on, off, loop) = (
            await lowered.Client.GetStringAsync("/Flat"),
            await lowered.Client.GetStringAsync("/Flat?off"),
            await lowered.Client.GetStringAsync("/Loop")
        );
        static string[] Classes(string html) =>
            [.. Regex.Matches(html, "<div class=\"(.*?)\"").Select(match => match.Groups[1].Value)];
        static string Head(string html) =>
            $"@Html.Raw({System.Text.Json.JsonSerializer.Serialize(html.Split("</title>")[1].Split("</head>")[0])})";
        var (whenOn, whenOff) = (Classes(on), Classes(off));
        string Literal(int i) =>
            i % 5 == 0 ? $"class=\"@(on ? \"{whenOn[i]}\" : \"{whenOff[i]}\")\"" : $"class=\"{whenOn[i]}\"";
        var chains = await lowered.Client.GetStringAsync("/Chains");
        var ofChains = Classes(chains);
        var twin = sites.WriteSite(
            "literal",
            null,
            [
                ("Flat", Start + Sites.Document(Flat(Literal), Head(on))),
                ("Loop", Start + Sites.Document(Loop(Literal), Head(loop))),
                ("Chains", Sites.Document(Flat(i => $"class=\"{ofChains[i]}\""), Head(chains))),
            ]
        );
        sites.Write("literal/wwwroot/site.css", await lowered.Client.GetStringAsync(Sites.SheetOf(on)));
        using var literal = await Running.StartAsync(await Sites.PublishAsync(twin));
        foreach (var (path, ours) in new[] { ("/Flat", on), ("/Loop", loop), ("/Chains", chains) })
        {
            if (await literal.Client.GetStringAsync(path) != ours)
            {
                throw new InvalidOperationException($"The two sites do not send the same HTML for {path}.");
            }
        }

        var runs = await CompareAsync(
            (literal, "/Flat"),
            (lowered, "/Flat"),
            (literal, "/Loop"),
            (lowered, "/Loop"),
            (literal, "/site.css"),
            (lowered, Sites.SheetOf(on)),
            (unlowered, "/Flat"),
            (lowered, "/Dynamic"),
            (lowered, "/Dynamic?new"),
            (literal, "/Chains"),
            (lowered, "/Chains")
        );
        void Rows(string what, int ours, int against, bool hasTargets, double leastRate = 0.9)
        {
            report.Add(
                $"{what}: requests",
                runs[ours].Rates,
                runs[against].Rates,
                "/s",
                atLeast: hasTargets ? leastRate : null
            );
            report.Add(
                $"{what}: allocated per request",
                runs[ours].Bytes,
                runs[against].Bytes,
                "B",
                atMost: hasTargets ? 1.15 : null
            );
        }

        Rows("1,000 elements written out", 1, 0, hasTargets: true);
        Rows("1,000 elements from a loop", 3, 2, hasTargets: true);
        Rows("1,000 elements with constant chains", 10, 9, hasTargets: true, leastRate: 0.95);
        report.Add("The sheet, against `MapStaticAssets`: requests", runs[5].Rates, runs[4].Rates, "/s", atLeast: 1);
        Rows("Not lowered", 6, 0, hasTargets: false);
        Rows("100 dynamic values, seen before", 7, 0, hasTargets: false);
        Rows("100 dynamic values, all new", 8, 0, hasTargets: false);
    }

    private static async Task<(List<double> Rates, List<double> Bytes)[]> CompareAsync(
        params (Running Site, string Path)[] targets
    )
    {
        var runs = targets.Select(_ => (Rates: new List<double>(), Bytes: new List<double>())).ToArray();
        for (var round = -1; round < Rounds; round++)
        {
            foreach (var (i, (site, path)) in targets.Index())
            {
                var before = await site.NumberAsync("/allocated");
                var output = await Command.RunAsync(
                    ".",
                    "wrk",
                    ["-t1", "-c16", round < 0 ? "-d12s" : "-d2s", "-H", "Accept-Encoding: gzip, br", site.Url + path]
                );
                double Read(string pattern) =>
                    output.Contains("Non-2xx")
                        ? throw new InvalidOperationException(output)
                        : double.Parse(Regex.Match(output, pattern).Groups[1].Value, null);
                if (round >= 0)
                {
                    runs[i].Rates.Add(Read(@"Requests/sec:\s+([\d.]+)"));
                    runs[i].Bytes.Add((await site.NumberAsync("/allocated") - before) / Read(@"(\d+) requests in"));
                }
            }
        }

        return runs;
    }
}
