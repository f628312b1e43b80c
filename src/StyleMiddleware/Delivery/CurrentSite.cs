using System.Runtime.CompilerServices;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace StyleMiddleware.Delivery;

/// <summary>An app's site, which is replaced whole when settings or code change. A request keeps the one it began with.</summary>
internal sealed class CurrentSite
{
    // The environment is the one object that an app's services and every request's services share.
    private static readonly ConditionalWeakTable<IHostEnvironment, CurrentSite> ByApp = [];

    private volatile Site site;
    private volatile TaskCompletionSource replaced = NewSignal();

    public CurrentSite(IHostEnvironment app, Site site)
    {
        this.site = site;
        ByApp.AddOrUpdate(app, this);
    }

    public Site Site => site;

    /// <summary>Completes when <see cref="Site"/> is next replaced.</summary>
    public Task Replaced => replaced.Task;

    /// <summary>The site of the app that some services belong to; null if it never called <c>UseAtomicStyles</c>.</summary>
    public static Site? Of(IServiceProvider services) =>
        services.GetService<IHostEnvironment>() is { } app && ByApp.TryGetValue(app, out var current)
            ? current.Site
            : null;

    public void Replace(Site next)
    {
        site = next;
        Interlocked.Exchange(ref replaced, NewSignal()).SetResult();
    }

    private static TaskCompletionSource NewSignal() => new(TaskCreationOptions.RunContinuationsAsynchronously);
}
