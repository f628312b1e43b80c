using System.Diagnostics;

namespace StyleMiddleware.Benchmarks;

/// <summary>What styles add to a Release build, and how that, start-up and memory grow with ten times as many.</summary>
internal static class Building
{
    public static async Task MeasureAsync(Sites sites, Report report)
    {
        // The large site goes first, since only it warms the compiler server fully. The small one's difference needs more rounds.
        var (large, small) = (await MeasureAsync(sites, 500, rounds: 7), await MeasureAsync(sites, 50, rounds: 15));
        report.Add("Build, 500 styles in 50 views", small.Ours, small.Literal, "ms", atMost: 1.4);
        report.Add("Build, 5,000 styles in 500 views", large.Ours, large.Literal, "ms");
        static double Added(Result result) => Report.Median(result.Ours.Zip(result.Literal, (ours, literal) => ours - literal));
        report.Add("Build time added, at 5,000 against 500", Added(large), Added(small), "ms", atMost: 10);
        report.Add("Start-up to the first page, at 5,000 against 500", large.StartUp, small.StartUp, "ms", atMost: 10);
        report.Add("Managed heap after it, at 5,000 against 500", large.Heap, small.Heap, "kB", atMost: 10);
    }

    private static async Task<Result> MeasureAsync(Sites sites, int views, int rounds)
    {
        // Each view uses ten styles of its own on twenty elements, a fifth of them conditional.
        IEnumerable<(string, string)> Pages(Func<int, int, string> attribute) => Enumerable.Range(0, views).Select(view => ($"P{view}", "@{ var on = Request.Query.Count == 0; }\n" + Sites.Document(
            string.Join('\n', Enumerable.Range(0, 20).Select(i => $"<div {attribute((view * 10) + (i % 10), i)}>Item {i} of @Request.Path</div>")))));
        const string Classes = "abcdefgh ijklmnop qrstuvwx yzabcdef";
        var ours = sites.WriteSite($"ours{views}", SmallStyle.Many(views * 10), Pages((style, i) => i % 5 == 0 ? $"style-name=\"[S.S{style}, on ? S.S{style + 1} : null]\"" : $"style-name=\"@S.S{style}\""));
        var literal = sites.WriteSite($"literal{views}", null, Pages((style, i) => i % 5 == 0 ? $"class=\"@(on ? \"{Classes} s{style}\" : \"{Classes}\")\"" : $"class=\"{Classes} s{style}\""));
        var (published, result) = (await Sites.PublishAsync(ours), new Result([], [], [], []));
        await Command.DotnetAsync(literal, "restore");

        // The first rounds warm the compiler server, as a day's earlier builds would.
        for (var round = -3; round < rounds; round++)
        {
            var times = (await BuildAsync(ours), await BuildAsync(literal));
            if (round >= 0)
            {
                result.Ours.Add(times.Item1);
                result.Literal.Add(times.Item2);
                using var site = await Running.StartAsync(published);
                var watch = Stopwatch.StartNew();
                await site.Client.GetStringAsync("/P0");
                result.StartUp.Add((site.StartUp + watch.Elapsed).TotalMilliseconds);
                result.Heap.Add(await site.NumberAsync("/heap") / 1000);
            }
        }

        return result;
    }

    private static async Task<double> BuildAsync(string site)
    {
        var watch = Stopwatch.StartNew();
        await Command.DotnetAsync(site, "build", "-c", "Release", "--no-restore", "--no-incremental");
        return watch.Elapsed.TotalMilliseconds;
    }

    private sealed record Result(List<double> Ours, List<double> Literal, List<double> StartUp, List<double> Heap);
}
