namespace StyleMiddleware.Benchmarks;

internal sealed class Report
{
    private readonly List<string> rows = ["| what | ours | against | ratio | target |", "|---|---|---|---|---|"];

    public static double Median(IEnumerable<double> values) =>
        values.Order().ToList() is var sorted ? (sorted[(sorted.Count - 1) / 2] + sorted[sorted.Count / 2]) / 2 : 0;

    /// <param name="ratio">The median of paired rounds, where there are rounds.</param>
    public void Add(
        string what,
        double ours,
        double against,
        string unit,
        double? atLeast = null,
        double? atMost = null,
        double? ratio = null
    )
    {
        ratio ??= ours / against;
        var target =
            atLeast is null && atMost is null
                ? ""
                : $"{(atLeast is null ? $"≤ {atMost}" : $"≥ {atLeast}")}×{(ratio < atLeast || ratio > atMost ? " MISSED" : "")}";
        rows.Add($"| {what} | {ours:N0} {unit} | {against:N0} {unit} | {ratio:0.00}× | {target} |");
        Console.Error.WriteLine(rows[^1]);
    }

    public void Add(
        string what,
        IReadOnlyList<double> ours,
        IReadOnlyList<double> against,
        string unit,
        double? atLeast = null,
        double? atMost = null
    ) => Add(what, Median(ours), Median(against), unit, atLeast, atMost, Median(ours.Zip(against, (a, b) => a / b)));

    public override string ToString() => string.Join('\n', rows);
}
