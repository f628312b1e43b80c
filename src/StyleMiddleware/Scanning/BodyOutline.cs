namespace StyleMiddleware.Scanning;

/// <summary>
/// Follows which elements are open in a body, to know the last place between two of its children. Where markup is not
/// well formed, it takes an element to be still open, which only gives an earlier place.
/// </summary>
internal sealed class BodyOutline
{
    public const int Deepest = 512;

    private static readonly ulong Paragraph = PageNames.HashOf(NameKind.Tag, "p"u8);

    private readonly List<(ulong Name, TagRole Role)> open = [];

    /// <summary>Null before the body has begun.</summary>
    public int? LastPlace { get; private set; }

    /// <summary>Whether anything before that place can be seen.</summary>
    public bool HasContentAbove { get; private set; }

    /// <summary>Whether a paragraph without an end tag ends there.</summary>
    public bool EndsParagraph { get; private set; }

    public int Depth => open.Count;

    public bool HasContent { get; set; }

    public void Open(int start, ulong name, TagRole role)
    {
        var endsParagraph = (name == Paragraph || role.HasFlag(TagRole.EndsParagraph)) && CloseParagraph();
        NotePlace(start, endsParagraph);
        HasContent |= role.HasFlag(TagRole.Shows);

        // Its parent's end closes an element whose own end tag may be left out.
        var endsWithParent = role.HasFlag(TagRole.MayLackEnd) && name != Paragraph && open.Count > 0;
        if (!role.HasFlag(TagRole.Void) && !endsWithParent)
        {
            open.Add((name, role));
        }
    }

    public void Close(int end, ulong name, TagRole role)
    {
        for (var index = open.Count - 1; index >= 0; index--)
        {
            if (open[index].Name == name)
            {
                open.RemoveRange(index, open.Count - index);
                NotePlace(end);
                return;
            }

            if (!role.HasFlag(TagRole.ClosesAll) || open[index].Role.HasFlag(TagRole.Shields))
            {
                return;
            }
        }
    }

    /// <summary>At the body's end, a last paragraph need not have been closed.</summary>
    public void End(int position) => NotePlace(position, CloseParagraph());

    private bool CloseParagraph()
    {
        var isOpen = open is [.., var last] && last.Name == Paragraph;
        if (isOpen)
        {
            open.RemoveAt(open.Count - 1);
        }

        return isOpen;
    }

    private void NotePlace(int position, bool endsParagraph = false)
    {
        if (open.Count == 0)
        {
            (LastPlace, HasContentAbove, EndsParagraph) = (position, HasContent, endsParagraph);
        }
    }
}
