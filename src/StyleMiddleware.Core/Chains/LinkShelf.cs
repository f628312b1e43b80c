using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace StyleMiddleware.Chains;

internal readonly record struct LinkKey(Link? Previous, Step Step, bool IsLiteral);

/// <summary>Holds links of about as many bytes as it is allowed, and starts afresh when it is full.</summary>
internal sealed class LinkShelf(long capacity)
{
    private const int Slots = 4096;

    private readonly ConcurrentDictionary<LinkKey, Link> links = new();

    // In front of those, by the identity of a step's strings, which spares hashing their text.
    private readonly Link?[] latest = new Link?[Slots];
    private long bytes;

    public IEnumerable<Link> Links => links.Values;

    public Link? Find(in LinkKey key) => links.TryGetValue(key, out var link) ? link : null;

    /// <summary>A quick look for a link whose step has the very same strings. Null is not certain.</summary>
    public Link? FindLatest(Link? previous, in Step step)
    {
        var link = latest[SlotOf(previous, step)];
        return link is not null && link.Previous == previous && link.IsOf(step) ? link : null;
    }

    public void NoteLatest(Link link) => latest[SlotOf(link.Previous, link.Step)] = link;

    public Link Add(in LinkKey key, Link link) => links.GetOrAdd(key, link);

    public void MakeRoom(long size)
    {
        if (Interlocked.Add(ref bytes, size) > capacity)
        {
            Clear();
        }
    }

    public void Clear()
    {
        Interlocked.Exchange(ref bytes, 0);
        links.Clear();
        Array.Clear(latest);
    }

    private static int SlotOf(Link? previous, in Step step)
    {
        var ofText = RuntimeHelpers.GetHashCode(step.Name) ^ RuntimeHelpers.GetHashCode(step.Text);
        return (RuntimeHelpers.GetHashCode(previous) + ofText + (step.Style?.Id ?? 0)) & (Slots - 1);
    }
}
