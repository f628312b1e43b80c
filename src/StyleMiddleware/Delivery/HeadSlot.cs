using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Http;
using Microsoft.Net.Http.Headers;
using StyleMiddleware.Development;
using StyleMiddleware.Hosting;
using StyleMiddleware.Security;
using StyleMiddleware.Sheets;

namespace StyleMiddleware.Delivery;

/// <summary>
/// The place of a page's styles. Razor writes it out only after the whole layout has run, so it can list what the page
/// used without the response being buffered.
/// </summary>
internal sealed class HeadSlot : IHtmlContent
{
    private readonly PageStyles page;
    private readonly bool isChosen;
    private bool isWritten;
    private bool isPassedOver;

    private HeadSlot(PageStyles page, bool isChosen) => (this.page, this.isChosen) = (page, isChosen);

    /// <summary>For a Razor component, which can render only finished text: the comment that stands in for the styles.</summary>
    public string? Comment { get; private set; }

    /// <summary>Offers a place. One that the user chose beats the end of <c>&lt;head&gt;</c>; otherwise the first offer stands.</summary>
    public static HeadSlot Offer(PageStyles page, bool isChosen)
    {
        var slot = new HeadSlot(page, isChosen);

        // A written slot may have been another document's, such as an e-mail rendered during the request.
        var current = page.Slot;
        if (current is null || (current.isWritten ? !page.Context.Response.HasStarted : isChosen && !current.isChosen))
        {
            current?.isPassedOver = true;
            page.Slot = slot;
        }

        slot.isPassedOver = page.Slot != slot;
        return slot;
    }

    public string AsComment() => Comment ??= isPassedOver ? "" : $"<!--{ResponseSecurity.NewNonce()}-->";

    public void WriteTo(TextWriter writer, HtmlEncoder encoder)
    {
        if (isPassedOver)
        {
            return;
        }

        isWritten = true;
        if (
            FragmentStyles.IsHtmx(page)
            && !page.Security.IsCached
            && page.Recording is null
            && !page.Context.Response.HasStarted
        )
        {
            // htmx parses this head under the open page's policy and then discards it. The styles follow as a fragment's do.
            page.Delivered = new Delivered(int.MaxValue, int.MaxValue, HasSheet: true);
            page.Context.Response.Headers.Append(HeaderNames.Vary, FragmentStyles.HtmxHeaders);
            page.WriteLink(writer, page.Root, "");
            return;
        }

        var (site, root) = (page.Site, page.Root);
        var (block, dynamic, counts) = page.Read((site, root), static (used, state) =>
            (
                Block.For(state.site, state.root, used, Audience.Page),
                used.Dynamic.Count == 0 ? "" : state.site.Writer.Print(used.Dynamic.Where(Block.IsFree)),
                (used.Static.Count, used.Dynamic.Count)
            )
        );
        var delivery = DeliveryFor(block);
        page.Delivered = new Delivered(counts.Item1, counts.Item2, delivery != StyleDelivery.Critical);

        if (delivery == StyleDelivery.Inline)
        {
            page.WriteStyle(writer, site.SheetRootFor(page.Context.Request.PathBase).InlineSheet);
        }
        else if (delivery == StyleDelivery.Link)
        {
            page.WriteLink(writer, root, "");
        }
        else
        {
            page.WriteStyle(writer, block.Critical, " data-atomic=\"critical\"");
            page.WriteLink(writer, root, root.LateLinkAttributes);
            writer.Write("<noscript>");
            page.WriteLink(writer, root, "");
            writer.Write("</noscript>");
        }

        page.WriteStyle(writer, block.Ordered);
        WriteScripts(writer, root);
        page.WriteStyle(writer, Last(block, root, dynamic + page.RequestThemes?.Css, delivery));
    }

    private StyleDelivery DeliveryFor(Block block) =>
        page.Site switch
        {
            { Policy.AllowsSheetWithoutNonce: false } when page.Security.IsCached => StyleDelivery.Inline,
            { Options.Delivery: StyleDelivery.Critical } site
                when block.CriticalBytes > site.Options.InlineLimit
                    || site.Policy?.Scripts == ScriptAccess.OthersOnly => StyleDelivery.Link,
            var site => site.Options.Delivery,
        };

    private void WriteScripts(TextWriter writer, SiteRoot root)
    {
        if (page.Site.Policy?.Scripts > ScriptAccess.SameOrigin)
        {
            return;
        }

        // The loader fills empty style elements with what fragments bring.
        page.Allow(InlineText.NoStyle);
        page.WriteScript(writer, WebFiles.Loader, root.LoaderAttributes, defer: true);
        if (Comment is not null && (page.Site.Policy is { HasMarks: true } || page.Site.Options.Nonce is not null))
        {
            page.WriteScript(writer, WebFiles.Navigation, "", defer: true);
        }

        if (page.Site.IsDevelopment && HotReload.IsWatching)
        {
            page.WriteScript(
                writer,
                WebFiles.Watch,
                $" data-url=\"{HtmlEncoder.Default.Encode(root.PathBase)}{Site.Folder}/changes?since={page.Site.Version}\"",
                defer: true
            );
        }
    }

    private InlineText Last(Block block, SiteRoot root, string extra, StyleDelivery delivery)
    {
        if (extra.Length == 0)
        {
            return block.Free;
        }

        var sheet = page.Site.Writer;
        return root.Inline(
            block.Free.Text
                + sheet.InLayer(
                    (delivery == StyleDelivery.Critical ? sheet.NamedBy(extra, block.Critical.Text) : "") + extra
                )
        );
    }
}
