using StyleMiddleware.LinkedCss;

namespace StyleMiddleware.Fetching;

/// <summary>A file, or else why its link has to block. That can hold for every request, so it is no exception.</summary>
internal readonly record struct Fetched(ParsedFile? File, Cause? Cause);

/// <summary>What one URL last gave, and when to ask it again. It is asked once, however many pages wait.</summary>
internal sealed class StoredFile(FileStore store)
{
    private static readonly TimeSpan LongestRequest = TimeSpan.FromSeconds(10);
    private static readonly TimeSpan LongestLifetime = TimeSpan.FromHours(1);
    private static readonly TimeSpan AfterFailure = TimeSpan.FromSeconds(10);
    private static readonly Cause OnItsWay = new(CauseKind.Fetching, "it is still being fetched", Fix: null);

    private readonly Lock asking = new();
    private Task answered = Task.CompletedTask;
    private Task loaded = Task.CompletedTask;
    private Cause? cause;
    private FileVersion? version;
    private long askedAt;
    private long expiresAt;

    public ParsedFile? Parsed { get; set; }

    public long LastUse { get; set; } = Environment.TickCount64;

    /// <param name="fileVersion">Differs once the file behind the URL has changed.</param>
    /// <param name="fetch">Asks for it. This runs apart from the page's request.</param>
    /// <param name="patience">For how long after asking a page may wait. With none, it gets what was there before.</param>
    public async ValueTask<Fetched> GetAsync(
        FileVersion? fileVersion,
        Func<CancellationToken, Task<CssResponse>> fetch,
        TimeSpan patience
    )
    {
        lock (asking)
        {
            var hasChanged = fileVersion != version;
            if (loaded.IsCompleted && (hasChanged || Environment.TickCount64 >= expiresAt))
            {
                (version, cause) = (fileVersion, hasChanged ? null : cause);
                Ask(fetch);
            }
        }

        // No page waits for a second try at what has failed.
        if (!loaded.IsCompleted && cause is null && patience > TimeSpan.Zero)
        {
            var left = Math.Max(0, askedAt + patience.TotalMilliseconds - Environment.TickCount64);
            await answered
                .WaitAsync(TimeSpan.FromMilliseconds(left))
                .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            if (!answered.IsCompleted)
            {
                return new(null, OnItsWay);
            }

            await loaded;
        }

        return Parsed is { } parsed ? new(parsed, null) : new(null, cause ?? OnItsWay);
    }

    private static Cause CauseOf(Exception exception) =>
        exception switch
        {
            UnusableFileException unusable => unusable.Cause,
            OperationCanceledException => Cause.OfFile(
                $"takes more than {LongestRequest.TotalSeconds} seconds to fetch"
            ),
            _ => Cause.OfFile($"failed with {exception.GetType().Name}", "It will be tried again."),
        };

    // With the page's context, the request would clear its HttpContextAccessor, and tell its collector of styles.
    private void Ask(Func<CancellationToken, Task<CssResponse>> fetch)
    {
        var answer = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        (askedAt, answered) = (Environment.TickCount64, answer.Task);
        using var apart = ExecutionContext.SuppressFlow();
        loaded = Task.Run(() => LoadAsync(fetch, answer));
    }

    private async Task LoadAsync(Func<CancellationToken, Task<CssResponse>> fetch, TaskCompletionSource answer)
    {
        var lifetime = AfterFailure;
        try
        {
            using var limit = new CancellationTokenSource(LongestRequest);
            var css = await Task.Run(() => fetch(limit.Token)).WaitAsync(limit.Token);
            answer.SetResult();
            if (!css.IsForEveryone)
            {
                throw new UnusableFileException(
                    "may differ between visitors, by its Cache-Control or Vary",
                    "Send it as public, or add it to Stylesheets:Late or Stylesheets:Except."
                );
            }

            // One that must always be asked for again is kept a moment, so that asking takes a twentieth of the time.
            var least = TimeSpan.FromMilliseconds(Math.Max(1000, 20 * (Environment.TickCount64 - askedAt)));
            store.Fill(this, css);
            lifetime = TimeSpan.FromTicks(Math.Clamp(css.Lifetime.Ticks, least.Ticks, LongestLifetime.Ticks));
            cause = null;
        }
        catch (Exception exception)
        {
            (cause, Parsed) = (CauseOf(exception), null);
        }

        expiresAt = Environment.TickCount64 + (long)lifetime.TotalMilliseconds;
        answer.TrySetResult();
    }
}
