using System.Collections.Concurrent;

namespace StyleMiddleware.Caching;

/// <summary>
/// Keeps what was used last, within one of the <see cref="Budgets"/>. Entries stand in two generations: when the newer
/// is full the older is dropped, and a hit in the older moves to the newer. Unlike MemoryCache it takes no lock and can
/// be read by a span, so a hit allocates nothing.
/// </summary>
internal class BoundedCache<TKey, TValue>(Budget budget, IEqualityComparer<TKey>? comparer = null)
    where TKey : notnull
{
    private const long EntryBytes = 128;

    private ConcurrentDictionary<TKey, Entry> newer = new(comparer);
    private ConcurrentDictionary<TKey, Entry> older = new(comparer);
    private TValue?[]? latest;
    private long bytes;

    /// <summary>How often it has dropped entries.</summary>
    public int Generation { get; private set; }

    public TValue? Find(TKey key) =>
        newer.TryGetValue(key, out var entry) ? entry.Value
        : older.TryGetValue(key, out entry) ? Keep(key, entry.Value, entry.Bytes)
        : default;

    /// <summary>Finds by another form of the key, which the comparer must know.</summary>
    public TValue? FindBy<TOther>(TOther other)
        where TOther : notnull, allows ref struct =>
        newer.GetAlternateLookup<TOther>().TryGetValue(other, out var entry) ? entry.Value
        : older.GetAlternateLookup<TOther>().TryGetValue(other, out var key, out entry)
            ? Keep(key, entry.Value, entry.Bytes)
        : default;

    /// <summary>
    /// A place in front of the entries, for a caller with a cheap hash, who must check what it finds there. That is
    /// for the benchmark's tables, with lists and with chains.
    /// </summary>
    public ref TValue? Latest(int hash) => ref (latest ??= new TValue?[4096])[hash & 4095];

    /// <summary>Gives the value that is kept, which is another if some thread was first.</summary>
    public TValue Add(TKey key, TValue value, long size)
    {
        budget.CountMiss();
        return Keep(key, value, size);
    }

    /// <summary>Counts bytes that an entry has gained.</summary>
    public void Charge(long size)
    {
        if (
            Interlocked.Add(ref bytes, size) > budget.Bytes / 2
            && Interlocked.Exchange(ref bytes, size) > budget.Bytes / 2
        )
        {
            StartGeneration();
        }
    }

    public void Clear()
    {
        StartGeneration();
        StartGeneration();
    }

    private TValue Keep(TKey key, TValue value, long size)
    {
        Charge(size + EntryBytes);
        return size > budget.Bytes / 2 ? value : newer.GetOrAdd(key, new Entry(value, size)).Value;
    }

    private void StartGeneration()
    {
        older = newer;
        newer = new(comparer);
        latest = null;
        Generation++;
    }

    private readonly record struct Entry(TValue Value, long Bytes);
}
