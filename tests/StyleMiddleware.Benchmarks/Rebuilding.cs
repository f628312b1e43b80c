using System.Diagnostics;

namespace StyleMiddleware.Benchmarks;

/// <summary>Times whole Release builds of restored sites.</summary>
internal static class Rebuilding
{
    // The compiler server takes about as many builds to reach its speed.
    private const int WarmUps = 8;
    private const int Rounds = 9;

    public static async Task<double> TimeAsync(string site)
    {
        var watch = Stopwatch.StartNew();
        await Command.DotnetAsync(site, "build", "-c", "Release", "--no-restore", "--no-incremental");
        return watch.Elapsed.TotalMilliseconds;
    }

    public static async Task CompareAsync(Report report, string what, string ours, string twin, double? atMost = null)
    {
        List<double> styled = [];
        List<double> plain = [];
        for (var i = 0; i < WarmUps + Rounds; i++)
        {
            styled.Add(await TimeAsync(ours));
            plain.Add(await TimeAsync(twin));
        }

        report.Add(what, styled[WarmUps..], plain[WarmUps..], "ms", atMost: atMost);
    }
}
