using StyleMiddleware.Delivery;

namespace StyleMiddleware.Sites;

/// <summary>
/// An app's site, which is replaced whole when settings or code change. A request keeps the one it began with.
/// </summary>
internal sealed class CurrentSite(Site first)
{
    private volatile Site site = first;
    private volatile TaskCompletionSource replaced = NewSignal();

    public Site Site => site;

    /// <summary>Completes when <see cref="Site"/> is next replaced.</summary>
    public Task Replaced => replaced.Task;

    public void Replace(Site next)
    {
        site = next;
        Interlocked.Exchange(ref replaced, NewSignal()).SetResult();
    }

    private static TaskCompletionSource NewSignal() => new(TaskCreationOptions.RunContinuationsAsynchronously);
}
