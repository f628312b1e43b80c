using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text.RegularExpressions;

namespace StyleMiddleware.Benchmarks;

/// <summary>One run of wrk, which can take turns with others.</summary>
internal sealed class Wrk(string url, int seconds, int connections = 16) : IDisposable
{
    private static readonly TimeSpan Turn = TimeSpan.FromMilliseconds(50);

    // Those of a visitor who arrives.
    private static readonly string[] Headers = ["Accept-Encoding: gzip, br", "Upgrade-Insecure-Requests: 1"];

    private readonly Stopwatch running = new();
    private Command command;

    public bool HasEnded { get; private set; }

    public double Requests { get; private set; }

    /// <summary>Requests for each second of its own turns.</summary>
    public double Rate => Requests / running.Elapsed.TotalSeconds;

    private static int Stop => OperatingSystem.IsMacOS() ? 17 : 19;

    private static int Continue => OperatingSystem.IsMacOS() ? 19 : 18;

    /// <summary>Runs alone to its end, and gives the number of requests.</summary>
    public static double Run(string url, int seconds, int connections = 16)
    {
        using var wrk = new Wrk(url, seconds, connections);
        wrk.RunFor(Timeout.InfiniteTimeSpan);
        return wrk.Requests;
    }

    public void TakeTurn() => RunFor(Turn);

    public void Dispose() => command?.Dispose();

    [DllImport("libc", EntryPoint = "kill")]
    private static extern int Signal(int process, int signal);

    private void RunFor(TimeSpan time)
    {
        string[] headers = [.. Headers.SelectMany(header => new[] { "-H", header })];
        command ??= new Command(".", "wrk", ["-t1", $"-c{connections}", $"-d{seconds}s", .. headers, url]);

        running.Start();
        _ = Signal(command.Process.Id, Continue);
        HasEnded = command.Process.WaitForExit(time);
        if (!HasEnded)
        {
            _ = Signal(command.Process.Id, Stop);
        }

        running.Stop();
        if (HasEnded)
        {
            Requests = ReadRequests();
        }
    }

    private double ReadRequests()
    {
        // Only this form waits for the last of the output.
        command.Process.WaitForExit();
        var count = Regex.Match(command.Output, @"(\d+) requests in");
        return count.Success && !command.Output.Contains("Non-2xx")
            ? double.Parse(count.Groups[1].Value, null)
            : throw new InvalidOperationException(command.Output);
    }
}
