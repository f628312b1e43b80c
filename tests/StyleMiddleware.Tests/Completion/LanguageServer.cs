using System.Diagnostics;
using System.Text.Json;
using StreamJsonRpc;

namespace StyleMiddleware.Tests.Completion;

/// <summary>The real csharp-ls, opened on a folder and spoken to as an editor does.</summary>
internal sealed class LanguageServer : IDisposable
{
    private const string Manifest = ".config/dotnet-tools.json";

    private readonly Process process;
    private readonly JsonRpc rpc;

    private LanguageServer(string folder)
    {
        var start = new ProcessStartInfo("dotnet", ["tool", "run", "csharp-ls"])
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        // What 'dotnet test' sets for its own MSBuild would mislead another one.
        var inherited = start.Environment.Keys.Where(name =>
            name.StartsWith("MSBuild", StringComparison.OrdinalIgnoreCase)
        );
        inherited.ToList().ForEach(name => start.Environment.Remove(name));
        process = Process.Start(start);
        process.BeginErrorReadLine();

        var formatter = new SystemTextJsonFormatter();
        rpc = new JsonRpc(
            new HeaderDelimitedMessageHandler(
                process.StandardInput.BaseStream,
                process.StandardOutput.BaseStream,
                formatter
            )
        );
        rpc.StartListening();
    }

    public static async Task<LanguageServer> StartAsync(string folder)
    {
        Workshop.Write(folder, Manifest, File.ReadAllText(Repository.PathOf(Manifest)));
        using var probe = new Command(folder, "dotnet", ["tool", "run", "csharp-ls", "--", "--version"]);
        await probe.Process.WaitForExitAsync();
        Suite.Require(probe.Process.ExitCode == 0 ? "found" : null, "csharp-ls (dotnet tool restore)");

        var server = new LanguageServer(folder);
        var root = new Uri(folder).AbsoluteUri;
        await server.AskAsync(
            "initialize",
            new
            {
                processId = Environment.ProcessId,
                rootUri = root,
                capabilities = new { },
            }
        );
        await server.rpc.NotifyWithParameterObjectAsync("initialized", new { });
        return server;
    }

    public Task OpenAsync(string path)
    {
        var document = new
        {
            uri = new Uri(path).AbsoluteUri,
            languageId = "csharp",
            version = 1,
            text = File.ReadAllText(path),
        };
        return rpc.NotifyWithParameterObjectAsync("textDocument/didOpen", new { textDocument = document });
    }

    /// <summary>The items that are offered right after some text of a file.</summary>
    public async Task<List<JsonElement>> CompleteAsync(string path, string after)
    {
        var text = File.ReadAllText(path);
        Assert.Contains(after, text);
        var lines = text[..(text.IndexOf(after, StringComparison.Ordinal) + after.Length)].Split('\n');
        var position = new { line = lines.Length - 1, character = lines[^1].Length };
        var textDocument = new { uri = new Uri(path).AbsoluteUri };
        var list = await AskAsync("textDocument/completion", new { textDocument, position });
        return list.ValueKind == JsonValueKind.Object ? [.. list.GetProperty("items").EnumerateArray()] : [];
    }

    public void Dispose()
    {
        rpc.Dispose();
        process.Kill(entireProcessTree: true);
        process.Dispose();
    }

    private Task<JsonElement> AskAsync(string method, object parameters) =>
        rpc.InvokeWithParameterObjectAsync<JsonElement>(method, parameters).WaitAsync(TimeSpan.FromMinutes(5));
}
