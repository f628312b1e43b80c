using System.Buffers;
using System.Collections.Concurrent;
using System.Text;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using StyleMiddleware.Responses;

namespace StyleMiddleware.Tests.Responses;

/// <summary>The layer alone, with Kestrel's own body as the oracle.</summary>
public class EditedBodyTests
{
    private const int Seeds = 250;

    private static readonly string SomeFile = Repository.PathOf("LICENSE");

    [Theory]
    [InlineData(nameof(BodyState.Passing))]
    [InlineData(nameof(BodyState.Streaming))]
    [InlineData(nameof(BodyState.Holding))]
    public async Task Without_an_edit_any_sequence_of_calls_gives_what_the_server_s_own_body_does(string name)
    {
        var state = Enum.Parse<BodyState>(name);
        var traces = new ConcurrentDictionary<string, TaskCompletionSource<string>>();
        TaskCompletionSource<string> TraceOf(string path) => traces.GetOrAdd(path, _ => new());
        await using var server = await Loopback.StartAsync(async context =>
        {
            var parts = context.Request.Path.Value.Split('/');
            var trace = new StringBuilder();
            Task Endpoint(HttpContext inner) => CallAsync(inner, int.Parse(parts[2], null), state, trace);
            try
            {
                await (
                    parts[1] == "ours" ? EditedBody.RunAsync(context, Endpoint, new Editor(state)) : Endpoint(context)
                );
                trace.Append(state == BodyState.Holding || context.Response.HasStarted);
            }
            finally
            {
                TraceOf(context.Request.Path).SetResult(trace.ToString());
            }
        });
        using var client = new HttpClient { BaseAddress = new Uri(server.Urls.Single()) };
        async Task<string[]> SeenAsync(string path)
        {
            using var response = await client.GetAsync(path);
            response.Headers.Date = null;
            var headers = $"{response.StatusCode} {response.Headers} {response.Content.Headers}";
            return [await TraceOf(path).Task, headers, await response.Content.ReadAsStringAsync()];
        }

        for (var seed = 0; seed < Seeds; seed++)
        {
            Assert.Equal(await SeenAsync($"/plain/{seed}"), await SeenAsync($"/ours/{seed}"));
        }
    }

    [Fact]
    public async Task An_editor_hears_of_each_flush_and_its_bytes_go_where_it_puts_them()
    {
        var context = new DefaultHttpContext { Response = { Body = new MemoryStream() } };
        static async Task Endpoint(HttpContext context)
        {
            context.Response.BodyWriter.Write("a"u8);
            await context.Response.Body.FlushAsync();
            context.Response.BodyWriter.Write("b"u8);
            await context.Response.Body.WriteAsync("c"u8.ToArray());
        }

        await EditedBody.RunAsync(context, Endpoint, new Editor(BodyState.Holding) { Marks = true });
        Assert.Equal("[a]|bc.", Encoding.ASCII.GetString(((MemoryStream)context.Response.Body).ToArray()));
    }

    [Fact]
    public async Task A_response_that_would_pass_the_budget_streams_instead()
    {
        var sent = new MemoryStream();
        var context = new DefaultHttpContext { Response = { Body = sent } };
        var written = 0;
        async Task Endpoint(HttpContext context)
        {
            for (
                var part = new byte[1 << 20];
                sent.Length == 0 && written < 2 * HeldBytes.Budget;
                written += part.Length
            )
            {
                await context.Response.Body.WriteAsync(part);
            }
        }

        await EditedBody.RunAsync(context, Endpoint, new Editor(BodyState.Holding));
        Assert.InRange(written, 1, HeldBytes.Budget + (1 << 20));
        Assert.Equal(written, sent.Length);
    }

    private static async Task CallAsync(HttpContext context, int seed, BodyState state, StringBuilder trace)
    {
        var random = new Random(seed);
        var response = context.Response;
        var body = context.Features.GetRequiredFeature<IHttpResponseBodyFeature>();
        context.Features.GetRequiredFeature<IHttpBodyControlFeature>().AllowSynchronousIO = true;
        response.OnStarting(() =>
            Task.FromResult(response.Headers["X-Started"] = "once" + response.Headers["X-Started"])
        );
        int[] sizes = [0, 1, 7, 300, 16_384, 70_000];
        for (var calls = random.Next(9); calls > 0; calls--)
        {
            var bytes = Enumerable.Repeat((byte)('a' + calls), sizes[random.Next(sizes.Length)]).ToArray();
            var call = random.Next(calls == 1 ? 14 : 12);
            await (
                call switch
                {
                    0 or 1 => Do(() => body.Writer.Write(bytes)),
                    2 => body.Stream.WriteAsync(bytes).AsTask(),
                    3 => Do(() => body.Stream.Write(bytes)),
                    4 => body.Writer.WriteAsync(bytes).AsTask(),
                    5 => body.StartAsync(),
                    6 => body.SendFileAsync(SomeFile, 3, 20),
                    7 => Do(body.DisableBuffering),
                    8 => response.WriteAsync("é" + calls),
                    9 => body.Stream.FlushAsync(),
                    10 => body.Writer.FlushAsync().AsTask(),
                    11 => Do(body.Stream.Flush),
                    12 => body.CompleteAsync(),
                    _ => body.Writer.CompleteAsync().AsTask(),
                }
            );

            // A body that is held has not started, which is what holding is for. A flush ends that.
            trace.Append(call).Append(state != BodyState.Holding || call >= 8 ? response.HasStarted : "").Append(' ');
        }
    }

    private static Task Do(Action action)
    {
        action();
        return Task.CompletedTask;
    }

    private sealed class Editor(BodyState state) : IBodyEditor
    {
        public bool Marks { get; init; }

        public bool MayEdit => true;

        public BodyState Begin(ReadOnlySpan<byte> first, bool mayHold) =>
            state == BodyState.Holding && !mayHold ? BodyState.Streaming : state;

        public ReadOnlyMemory<byte> Edit(ReadOnlyMemory<byte> bytes, bool isAfterFlush) =>
            Marks && isAfterFlush ? (byte[])[(byte)'|', .. bytes.Span] : bytes;

        public bool KeepsHolding(HeldBytes held, BodyEvent what) => what == BodyEvent.Write;

        public async ValueTask ReleaseAsync(HeldBytes held, Func<Task> startResponse)
        {
            await startResponse();
            held.Replace(..0, Marks ? "["u8 : []);
            held.Append(Marks ? "]"u8 : []);
        }

        public ReadOnlyMemory<byte> End() => Marks ? "."u8.ToArray() : [];
    }
}
