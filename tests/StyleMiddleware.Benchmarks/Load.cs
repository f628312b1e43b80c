using System.Text.RegularExpressions;

namespace StyleMiddleware.Benchmarks;

/// <summary>What one address did under wrk, in each round: requests a second, and bytes allocated for each.</summary>
internal sealed class Load(Running site, string path)
{
    private const int Rounds = 11;
    private const int WarmUpSeconds = 3;

    // Those of a visitor who arrives.
    private static readonly string[] Headers = ["Accept-Encoding: gzip, br", "Upgrade-Insecure-Requests: 1"];

    public List<double> Rates { get; } = [];

    public List<double> Bytes { get; } = [];

    /// <summary>
    /// Turns to each in every round, forth and back, so that a drift in the machine's speed reaches all.
    /// </summary>
    public static async Task CompareAsync(params Load[] loads)
    {
        foreach (var load in loads)
        {
            await load.WrkAsync(WarmUpSeconds);
        }

        for (var round = 0; round < Rounds; round++)
        {
            foreach (var load in round % 2 == 0 ? loads : Enumerable.Reverse(loads))
            {
                await load.RunRoundAsync();
            }
        }
    }

    /// <summary>Gives a new server the time to compile the framework's code with optimizations.</summary>
    public static Task WarmAsync(Running site, string path) => new Load(site, path).WrkAsync(seconds: 10);

    private static double Read(string output, string pattern) =>
        double.Parse(Regex.Match(output, pattern).Groups[1].Value, null);

    private async Task RunRoundAsync()
    {
        var before = await site.NumberAsync("/allocated");
        var output = await WrkAsync(seconds: 1);
        Rates.Add(Read(output, @"Requests/sec:\s+([\d.]+)"));
        Bytes.Add((await site.NumberAsync("/allocated") - before) / Read(output, @"(\d+) requests in"));
    }

    private async Task<string> WrkAsync(int seconds)
    {
        string[] arguments =
        [
            "-t1",
            "-c16",
            $"-d{seconds}s",
            .. Headers.SelectMany(header => new[] { "-H", header }),
            site.Url + path,
        ];
        var output = await Command.RunAsync(".", "wrk", arguments);
        return output.Contains("Non-2xx") ? throw new InvalidOperationException(output) : output;
    }
}
