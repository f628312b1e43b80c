namespace StyleMiddleware.Benchmarks;

/// <summary>What one address did under wrk: requests a second in each round, and bytes allocated for each.</summary>
internal sealed class Load(Running site, string path)
{
    private const int Rounds = 7;

    public List<double> Rates { get; } = [];

    private string Url => site.Url + path;

    /// <summary>
    /// A shared machine's speed can change by a third from one second to the next, so within each round the loads take
    /// short turns.
    /// </summary>
    public static void Compare(params Load[] loads)
    {
        foreach (var load in loads)
        {
            // One connection leaves a core to the compiler.
            Wrk.Run(load.Url, seconds: 3, connections: 1);
        }

        for (var round = 0; round < Rounds; round++)
        {
            RunRound(round % 2 == 0 ? loads : [.. Enumerable.Reverse(loads)]);
        }
    }

    /// <summary>Gives a new server the time to compile the framework's code with optimizations.</summary>
    public static void Warm(Running site, string path) => Wrk.Run(site.Url + path, seconds: 10, connections: 1);

    /// <summary>Bytes for each request. Now and then a count is far too high, with or without us.</summary>
    public async Task<double> AllocatedAsync() => Math.Min(await WeighAsync(), await WeighAsync());

    private static void RunRound(Load[] loads)
    {
        var runs = loads.Select(load => new Wrk(load.Url, seconds: loads.Length)).ToList();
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

    private async Task<double> WeighAsync()
    {
        var before = await site.NumberAsync("/allocated");
        var requests = Wrk.Run(Url, seconds: 1);
        return (await site.NumberAsync("/allocated") - before) / requests;
    }
}
