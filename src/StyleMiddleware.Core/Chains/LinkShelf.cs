using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace StyleMiddleware.Chains;

internal readonly record struct ChainNodeKey(ChainNode? Previous, Step Step, bool IsLiteral);

/// <summary>Holds nodes of about as many bytes as it is allowed, and starts afresh when it is full.</summary>
internal sealed class LinkShelf(long capacity)
{
    private const int Slots = 4096;

    private readonly ConcurrentDictionary<ChainNodeKey, ChainNode> nodes = new();

    // In front of those, by the identity of a step's strings, which spares hashing their text.
    private readonly ChainNode?[] latest = new ChainNode?[Slots];
    private long bytes;

    public IEnumerable<ChainNode> ChainNodes => nodes.Values;

    public ChainNode? Find(in ChainNodeKey key) => nodes.TryGetValue(key, out var node) ? node : null;

    /// <summary>A quick look for a node whose step has the very same strings. Null is not certain.</summary>
    public ChainNode? FindLatest(ChainNode? previous, in Step step)
    {
        var node = latest[SlotOf(previous, step)];
        return node is not null && node.Previous == previous && node.IsOf(step) ? node : null;
    }

    public void NoteLatest(ChainNode node) => latest[SlotOf(node.Previous, node.Step)] = node;

    public ChainNode Add(in ChainNodeKey key, ChainNode node) => nodes.GetOrAdd(key, node);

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
        nodes.Clear();
        Array.Clear(latest);
    }

    private static int SlotOf(ChainNode? previous, in Step step)
    {
        var ofText = RuntimeHelpers.GetHashCode(step.Name) ^ RuntimeHelpers.GetHashCode(step.Text);
        return (RuntimeHelpers.GetHashCode(previous) + ofText + (step.Style?.Id ?? 0)) & (Slots - 1);
    }
}
