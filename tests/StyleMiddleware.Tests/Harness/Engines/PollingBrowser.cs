using System.Text.Json;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;

namespace StyleMiddleware.Tests.Harness;

/// <summary>
/// A browser that needs no driver. Its one page keeps asking which stage to show, and shows it in a frame. Its server
/// is also its proxy, and forwards nothing, so the browser reaches loopback only.
/// </summary>
internal sealed class PollingBrowser : IAsyncDisposable
{
    private const string Page = """
        <!DOCTYPE html>
        <body>
        <script type="module">
          for (let shown = ''; ; await new Promise(resume => setTimeout(resume, 100))) {
            const url = await fetch('/stage').then(response => response.text(), () => shown);
            if (url === shown) continue;
            shown = url;
            document.body.innerHTML = url && `<iframe src="${url}" width="1280" height="720" frameborder="0"></iframe>`;
          }
        </script>
        """;

    private readonly DirectoryInfo home = Directory.CreateTempSubdirectory("style-browser-");
    private readonly SemaphoreSlim turn = new(1);
    private volatile string stageUrl = "";
    private int runs;
    private WebApplication app;
    private Command[] programs;

    /// <param name="launch">Given the page to open and a folder for its files, starts the browser.</param>
    public static async Task<PollingBrowser> StartAsync(Func<Uri, string, Task<Command[]>> launch)
    {
        var browser = new PollingBrowser();
        browser.app = await Loopback.StartAsync(browser.AnswerAsync);
        browser.programs = await launch(new Uri(browser.app.Urls.Single()), browser.home.FullName);
        return browser;
    }

    public async Task<JsonElement> RunAsync(Stage stage)
    {
        await turn.WaitAsync();
        try
        {
            // The number tells apart two stages that got the same port.
            stageUrl = $"{stage.Url}?{++runs}";
            return await ResultAsync(stage);
        }
        finally
        {
            stageUrl = "";
            turn.Release();
        }
    }

    public async ValueTask DisposeAsync()
    {
        Array.ForEach(programs, program => program.Dispose());
        await app.DisposeAsync();
        turn.Dispose();
        try
        {
            home.Delete(recursive: true);
        }
        catch (IOException)
        {
            // One of the browser's helpers was still writing. What is left is a temporary file.
        }
    }

    private async Task<JsonElement> ResultAsync(Stage stage)
    {
        var result = stage.ResultAsync();
        await Task.WhenAny([result, .. programs.Select(program => program.Process.WaitForExitAsync())]);
        var isSilent = !result.IsCompleted || result.Exception?.InnerException is TimeoutException;
        if (isSilent)
        {
            var output = string.Concat(programs.Select(program => program.Output));
            Assert.Fail($"The browser has ended, or does not answer. It printed:\n{output}");
        }

        return await result;
    }

    private Task AnswerAsync(HttpContext context)
    {
        if (context.Request.Host.Host != "127.0.0.1")
        {
            context.Response.StatusCode = StatusCodes.Status403Forbidden;
            return Task.CompletedTask;
        }

        return context.Request.Path == "/stage"
            ? context.SendAsync("text/plain", stageUrl)
            : context.SendAsync("text/html", Page);
    }
}
