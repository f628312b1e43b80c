using Microsoft.AspNetCore.Http;
using StyleMiddleware.Delivery;
using StyleMiddleware.Documents;

namespace StyleMiddleware.Heads;

/// <summary>Knows where a page's styles go, and what the page has been sent there.</summary>
internal sealed class PageHead(PageReceiver page, PageTags tags)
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
        NoRules,
    }

    public PageReceiver Page => page;

    public PageTags Tags => tags;

    /// <summary>The place of the styles, once one is known.</summary>
    public HeadSlot? Slot { get; private set; }

    public bool IsWritten => sent != Sent.Nothing;

    /// <summary>Whether the whole sheet is there before first paint.</summary>
    public bool HasSheet => sent == Sent.Sheet;

    public bool HasThemeScript { get; set; }

    public bool TakesLateStyles => sent is Sent.OwnRules or Sent.Sheet;

    /// <summary>Whether <c>&lt;body&gt;</c> has been rendered, so that no more styles are expected.</summary>
    public bool IsBodyComplete { get; private set; }

    /// <summary>How this page would have its styles, if its size and policy allow. Never <c>FirstVisit</c>.</summary>
    public StyleDelivery Delivery =>
        page.Site.Options.Delivery switch
        {
            StyleDelivery.FirstVisit => IsNextPage ? StyleDelivery.Link : StyleDelivery.Critical,
            var always => always,
        };

    /// <summary>
    /// With <c>FirstVisit</c>: whether a visitor navigates here from this site, and no one else will be shown this
    /// page.
    /// </summary>
    public bool IsNextPage =>
        page.Site.Options.Delivery == StyleDelivery.FirstVisit
        && !ServesOthersToo
        && page.Context.Request.IsNextNavigation();

    /// <summary>Whether no head is waiting for, or follows up, the rules that are being collected.</summary>
    public bool NeedsNoRules => Slot is null || sent == Sent.NoRules;

    private bool ServesOthersToo => tags.Security.IsCached || tags.Recording is not null;

    /// <summary>
    /// Offers a place. One that the user chose beats the end of the head; otherwise the first stands.
    /// </summary>
    public HeadSlot Offer(bool isChosen)
    {
        var slot = new HeadSlot(this, isChosen) { Replaced = Slot };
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

    /// <summary>
    /// Takes a head from cached markup, which lists what another page used. This one's follow as late styles.
    /// </summary>
    public void TakeStored()
    {
        if (Slot is null)
        {
            Offer(isChosen: true);
            sent = Sent.OwnRules;
        }
    }

    /// <summary>Takes back the offer of a document that has turned out to be standalone.</summary>
    public void Withdraw(HeadSlot? slot)
    {
        if (slot is not null && slot == Slot)
        {
            Slot = slot.Replaced;
        }
    }

    public void CompleteBody() => IsBodyComplete = true;

    public void Restart()
    {
        Slot = null;
        sent = Sent.Nothing;
        IsBodyComplete = false;
        HasThemeScript = false;
    }

    public void Write(TextWriter html)
    {
        if (IsDiscardedByClient())
        {
            sent = Sent.NoRules;
            page.Context.Response.KeepFromOtherPages();

            // Turbo would add a second link, after the rules that must follow the sheet.
            if (page.Context.Request.IsHtmx() && !page.Site.Sheet.IsEmpty)
            {
                tags.WriteLink(html);
            }

            return;
        }

        var delivery = new HeadWriter(this, html).Write();
        sent = delivery == StyleDelivery.Critical ? Sent.OwnRules : Sent.Sheet;
    }

    // These clients parse a head under the open page's policy, which would block and report our inline tags.
    private bool IsDiscardedByClient()
    {
        var response = page.Context.Response;
        var request = page.Context.Request;
        if (request.AnnouncedSheet() is null || ServesOthersToo || response.HasStarted)
        {
            return false;
        }

        // Turbo shows an error page in place of the whole document, unless a form was refused.
        return request.IsHtmx() || response.StatusCode < (HttpMethods.IsGet(request.Method) ? 400 : 500);
    }
}
