using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Text;

namespace StyleMiddleware.Testing;

/// <summary>A program that is running, with what it has printed. Disposing it ends it and its children.</summary>
internal sealed class Command : IDisposable
{
    private readonly Process process;
    private readonly StringBuilder output = new();

    public Command(
        string folder,
        string program,
        IEnumerable<string> arguments,
        params (string Name, string Value)[] environment
    )
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            RedirectStandardInput = true,
        };

        // What 'dotnet test' sets for its own MSBuild would mislead another one.
        foreach (
            var name in start
                .Environment.Keys.Where(name => name.StartsWith("MSBuild", StringComparison.OrdinalIgnoreCase))
                .ToList()
        )
        {
            start.Environment.Remove(name);
        }

        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        foreach (var (name, value) in environment)
        {
            start.Environment[name] = value;
        }

        process = Process.Start(start);
        process.OutputDataReceived += Append;
        process.ErrorDataReceived += Append;
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
    }

    public Process Process => process;

    public string Output
    {
        get
        {
            lock (output)
            {
                return output.ToString();
            }
        }
    }

    /// <summary>Runs a program to its end and gives what it printed. Throws unless it ends as expected.</summary>
    public static async Task<string> RunAsync(string folder, string program, string[] arguments, bool succeeds = true)
    {
        using var command = new Command(folder, program, arguments);
        using var timeout = new CancellationTokenSource(TimeSpan.FromMinutes(10));
        await command.process.WaitForExitAsync(timeout.Token);
        return command.process.ExitCode == 0 == succeeds
            ? command.Output
            : throw new InvalidOperationException(
                $"{program} {string.Join(' ', arguments)} ended with {command.process.ExitCode}:\n{command.Output}"
            );
    }

    public static Task<string> DotnetAsync(string folder, params string[] arguments) =>
        RunAsync(folder, "dotnet", arguments);

    /// <summary>The path of the first of the programs that is installed.</summary>
    public static string Find(params string[] names) =>
        names
            .SelectMany(
                name => Environment.GetEnvironmentVariable("PATH").Split(Path.PathSeparator).Append("/usr/sbin"),
                (name, folder) => Path.Combine(folder, name)
            )
            .SelectMany(path => new[] { path, path + ".exe" })
            .FirstOrDefault(File.Exists);

    public static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }

    public async Task<Command> ListeningAsync(int port)
    {
        for (
            var waited = Stopwatch.StartNew();
            !process.HasExited && waited.Elapsed.TotalMinutes < 4;
            await Task.Delay(10)
        )
        {
            try
            {
                using var client = new TcpClient();
                await client.ConnectAsync(IPAddress.Loopback, port);
                return this;
            }
            catch (SocketException)
            {
                // Not yet.
            }
        }

        Dispose();
        throw new InvalidOperationException($"Nothing listens on port {port}:\n{Output}");
    }

    public void Dispose()
    {
        process.Kill(entireProcessTree: true);
        process.WaitForExit(TimeSpan.FromSeconds(10));
    }

    private void Append(object sender, DataReceivedEventArgs line)
    {
        lock (output)
        {
            output.AppendLine(line.Data);
        }
    }
}
