using System.Runtime.CompilerServices;
using StyleMiddleware.Caching;

namespace StyleMiddleware.Chains;

/// <summary>Remembers the chains that were run, so that running one again only looks its steps up.</summary>
internal static class ChainNodes
{
    private const int NodeBytes = 320;

    private static readonly BoundedCache<Key, ChainNode> Lasting = new(Budgets.Chains);
    private static readonly BoundedCache<Key, ChainNode> Transient = new(Budgets.DynamicChains);
    private static BuildNotes? notesOfCaches;

    public static ChainNode Next(ChainNode? previous, in Step step)
    {
        var notes = CurrentNotes();

        // Asking the runtime whether text is a literal is slow, and needless if it is the one that was given before.
        var hash = QuickHash(previous, step);
        if ((Latest(Lasting, hash, previous, step) ?? Latest(Transient, hash, previous, step)) is { } latest)
        {
            return latest;
        }

        if (Find(new Key(previous, step, IsLiteral: true)) is { } known && known.IsOf(step))
        {
            return CacheOf(known).Latest(hash) = known;
        }

        var key = new Key(previous, step, step.IsLiteral);
        return Find(key) ?? Add(key, new ChainNode(previous, step, key.IsLiteral, notes));
    }

    /// <summary>
    /// The node that all dynamic numbers share in this place; null if the step has none, or cannot share.
    /// </summary>
    public static ChainNode? Open(ChainNode? previous, in Step step)
    {
        var isNumeral = step.Value is { Sort: ValueSort.Number, Argument.IsNumeral: true };
        if (
            !isNumeral
            || previous is { IsTransient: true }
            || BuildNotes.Current.IsConstantNumber(step.Name, step.Text)
        )
        {
            return null;
        }

        var node = Next(previous, step with { Value = StyleValue.Open });
        return node.IsTransient ? null : node;
    }

    /// <summary>The same chain, with a number in the step that left it open.</summary>
    public static ChainNode Close(ChainNode node, string number)
    {
        var previous = node.Previous is { IsOpen: true } open ? Close(open, number) : node.Previous;
        var step = node.Step;
        var isOpen = step.Value.Sort == ValueSort.OpenNumber;
        return Next(previous, isOpen ? step with { Value = StyleValue.OfDigits(number) } : step);
    }

    public static StyleSet SetOf(ChainNode node) => node.Set ?? Compile(node);

    private static BuildNotes CurrentNotes()
    {
        var notes = BuildNotes.Current;
        if (notes != notesOfCaches)
        {
            notesOfCaches = notes;
            Lasting.Clear();
            Transient.Clear();
        }

        return notes;
    }

    // By the identity of a step's strings, which spares hashing their text.
    private static int QuickHash(ChainNode? previous, in Step step)
    {
        var ofText = RuntimeHelpers.GetHashCode(step.Name) ^ RuntimeHelpers.GetHashCode(step.Text);
        return RuntimeHelpers.GetHashCode(previous) + ofText + (step.Style?.Id ?? 0);
    }

    private static ChainNode? Latest(BoundedCache<Key, ChainNode> cache, int hash, ChainNode? previous, in Step step) =>
        cache.Latest(hash) is { } node && node.Previous == previous && node.IsOf(step) ? node : null;

    private static ChainNode? Find(in Key key) => Lasting.Find(key) ?? Transient.Find(key);

    private static BoundedCache<Key, ChainNode> CacheOf(ChainNode node) => node.IsTransient ? Transient : Lasting;

    private static ChainNode Add(in Key key, ChainNode node)
    {
        // A nested style may have left its own cache already, and then this node is all that holds it.
        var nested = node.Step.Style?.Bytes ?? 0;
        var text = (node.Step.Name.Length + (node.Step.Text?.Length ?? 0)) * 2L;
        return CacheOf(node).Add(key, node, NodeBytes + text + nested);
    }

    private static StyleSet Compile(ChainNode node)
    {
        var set = ChainCompiler.Compile(node, BuildNotes.Current);
        CacheOf(node).Charge(set.Bytes);
        return node.Keep(set);
    }

    private readonly record struct Key(ChainNode? Previous, Step Step, bool IsLiteral);
}
