namespace StyleMiddleware.Benchmarks;

internal sealed class Report
{
    private readonly List<string> rows = ["| what | ours | against | ratio | target |", "|---|---|---|---|---|"];

    public static double Median(IEnumerable<double> values) =>
        values.Order().ToList() is var sorted ? (sorted[(sorted.Count - 1) / 2] + sorted[sorted.Count / 2]) / 2 : 0;

    public void Add(
        string what,
        double ours,
        double against,
        string unit,
        double? atLeast = null,
        double? atMost = null
    )
    {
        var ratio = ours / against;
        var target =
            atLeast is null && atMost is null
                ? ""
                : $"{(atLeast is null ? $"≤ {atMost}" : $"≥ {atLeast}")}×{(ratio < atLeast || ratio > atMost ? " MISSED" : "")}";
        rows.Add($"| {what} | {ours:N0} {unit} | {against:N0} {unit} | {ratio:0.00#}× | {target} |");
        Console.Error.WriteLine(rows[^1]);
    }

    /// <summary>Gives the round whose ratio is the median, so that a row agrees with its own two numbers.</summary>
    public void Add(
        string what,
        IReadOnlyList<double> ours,
        IReadOnlyList<double> against,
        string unit,
        double? atLeast = null,
        double? atMost = null
    )
    {
        var rounds = ours.Zip(against).OrderBy(round => round.First / round.Second).ToList();
        var middle = rounds[(rounds.Count - 1) / 2];
        Add(what, middle.First, middle.Second, unit, atLeast, atMost);
    }

    public override string ToString() => string.Join('\n', rows);
}
