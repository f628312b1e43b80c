using System.Text.Json;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Extensions;

namespace StyleMiddleware.Tests.Harness;

/// <summary>
/// The server for one run of a script. It gives the script a page, takes its result, and passes every other request
/// on to the site under test, so that the script may look inside that site's pages.
/// </summary>
internal sealed class Stage(string function, object argument, string site) : IAsyncDisposable
{
    private const string Page = """<!DOCTYPE html><html lang="en"><body><script src="/_stage/run.js"></script>""";

    private static readonly string Script = File.ReadAllText(
        Repository.PathOf("tests/StyleMiddleware.Tests/Harness/Engines/stage.js")
    );

    private static readonly HttpClient Client = new(
        new HttpClientHandler { AllowAutoRedirect = false, UseCookies = false }
    );

    private readonly TaskCompletionSource<Outcome> outcome = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private WebApplication app;

    public string Url => app.Urls.Single() + "/_stage/";

    public static async Task<Stage> StartAsync(string function, object argument, string site)
    {
        var stage = new Stage(function, argument, site);
        stage.app = await Loopback.StartAsync(stage.AnswerAsync);
        return stage;
    }

    /// <exception cref="TimeoutException">The browser never answered.</exception>
    public async Task<JsonElement> ResultAsync()
    {
        var (value, error) = await outcome.Task.WaitAsync(TimeSpan.FromMinutes(5));
        return error is null ? value : throw new InvalidOperationException($"The script failed: {error}");
    }

    public void Fail(string why) => outcome.TrySetResult(new Outcome(default, why));

    public ValueTask DisposeAsync() => app.DisposeAsync();

    private Task AnswerAsync(HttpContext context) =>
        context.Request.Path.Value switch
        {
            "/_stage/" => context.SendAsync("text/html", Page),
            "/_stage/empty" => context.SendAsync("text/html", "<!DOCTYPE html>"),
            "/_stage/run.js" => context.SendAsync("text/javascript", Script),
            "/_stage/job" => context.Response.WriteAsJsonAsync(new { function, argument }),
            "/_stage/outcome" => TakeOutcomeAsync(context.Request),
            _ => ForwardAsync(context.Request, context.Response),
        };

    private async Task TakeOutcomeAsync(HttpRequest request) =>
        outcome.TrySetResult(await JsonSerializer.DeserializeAsync<Outcome>(request.Body, JsonSerializerOptions.Web));

    private async Task ForwardAsync(HttpRequest request, HttpResponse response)
    {
        if (site is null)
        {
            response.StatusCode = StatusCodes.Status404NotFound;
            return;
        }

        using var message = new HttpRequestMessage(
            new HttpMethod(request.Method),
            site + request.GetEncodedPathAndQuery()
        );
        message.Content = request.ContentLength > 0 ? new StreamContent(request.Body) : null;
        foreach (var (name, values) in request.Headers)
        {
            if (!message.Headers.TryAddWithoutValidation(name, values.AsEnumerable()))
            {
                message.Content?.Headers.TryAddWithoutValidation(name, values.AsEnumerable());
            }
        }

        using var answer = await Client.SendAsync(message, HttpCompletionOption.ResponseHeadersRead);
        response.StatusCode = (int)answer.StatusCode;
        foreach (var (name, values) in answer.Headers.NonValidated.Concat(answer.Content.Headers.NonValidated))
        {
            response.Headers[name] = values.ToArray();
        }

        response.Headers.Remove("Transfer-Encoding");
        await answer.Content.CopyToAsync(response.Body);
    }

    private sealed record Outcome(JsonElement Value, string Error);
}
