using System.Collections.Concurrent;
using System.Diagnostics.Metrics;
using Microsoft.Extensions.DependencyInjection;
using StyleMiddleware.Caching;
using StyleMiddleware.LinkedCss;
using static StyleMiddleware.Tests.Stylesheets.OwnSite;

namespace StyleMiddleware.Tests.Stylesheets;

public class MeterTests
{
    [Fact]
    public async Task Each_link_of_each_response_is_counted_once_and_so_is_each_miss()
    {
        var links = Link("a.css") + Link("b.css");
        var folder = Folder(
            ("page.html", Page(links + Link("https://cdn.invalid/c.css") + Link("gone.css"), "<p>x</p>")),
            ("script.html", Page(links + "<script src=a.js></script>", "<p>x</p>")),
            ("meta.html", Page("<meta http-equiv=content-security-policy content=''>" + links, "<p>x</p>")),
            ("a.css", "p{top:0}"),
            ("b.css", "p{left:0}")
        );
        IMeterFactory app = null;
        await using var server = await StartAsync(
            folder,
            own => app = own.Services.GetService<IMeterFactory>(),
            Critical
        );

        var sums = new ConcurrentDictionary<string, long>();
        using var listener = new MeterListener();
        listener.InstrumentPublished = (instrument, _) =>
        {
            if (instrument.Meter.Scope == app && instrument.Meter.Name == "StyleMiddleware")
            {
                listener.EnableMeasurementEvents(instrument);
            }
        };
        listener.SetMeasurementEventCallback<long>(
            (instrument, value, tags, _) =>
                sums.AddOrUpdate(
                    instrument.Name + (tags is [var tag] ? $" {tag.Key}={tag.Value}" : ""),
                    value,
                    (_, sum) => sum + value
                )
        );
        listener.Start();
        foreach (var page in new[] { "page", "page", "script", "meta" })
        {
            await server.HtmlAsync($"/{page}.html");
        }

        Assert.Equal(
            [
                "stylemiddleware.links.blocking cause=file: 2",
                "stylemiddleware.links.blocking cause=policy: 2",
                "stylemiddleware.links.blocking cause=remote: 2",
                "stylemiddleware.links.blocking cause=script: 2",
                "stylemiddleware.links.deferred: 4",
            ],
            sums.Select(sum => $"{sum.Key}: {sum.Value}").Order()
        );

        // Other tests share the process's caches.
        listener.RecordObservableInstruments();
        Assert.InRange(sums["stylemiddleware.cache.misses cache=stylesheets"], 2, long.MaxValue);
        Assert.InRange(sums["stylemiddleware.cache.misses cache=site"], 1, long.MaxValue);
    }

    [Fact]
    public void A_hit_is_no_miss_in_either_generation()
    {
        var budget = new Budget("test", bytes: 2000);
        var cache = new BoundedCache<int, string>(budget);
        cache.Add(1, "old", size: 600);
        cache.Add(2, "new", size: 600);
        Assert.Equal((1, "new", "old"), (cache.Generation, cache.Find(2), cache.Find(1)));
        Assert.Equal(2, budget.Misses);
    }

    [Fact]
    public void The_manual_lists_each_cause_and_each_cache()
    {
        var manual = File.ReadAllText(Repository.PathOf("docs/performance.md"));
        var causes = Enum.GetNames<CauseKind>().Select(kind => kind.ToLowerInvariant());
        Assert.All(causes.Concat(Budgets.All.Select(cache => cache.Name)), tag => Assert.Contains($"`{tag}`", manual));
    }
}
