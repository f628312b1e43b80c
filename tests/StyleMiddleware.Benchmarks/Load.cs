namespace StyleMiddleware.Benchmarks;

/// <summary>What one address did under wrk: requests a second in each round, and bytes allocated for each.</summary>
internal sealed class Load(Running site, string path, int connections = 16)
{
    /// <summary>What a site's Program.cs needs to be put under load.</summary>
    public const string Endpoint =
        """app.MapGet("/compiled", () => System.Runtime.JitInfo.GetCompiledMethodCount());""";

    private const int Rounds = 7;

    public List<double> Rates { get; } = [];

    private int Connections => connections;

    private string Url => site.Url + path;

    /// <summary>
    /// A shared machine's speed can change by a third from one second to the next, so within each round the loads take
    /// short turns.
    /// </summary>
    public static void Compare(params Load[] loads)
    {
        foreach (var load in loads)
        {
            load.WarmAsync().Wait();
        }

        for (var round = 0; round < Rounds; round++)
        {
            RunRound(round % 2 == 0 ? loads : [.. Enumerable.Reverse(loads)]);
        }
    }

    /// <summary>Bytes for each request. Now and then a count is far too high, with or without us.</summary>
    public async Task<double> AllocatedAsync() => Math.Min(await WeighAsync(), await WeighAsync());

    private static void RunRound(Load[] loads)
    {
        var runs = loads.Select(load => new Wrk(load.Url, seconds: loads.Length, load.Connections)).ToList();
        try
        {
            while (runs.FindAll(run => !run.HasEnded) is [_, ..] waiting)
            {
                waiting.ForEach(run => run.TakeTurn());
            }

            foreach (var (load, run) in loads.Zip(runs))
            {
                load.Rates.Add(run.Rate);
            }
        }
        finally
        {
            runs.ForEach(run => run.Dispose());
        }
    }

    // Until then the compiler takes a share of the machine, and more of it from the side that has more code.
    private async Task WarmAsync()
    {
        const int FewMethods = 5;
        for (var (quiet, round) = (0, 0); quiet < 2 && round < 60; round++)
        {
            var before = await site.NumberAsync("/compiled");

            // One connection leaves a core to the compiler.
            Wrk.Run(Url, seconds: 1, connections: round < 2 ? connections : 1);
            quiet = await site.NumberAsync("/compiled") - before <= FewMethods ? quiet + 1 : 0;
        }
    }

    private async Task<double> WeighAsync()
    {
        var before = await site.NumberAsync("/allocated");
        var requests = Wrk.Run(Url, seconds: 1);
        return (await site.NumberAsync("/allocated") - before) / requests;
    }
}
