using System.Diagnostics.Metrics;
using StyleMiddleware.Caching;
using StyleMiddleware.LinkedCss;

namespace StyleMiddleware.Deferring;

/// <summary>What one app tells its operator. docs/performance.md lists the instruments.</summary>
internal sealed class Meters
{
    private static readonly KeyValuePair<string, object?>[] CauseTags =
    [
        .. Enum.GetNames<CauseKind>().Select(kind => KeyValuePair.Create("cause", (object?)kind.ToLowerInvariant())),
    ];

    private readonly Counter<long>? deferred;
    private readonly Counter<long>? blocking;

    /// <param name="factory">Null in an app that has no host, which then publishes nothing.</param>
    public Meters(IMeterFactory? factory)
    {
        var meter = factory?.Create("StyleMiddleware");
        deferred = meter?.CreateCounter<long>(
            "stylemiddleware.links.deferred",
            "{link}",
            "Links to stylesheets that were sent so that they do not block paint."
        );
        blocking = meter?.CreateCounter<long>(
            "stylemiddleware.links.blocking",
            "{link}",
            "Links to stylesheets that were left blocking, by cause."
        );
        meter?.CreateObservableCounter(
            "stylemiddleware.cache.misses",
            static () => Budgets.All.Select(cache => new Measurement<long>(cache.Misses, [new("cache", cache.Name)])),
            "{miss}",
            "Entries that the process had to make because a cache lacked them."
        );
    }

    public void CountDeferred(int links) => deferred?.Add(links);

    public void CountBlocking(CauseKind cause) => blocking?.Add(1, CauseTags[(int)cause]);
}
