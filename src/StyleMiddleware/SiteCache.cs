using Microsoft.Extensions.Caching.Memory;

namespace StyleMiddleware;

/// <summary>All that a site remembers between requests, within one bound.</summary>
internal sealed class SiteCache()
    : MemoryCache(new MemoryCacheOptions { SizeLimit = Bytes, CompactionPercentage = 0.25 })
{
    private const long Bytes = 32 << 20;
    private const long EntryBytes = 512;

    public T Remember<T>(object key, T value, long bytes) =>
        this.Set(key, value, new MemoryCacheEntryOptions { Size = bytes + EntryBytes });
}
