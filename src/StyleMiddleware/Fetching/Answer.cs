using Microsoft.AspNetCore.Http.Features;
using StyleMiddleware.LinkedCss;
using StyleMiddleware.Responses;

namespace StyleMiddleware.Fetching;

/// <summary>The response to a request that the app is given in process. It runs the callbacks that a server would.</summary>
internal sealed class Answer : HttpResponseFeature, IDisposable
{
    private readonly Stack<Func<Task>> starting = [];
    private readonly Stack<Func<Task>> completed = [];
    private readonly MemoryStream bytes = new();
    private bool hasStarted;
    private bool isTooLarge;

    public override bool HasStarted => hasStarted;

    public Stream Content => field ??= new Sink(this);

    public override void OnStarting(Func<object, Task> callback, object state) => starting.Push(() => callback(state));

    public override void OnCompleted(Func<object, Task> callback, object state) =>
        completed.Push(() => callback(state));

    public async Task StartAsync()
    {
        await RunAsync(starting);
        hasStarted = true;
    }

    public Task CompleteAsync() => RunAsync(completed);

    /// <exception cref="UnusableFileException">It is no stylesheet.</exception>
    public CssResponse ToCss() =>
        CssResponse.Expect(StatusCode, name => Headers[name].ToString()) with
        {
            Bytes = isTooLarge ? throw CssResponse.TooLarge() : bytes.ToArray(),
        };

    public void Dispose() => bytes.Dispose();

    private static async Task RunAsync(Stack<Func<Task>> callbacks)
    {
        while (callbacks.TryPop(out var callback))
        {
            await callback();
        }
    }

    private sealed class Sink(Answer answer) : WriteOnlyStream
    {
        // An exception here would be logged as the app's own, so what is too much is only dropped.
        public override async ValueTask WriteAsync(
            ReadOnlyMemory<byte> buffer,
            CancellationToken cancellationToken = default
        )
        {
            await answer.StartAsync();
            answer.isTooLarge |= answer.bytes.Length + buffer.Length > CssResponse.MostBytes;
            answer.bytes.Write(answer.isTooLarge ? [] : buffer.Span);
        }

        public override void Write(byte[] buffer, int offset, int count) =>
            WriteAsync(buffer.AsMemory(offset, count)).Wait();

        public override Task FlushAsync(CancellationToken cancellationToken) => answer.StartAsync();

        public override void Flush() => answer.StartAsync().GetAwaiter().GetResult();
    }
}
