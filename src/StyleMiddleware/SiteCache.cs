using StyleMiddleware.Caching;

namespace StyleMiddleware;

/// <summary>All that a site remembers between requests. Each kind of entry has a key of its own type.</summary>
internal sealed class SiteCache() : BoundedCache<object, object>(Budgets.Site)
{
    public T? Get<T>(object key)
        where T : class => (T?)Find(key);

    public T Remember<T>(object key, T value, long bytes)
        where T : class => (T)Add(key, value, bytes + 384);
}
