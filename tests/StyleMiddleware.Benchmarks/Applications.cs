using System.Text.RegularExpressions;
using Microsoft.Playwright;

namespace StyleMiddleware.Benchmarks;

/// <summary>What a visitor on a slow link sees of whole applications, with <c>Stylesheets:Critical</c> and without.</summary>
internal static class Applications
{
    private const int Rounds = 5;
    private const string Critical = "--AtomicStyles:Stylesheets:Critical=true";
    private const string Bootstrap = "lib/bootstrap/dist/css/bootstrap.min.css";

    private const string ReadTimes = """
        async () => {
            await new Promise(resume => requestAnimationFrame(() => requestAnimationFrame(() => setTimeout(resume, 300))));
            const all = type => {
                const observer = new PerformanceObserver(() => {});
                observer.observe({ type, buffered: true });
                return observer.takeRecords();
            };
            return [
                all('paint').at(-1).startTime,
                all('largest-contentful-paint').at(-1).startTime,
                performance.getEntriesByType('navigation')[0].loadEventStart,
                all('layout-shift').reduce((sum, shift) => sum + shift.value, 0),
            ];
        }
        """;

    // The template's own links stand in the last branch. Another process of the same site is the CDN.
    private const string OtherLinks = $$"""
        @if (Context.Request.Query.ContainsKey("bundle"))
        {
            <link rel="stylesheet" href="/bundle.css" />
        }
        else if (Context.Request.Query["cdn"] is [{ } cdn])
        {
            <link rel="stylesheet" href="@cdn/font.css" />
            <link rel="stylesheet" href="@cdn/{{Bootstrap}}" />
            <link rel="stylesheet" href="~/css/site.css" asp-append-version="true" />
            <link rel="stylesheet" href="~/Site.styles.css" asp-append-version="true" />
        }
        else
        {
        $0
        }
        """;

    private const string MoreContent = """
        @if (Context.Request.Query.ContainsKey("images"))
        {
            for (var i = 0; i < 30; i++) { <img src="/photo/@(i).bmp" width="200" height="150" alt=""> }
        }
        """;

    private const string MoreCode = $$"""
        app.UseWebOptimizer();
        app.UseAtomicStyles();
        app.MapGet("/font.css", (HttpResponse response) =>
        {
            response.Headers.CacheControl = "private, max-age=86400";
            return Results.Text("@font-face { font-family: Service; font-display: swap; src: local(Arial) }", "text/css");
        });
        app.MapGet("/photo/{name}", () => Results.File("photo.bmp", "image/bmp"));
        app.MapGet("/admin/{name}.page", (string name, string cdn) =>
            Results.Content(File.ReadAllText($"wwwroot/admin/{name}.html").Replace("{cdn}", cdn), "text/html; charset=utf-8"));
        {{Load.Endpoint}}
        app.Run();
        """;

    private static readonly (string Name, string File)[] AdminLibraries =
    [
        ("style.min.css", "simple-datatables/dist/style.css"),
        ("all.js", "@fortawesome/fontawesome-free/js/all.min.js"),
        ("bootstrap.bundle.min.js", "bootstrap/dist/js/bootstrap.bundle.min.js"),
        ("Chart.min.js", "chart.js/dist/Chart.min.js"),
        ("simple-datatables.min.js", "simple-datatables/dist/umd/simple-datatables.js"),
    ];

    private enum Measure
    {
        FirstPaint,
        LargestPaint,
        Load,
        Shift,
    }

    public static async Task MeasureAsync(Sites sites, Report report)
    {
        var mvc = await PublishMvcAsync(sites);
        await NewAsync(sites, "blazor", "app.UseAtomicStyles();\napp.Run();");
        var blazor = await Sites.PublishAsync(Path.Combine(sites.Folder, "blazor"));
        using var playwright = await Playwright.CreateAsync();
        await using var browser = await Chromium.LaunchAsync(playwright);
        async Task CompareAsync(string what, Running[] pair, string path, double atMost, params Measure[] measures)
        {
            var times = await VisitAsync(browser, pair, path);
            foreach (var measure in measures)
            {
                var (ours, plain) = (
                    times[0].ConvertAll(all => all[(int)measure]),
                    times[1].ConvertAll(all => all[(int)measure])
                );
                report.Add($"{what}: {measure}", ours, plain, "ms", atMost: atMost);
            }

            // One is added, so that no shift at all has a ratio.
            var shifts = times.ConvertAll(side =>
                1 + (1000 * Report.Median(side.Select(all => all[(int)Measure.Shift])))
            );
            report.Add($"{what}: layout shift", shifts[0], shifts[1], "thousandths", atMost: 1);
        }

        using var cdn = await Running.StartAsync(mvc);
        using var plain = await Running.StartAsync(mvc);
        using var critical = await Running.StartAsync(
            mvc,
            "Site",
            Critical,
            $"--AtomicStyles:Stylesheets:Remote={cdn.Url}/lib",
            $"--AtomicStyles:Stylesheets:Late={cdn.Url}/font.css"
        );
        Running[] both = [critical, plain];
        await CompareAsync("The `mvc` template", both, "/", 0.5, Measure.LargestPaint);
        await CompareAsync("With a bundle", both, "/?bundle", 0.5, Measure.LargestPaint);
        await CompareAsync("With a CDN and a font service", both, $"/?cdn={cdn.Url}", 0.5, Measure.LargestPaint);
        await CompareAsync("With 30 images", both, "/?images", 1.1, Measure.LargestPaint, Measure.Load);
        await CompareAsync(
            "SB Admin",
            both,
            $"/admin/index.page?cdn={cdn.Url}",
            1.1,
            Measure.LargestPaint,
            Measure.Load
        );
        await CompareAsync(
            "SB Admin, with `defer` as the log advises",
            both,
            $"/admin/deferred.page?cdn={cdn.Url}",
            1.1,
            Measure.LargestPaint,
            Measure.Load
        );

        Load[] data = [new(critical, "/admin/data.page?cdn="), new(plain, "/admin/data.page?cdn=")];
        Load.Compare(data);
        report.Add("A page with a megabyte in an inline script: requests", data[0].Rates, data[1].Rates, "/s");

        using var plainBlazor = await Running.StartAsync(blazor);
        using var criticalBlazor = await Running.StartAsync(blazor, "Site", Critical);
        await CompareAsync("Blazor's weather page", [criticalBlazor, plainBlazor], "/weather", 0.5, Measure.FirstPaint);
    }

