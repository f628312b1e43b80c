using StyleMiddleware.Caching;

namespace StyleMiddleware.Tests.Styles;

public class BoundedCacheTests
{
    [Fact]
    public void A_flood_stays_within_the_budget_and_spares_what_is_in_use()
    {
        var cache = new BoundedCache<int, string>(new("test", bytes: 100_000));
        cache.Add(-1, "in use", 1000);
        for (var key = 0; key < 1000; key++)
        {
            cache.Add(key, "once", 1000);
            Assert.Equal("in use", cache.Find(-1));
        }

        Assert.Equal("once", cache.Find(970));
        Assert.All(Enumerable.Range(0, 900), key => Assert.Null(cache.Find(key)));
    }

    [Fact]
    public void The_manual_gives_the_sum_of_the_budgets()
    {
        var bytes = typeof(Budgets).GetFields().Select(field => field.GetValue(null)).OfType<long>().Sum();
        Assert.Contains($"{bytes >> 20} MiB in all", File.ReadAllText(Repository.PathOf("docs/settings.md")));
    }
}
