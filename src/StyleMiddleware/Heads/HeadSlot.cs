using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;
using StyleMiddleware.Security;

namespace StyleMiddleware.Heads;

/// <summary>
/// A place in the markup for a page's styles. Razor writes it out only after the whole layout has run, so it can list
/// what the page used without the response being buffered.
/// </summary>
/// <param name="head">What fills it.</param>
/// <param name="isChosen">Whether the user chose the place, which is otherwise the end of the head.</param>
internal sealed class HeadSlot(PageHead head, bool isChosen) : IHtmlContent
{
    public bool IsChosen { get; } = isChosen;

    /// <summary>The slot that the page had when this one was offered.</summary>
    public HeadSlot? Replaced { get; init; }

    public bool IsWritten { get; private set; }

    /// <summary>
    /// For a Razor component, which can render only finished text: the comment that stands in for the styles.
    /// </summary>
    public string? Comment { get; private set; }

    public string AsComment() => Comment ??= head.Slot == this ? $"<!--{Nonces.New()}-->" : "";

    public void WriteTo(TextWriter writer, HtmlEncoder encoder)
    {
        if (head.Slot == this)
        {
            IsWritten = true;
            head.Write(writer);
        }
    }
}