    private static async Task<List<List<double[]>>> VisitAsync(IBrowser browser, Running[] sites, string path)
    {
        // A server's first answers are slow, and its downloads are made after them.
        for (var round = 0; round < 20; round++)
        {
            await Task.WhenAll([Task.Delay(50), .. sites.Select(site => site.Client.GetStringAsync(path))]);
        }

        var times = sites.Select(_ => new List<double[]>()).ToList();
        for (var round = 0; round < Rounds; round++)
        {
            foreach (var (site, seen) in sites.Zip(times))
            {
                await using var visitor = await browser.NewContextAsync();
                var page = await Painting.OpenOnSlowLinkAsync(visitor);
                await page.GotoAsync(site.Url + path);
                seen.Add(await page.EvaluateAsync<double[]>(ReadTimes));
            }
        }

        return times;
    }

    private static async Task NewAsync(Sites sites, string template, string lastCode)
    {
        await Templates.NewAsync(sites, template, template, lastCode);

        // As the manual advises. Both sides have it.
        sites.Edit(
            $"{template}/Program.cs",
            @"var app = builder\.Build\(\);",
            "builder.Services.AddResponseCompression();\n$0\napp.UseResponseCompression();"
        );
    }

    private static async Task<string> PublishMvcAsync(Sites sites)
    {
        await NewAsync(sites, "mvc", MoreCode);
        sites.AddPackage("mvc", "LigerShark.WebOptimizer.Core", "3.0.477");
        var bundle =
            $"builder.Services.AddWebOptimizer(assets => assets.AddCssBundle(\"/bundle.css\", \"{Bootstrap}\", \"css/site.css\"));";
        sites.Edit("mvc/Program.cs", "var app =", bundle + "\n$0");
        sites.Edit("mvc/Views/Shared/_Layout.cshtml", @"(\s*<link rel=""stylesheet"".*)+", "\n" + OtherLinks);
        sites.Edit("mvc/Views/Home/Index.cshtml", @"\z", MoreContent);

        var web = Path.Combine(sites.Folder, "mvc/wwwroot");
        await File.WriteAllBytesAsync($"{web}/photo.bmp", Photo());
        var modules = Path.Combine(await Peers.RestoreAsync(), "node_modules");
        var admin = $"{modules}/startbootstrap-sb-admin/dist";
        foreach (
            var file in Directory
                .GetFiles(admin, "*", SearchOption.AllDirectories)
                .Where(file => Path.GetExtension(file) is ".css" or ".js")
        )
        {
            sites.Write($"{web}/admin/{Path.GetRelativePath(admin, file)}", await File.ReadAllTextAsync(file));
        }

        foreach (var (name, file) in AdminLibraries)
        {
            sites.Write($"{web}/lib/{name}", await File.ReadAllTextAsync($"{modules}/{file}"));
        }

        var page = Regex.Replace(
            await File.ReadAllTextAsync($"{admin}/index.html"),
            @"https://[^""]*/([^""/]*\.(js|css))""",
            "{cdn}/lib/$1\""
        );
        page = page.Replace(" crossorigin=\"anonymous\"", "");
        sites.Write($"{web}/admin/index.html", page);
        sites.Write($"{web}/admin/deferred.html", page.Replace("/all.js\"", "/all.js\" defer"));
        var data = $"<p>Words</p><script>data = [{string.Join(',', Enumerable.Range(100_000, 150_000))}]</script>";
        sites.Write($"{web}/admin/data.html", Sites.Document(data, $"<link rel=\"stylesheet\" href=\"/{Bootstrap}\">"));
        return await Sites.PublishAsync(Path.Combine(sites.Folder, "mvc"));
    }

    // 23 kB of noise, since Chromium takes no picture with little detail for the largest paint.
    private static byte[] Photo()
    {
        var pixels = new byte[100 * 75 * 3];
        new Random(1).NextBytes(pixels);
        int[] header = [54 + pixels.Length, 0, 54, 40, 100, 75, 1 + (24 << 16), 0, pixels.Length, 0, 0, 0, 0];
        return [.. "BM"u8, .. header.SelectMany(BitConverter.GetBytes), .. pixels];
    }
}
