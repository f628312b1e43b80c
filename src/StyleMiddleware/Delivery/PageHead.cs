using Microsoft.AspNetCore.Http;
using Microsoft.Net.Http.Headers;

namespace StyleMiddleware.Delivery;

/// <summary>Knows where a page's styles go, and what the page has been sent there.</summary>
internal sealed class PageHead(Page page)
{
    private Sent sent;

    private enum Sent
    {
        Nothing,

        /// <summary>The rules used so far. The sheet comes after first paint.</summary>
        OwnRules,

        /// <summary>The whole sheet, and the rules used so far that it lacks.</summary>
        Sheet,

        /// <summary>No rules: they follow the page as a fragment's do.</summary>
        LinkOnly,
    }

    /// <summary>The place of the styles, once one is known.</summary>
    public HeadSlot? Slot { get; private set; }

    public bool IsWritten => sent != Sent.Nothing;

    /// <summary>Whether the whole sheet is there before first paint.</summary>
    public bool HasSheet => sent == Sent.Sheet;

    public bool TakesLateStyles => sent is Sent.OwnRules or Sent.Sheet;

    /// <summary>Whether <c>&lt;body&gt;</c> has been rendered, so that no more styles are expected.</summary>
    public bool IsBodyComplete { get; private set; }

    /// <summary>Offers a place. One that the user chose beats the end of the head; otherwise the first stands.</summary>
    public HeadSlot Offer(bool isChosen)
    {
        var slot = new HeadSlot(this, isChosen);
        var takesOver = Slot switch
        {
            null => true,

            // That may have been another document's, such as an e-mail rendered during the request.
            { IsWritten: true } => !page.Context.Response.HasStarted,
            _ => isChosen && !Slot.IsChosen,
        };
        if (takesOver)
        {
            Slot = slot;
        }

        return slot;
    }

    /// <summary>Takes a head from cached markup, which lists what another page used. This one's follow as late styles.</summary>
    public void TakeStored()
    {
        if (Slot is null)
        {
            Offer(isChosen: true);
            sent = Sent.OwnRules;
        }
    }

    public void CompleteBody() => IsBodyComplete = true;

    public void Restart()
    {
        Slot = null;
        sent = Sent.Nothing;
        IsBodyComplete = false;
    }

    public void Write(TextWriter html)
    {
        if (IsDiscardedByClient())
        {
            sent = Sent.LinkOnly;
            page.Context.Response.Headers.Append(HeaderNames.Vary, FragmentStyles.HtmxHeaders);
            page.Tags.WriteLink(html, page.Root);
            return;
        }

        var delivery = new HeadWriter(page, html).Write();
        sent = delivery == StyleDelivery.Critical ? Sent.OwnRules : Sent.Sheet;
    }

    // htmx parses a head under the open page's policy, and then throws it away.
    private bool IsDiscardedByClient()
    {
        if (!FragmentStyles.IsHtmx(page.Context.Request))
        {
            return false;
        }

        var servesOthersToo = page.Security.IsCached || page.Tags.Recording is not null;
        return !servesOthersToo && !page.Context.Response.HasStarted;
    }
}
