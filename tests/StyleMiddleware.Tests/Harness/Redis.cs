namespace StyleMiddleware.Tests.Harness;

/// <summary>An empty Redis on loopback, which stores nothing on disk.</summary>
internal sealed class Redis(Command server, int port) : IDisposable
{
    /// <summary>What tells a test site to use it.</summary>
    public string Setting => $"Redis=127.0.0.1:{port}";

    public static async Task<Redis> StartAsync()
    {
        var program = Suite.Require(Command.Find("redis-server"), "Redis");
        var port = Command.FreePort();
        var server = new Command(
            Path.GetTempPath(),
            program,
            ["--port", $"{port}", "--bind", "127.0.0.1", "--save", ""]
        );
        return new Redis(await server.ListeningAsync(port), port);
    }

    public void Dispose() => server.Dispose();
}
