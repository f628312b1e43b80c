using StyleMiddleware.StyleSets;

namespace StyleMiddleware.Chains;

/// <summary>Remembers the chains that were run, so that running one again only looks its steps up.</summary>
internal static class ChainNodes
{
    private const int NodeBytes = 320;

    // Apart, so that a flood of dynamic values cannot push out what every page uses.
    private static readonly LinkShelf Lasting = new(32 << 20);
    private static readonly LinkShelf Transient = new(16 << 20);

    private static BuildNotes? notesOfShelves;

    public static IEnumerable<StyleSet> Recent =>
        Lasting.ChainNodes.Concat(Transient.ChainNodes).Select(node => node.Set).OfType<StyleSet>();

    public static ChainNode Next(ChainNode? previous, in Step step)
    {
        var notes = CurrentNotes();

        // Asking the runtime whether text is a literal is slow, and needless if it is the one that was given before.
        if ((Lasting.FindLatest(previous, step) ?? Transient.FindLatest(previous, step)) is { } latest)
        {
            return latest;
        }

        if (Find(new ChainNodeKey(previous, step, IsLiteral: true)) is { } known && known.IsOf(step))
        {
            ShelfOf(known).NoteLatest(known);
            return known;
        }

        var key = new ChainNodeKey(previous, step, step.IsLiteral);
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
        if (notes != notesOfShelves)
        {
            notesOfShelves = notes;
            Lasting.Clear();
            Transient.Clear();
        }

        return notes;
    }

    private static ChainNode? Find(in ChainNodeKey key) => Lasting.Find(key) ?? Transient.Find(key);

    private static LinkShelf ShelfOf(ChainNode node) => node.IsTransient ? Transient : Lasting;

    private static ChainNode Add(in ChainNodeKey key, ChainNode node)
    {
        // A nested style may have left its own cache already, and then this node is all that holds it.
        var nested = node.Step.Style is { } style ? StyleCache.SizeOf(style) : 0;
        var text = (node.Step.Name.Length + (node.Step.Text?.Length ?? 0)) * 2L;
        ShelfOf(node).MakeRoom(NodeBytes + text + nested);
        return ShelfOf(node).Add(key, node);
    }

    private static StyleSet Compile(ChainNode node)
    {
        var set = ChainCompiler.Compile(node, BuildNotes.Current);
        ShelfOf(node).MakeRoom(StyleCache.SizeOf(set));
        return node.Keep(set);
    }
}
