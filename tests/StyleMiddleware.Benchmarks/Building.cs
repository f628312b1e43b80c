using System.Diagnostics;

namespace StyleMiddleware.Benchmarks;

/// <summary>
/// What styles add to a Release build, and how that, start-up and memory grow with ten times as many.
/// </summary>
internal sealed class Building(string oneClass, string manyClasses, string chains, string literal, string published)
{
    private const int WarmUps = 1;
    private const int Rounds = 3;

    private readonly List<Round> rounds = [];

    private string OneClass => oneClass;

    private string Literal => literal;

    public static async Task MeasureAsync(Sites sites, Report report)
    {
        var large = await CreateAsync(sites, views: 500);
        var small = await CreateAsync(sites, views: 50);

        // These warm the compiler server, as a day's earlier builds would.
        for (var i = 0; i < WarmUps; i++)
        {
            await large.RunAsync();
        }

        // The sizes take turns, so that a drift in the machine's speed reaches both.
        // The small one's difference needs more rounds.
        for (var i = 0; i < Rounds; i++)
        {
            large.rounds.Add(await large.RunAsync());
            small.rounds.AddRange(await small.RunAsync(), await small.RunAsync(), await small.RunAsync());
        }

        void Growth(string what, Func<Round, double> figure, string unit) =>
            report.Add(
                $"{what}, at 5,000 against 500",
                Report.Median(large.rounds.Select(figure)),
                Report.Median(small.rounds.Select(figure)),
                unit,
                atMost: 10
            );

        report.Add(
            "Build, 500 styles in 50 views",
            small.rounds.ConvertAll(round => round.OneClass),
            small.rounds.ConvertAll(round => round.Literal),
            "ms",
            atMost: 1.3
        );
        report.Add(
            "Build, 5,000 styles in 500 views",
            large.rounds.ConvertAll(round => round.OneClass),
            large.rounds.ConvertAll(round => round.Literal),
            "ms",
            atMost: 1.5
        );
        report.Add(
            "Build, 1,000 chains in 50 views",
            small.rounds.ConvertAll(round => round.Chains),
            small.rounds.ConvertAll(round => round.Literal),
            "ms"
        );
        Growth("Build time added, chains in views", round => round.Chains - round.Literal, "ms");
        Growth("Build time added, all styles in one class", round => round.OneClass - round.Literal, "ms");
        Growth("Build time added, 50 styles to a class", round => round.ManyClasses - round.Literal, "ms");
        Growth("Start-up to the first page", round => round.StartUp, "ms");
        Growth("Managed heap after it", round => round.Heap, "kB");
    }

    /// <summary>The same 500 styles as in the small site, on half as many elements again.</summary>
    public static async Task MeasureDenseAsync(Sites sites, Report report)
    {
        var dense = await CreateAsync(sites, views: 50, elements: 30);
        const string What = "Rebuild, 500 styles on 1,500 elements";
        await Rebuilding.CompareAsync(report, What, dense.OneClass, dense.Literal, atMost: 1.3);
    }

    /// <summary>A site that has the package only for its own stylesheets: the template, and 50 more pages.</summary>
    public static async Task MeasureUnstyledAsync(Sites sites, Report report)
    {
        const string Row = "<div class=\"row\"><a class=\"btn\" asp-page=\"/Index\">Item of @Request.Path</a></div>\n";
        async Task<string> SiteAsync(string name, string lastCode)
        {
            var site = await Templates.NewAsync(sites, "webapp", name, lastCode);
            for (var page = 0; page < 50; page++)
            {
                sites.Write($"{name}/Pages/P{page}.cshtml", "@page\n" + string.Concat(Enumerable.Repeat(Row, 10)));
            }

            await Command.DotnetAsync(site, "restore");
            return site;
        }

        var ours = await SiteAsync("unstyled", "app.UseAtomicStyles();\napp.Run();");
        var twin = await SiteAsync("unstyled-twin", lastCode: null);
        await Rebuilding.CompareAsync(report, "Rebuild, no styles of ours, against no package", ours, twin, 1.05);
    }

    private static async Task<Building> CreateAsync(Sites sites, int views, int elements = 20)
    {
        // Each view uses ten styles of its own on its elements, a fifth of them conditional.
        string Markup(int view, Func<int, int, string> attribute)
        {
            string Element(int i) => $"<div {attribute((view * 10) + (i % 10), i)}>Item {i} of @Request.Path</div>";

            var body = string.Join('\n', Enumerable.Range(0, elements).Select(Element));
            return "@{ var on = Request.Query.Count == 0; }\n" + Sites.Document(body);
        }

        IEnumerable<(string, string)> Pages(Func<int, int, string> attribute) =>
            Enumerable.Range(0, views).Select(view => ($"P{view}", Markup(view, attribute)));
        string Styled(string name, Func<int, string> classOf) =>
            sites.WriteSite(
                $"{name}{views}x{elements}",
                SmallStyle.Many(views * 10),
                Pages(
                    (style, i) =>
                        i % 5 == 0
                            ? $"style-name=\"[{classOf(style)}.S{style}, "
                                + $"on ? {classOf(style + 1)}.S{style + 1} : null]\""
                            : $"style-name=\"@{classOf(style)}.S{style}\""
                ),
                classOf
            );
        const string Classes = "abcdefgh ijklmnop qrstuvwx yzabcdef";
        var oneClass = Styled("one", _ => "S");
        var manyClasses = Styled("many", style => $"C{style / Sites.StylesInFile}");
        var chains = sites.WriteSite(
            $"chains{views}x{elements}",
            [],
            Pages((style, _) => $"style-name=\"@{SmallChain.Code(style)}\"")
        );
        var literal = sites.WriteSite(
            $"literal{views}x{elements}",
            null,
            Pages(
                (style, i) =>
                    i % 5 == 0
                        ? $"class=\"@(on ? \"{Classes} s{style}\" : \"{Classes}\")\""
                        : $"class=\"{Classes} s{style}\""
            )
        );
        await Command.DotnetAsync(manyClasses, "restore");
        await Command.DotnetAsync(chains, "restore");
        await Command.DotnetAsync(literal, "restore");
        return new Building(oneClass, manyClasses, chains, literal, await Sites.PublishAsync(oneClass));
    }

    private async Task<Round> RunAsync()
    {
        var one = await Rebuilding.TimeAsync(oneClass);
        var many = await Rebuilding.TimeAsync(manyClasses);
        var plain = await Rebuilding.TimeAsync(literal);
        var chained = await Rebuilding.TimeAsync(chains);
        using var site = await Running.StartAsync(published);
        var watch = Stopwatch.StartNew();
        await site.Client.GetStringAsync("/P0");
        return new Round(
            one,
            many,
            chained,
            plain,
            (site.StartUp + watch.Elapsed).TotalMilliseconds,
            await site.NumberAsync("/heap") / 1000
        );
    }

    private sealed record Round(
        double OneClass,
        double ManyClasses,
        double Chains,
        double Literal,
        double StartUp,
        double Heap
    );
}
