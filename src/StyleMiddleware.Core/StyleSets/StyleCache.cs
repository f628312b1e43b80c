using System.Collections.Concurrent;
using StyleMiddleware.Language.Cascade;

namespace StyleMiddleware.StyleSets;

/// <summary>
/// Remembers style sets within a bound, by starting afresh when it is full. Unlike MemoryCache it can be read by a
/// span, so a hit allocates nothing; and it takes no lock.
/// </summary>
internal sealed class StyleCache<TItem>
{
    private readonly long capacity;
    private readonly ConcurrentDictionary<TItem[], StyleSet> entries;
    private readonly ConcurrentDictionary<TItem[], StyleSet>.AlternateLookup<ReadOnlySpan<TItem>> lookup;
    private long bytes;

    /// <param name="capacity">About how many bytes the entries may hold.</param>
    /// <param name="comparer">Compares keys, and must also compare spans with them.</param>
    public StyleCache(long capacity, IEqualityComparer<TItem[]> comparer)
    {
        this.capacity = capacity;
        entries = new(comparer);
        lookup = entries.GetAlternateLookup<ReadOnlySpan<TItem>>();
    }

    public IEnumerable<StyleSet> Values => entries.Values;

    public StyleSet? Find(ReadOnlySpan<TItem> key) => lookup.TryGetValue(key, out var set) ? set : null;

    /// <param name="key">What the set was made from.</param>
    /// <param name="set">The set.</param>
    /// <param name="keyBytes">About how much memory the key keeps alive.</param>
    public StyleSet Add(ReadOnlySpan<TItem> key, StyleSet set, long keyBytes)
    {
        var size = keyBytes + StyleCache.SizeOf(set);
        if (Interlocked.Add(ref bytes, size) > capacity)
        {
            Interlocked.Exchange(ref bytes, size);
            entries.Clear();
        }

        return entries.GetOrAdd(key.ToArray(), set);
    }
}

internal static class StyleCache
{
    /// <summary>An estimate, on the high side, of the bytes that a set alone keeps alive.</summary>
    public static long SizeOf(StyleSet set)
    {
        var names = (set.Names.Length * 8L) + (set.Style.Markers.Count * 32L);
        return 600 + names + set.Style.Declarations.Sum(SizeOf);
    }

    // A static declaration belongs to a table, which is alive anyway.
    private static long SizeOf(Declaration declaration) =>
        declaration.IsDynamic ? 600 + declaration.Values.Sum(value => value.Length * 2L) : 100;
}
