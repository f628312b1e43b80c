using StyleMiddleware.StyleSets;

namespace StyleMiddleware.Chains;

/// <summary>Remembers the chains that were run, so that running one again only looks its steps up.</summary>
internal static class Links
{
    private const int LinkBytes = 320;

    // Apart, so that a flood of dynamic values cannot push out what every page uses.
    private static readonly LinkShelf Lasting = new(32 << 20);
    private static readonly LinkShelf Transient = new(16 << 20);

    private static BuildNotes? notesOfShelves;

    public static IEnumerable<StyleSet> Recent =>
        Lasting.Links.Concat(Transient.Links).Select(link => link.Set).OfType<StyleSet>();

    public static Link Next(Link? previous, in Step step)
    {
        var notes = CurrentNotes();

        // Asking the runtime whether text is a literal is slow, and needless if it is the one that was given before.
        if ((Lasting.FindLatest(previous, step) ?? Transient.FindLatest(previous, step)) is { } latest)
        {
            return latest;
        }

        if (Find(new LinkKey(previous, step, IsLiteral: true)) is { } known && known.IsOf(step))
        {
            ShelfOf(known).NoteLatest(known);
            return known;
        }

        var key = new LinkKey(previous, step, step.IsLiteral);
        return Find(key) ?? Add(key, new Link(previous, step, key.IsLiteral, notes));
    }

    /// <summary>
    /// The link that all dynamic numbers share in this place; null if the step has none, or cannot share.
    /// </summary>
    public static Link? Open(Link? previous, in Step step)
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

        var link = Next(previous, step with { Value = StyleValue.Open });
        return link.IsTransient ? null : link;
    }

    /// <summary>The same chain, with a number in the step that left it open.</summary>
    public static Link Close(Link link, string number)
    {
        var previous = link.Previous is { IsOpen: true } open ? Close(open, number) : link.Previous;
        var step = link.Step;
        var isOpen = step.Value.Sort == ValueSort.OpenNumber;
        return Next(previous, isOpen ? step with { Value = StyleValue.OfDigits(number) } : step);
    }

    public static StyleSet SetOf(Link link) => link.Set ?? Compile(link);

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

    private static Link? Find(in LinkKey key) => Lasting.Find(key) ?? Transient.Find(key);

    private static LinkShelf ShelfOf(Link link) => link.IsTransient ? Transient : Lasting;

    private static Link Add(in LinkKey key, Link link)
    {
        // A nested style may have left its own cache already, and then this link is all that holds it.
        var nested = link.Step.Style is { } style ? StyleCache.SizeOf(style) : 0;
        var text = (link.Step.Name.Length + (link.Step.Text?.Length ?? 0)) * 2L;
        ShelfOf(link).MakeRoom(LinkBytes + text + nested);
        return ShelfOf(link).Add(key, link);
    }

    private static StyleSet Compile(Link link)
    {
        var set = ChainCompiler.Compile(link, BuildNotes.Current);
        ShelfOf(link).MakeRoom(StyleCache.SizeOf(set));
        return link.Keep(set);
    }
}
