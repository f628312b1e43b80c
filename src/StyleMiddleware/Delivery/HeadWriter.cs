using System.Text.Encodings.Web;
using StyleMiddleware.Security;
using StyleMiddleware.Sheets;

namespace StyleMiddleware.Delivery;

/// <summary>Writes the styles and scripts of a page's head.</summary>
internal readonly struct HeadWriter(Page page, TextWriter html)
{
    private readonly Site site = page.Site;
    private readonly SiteRoot root = page.Root;
    private readonly PageTags tags = page.Tags;

    /// <summary>Gives the way in which the sheet was delivered.</summary>
    public StyleDelivery Write()
    {
        var block = TakeUsed(out var dynamic);
        var delivery = DeliveryFor(block);
        WriteSheet(delivery, block);
        tags.WriteStyle(html, block.Ordered);
        WriteScripts();
        tags.WriteStyle(html, Last(block, dynamic + page.Themes.Css, delivery));
        return delivery;
    }

    private Block TakeUsed(out string dynamic)
    {
        using var reading = page.Collector.Read();
        var used = reading.Used;
        used.MarkSent();
        dynamic = used.Dynamic.Count == 0 ? "" : site.Sheet.Writer.Print(used.Dynamic.Where(Block.IsFree));
        return site.Blocks.For(
            used,
            site.Delivery == StyleDelivery.Critical ? Audience.CriticalPage : Audience.Page,
            root
        );
    }

    private StyleDelivery DeliveryFor(Block block)
    {
        var policy = page.Security.Policy;
        if (policy is { AllowsSheetWithoutNonce: false } && page.Security.IsCached)
        {
            return StyleDelivery.Inline;
        }

        var needsLink = block.CriticalBytes > site.InlineLimit || policy?.Scripts == ScriptAccess.OthersOnly;
        return site.Delivery == StyleDelivery.Critical && needsLink ? StyleDelivery.Link : site.Delivery;
    }

    private void WriteSheet(StyleDelivery delivery, Block block)
    {
        switch (delivery)
        {
            case StyleDelivery.Inline:
                tags.WriteStyle(html, site.Sheet.InlineFor(page.Context.Request.PathBase));
                break;
            case StyleDelivery.Link:
                tags.WriteLink(html, root);
                break;
            default:
                tags.WriteStyle(html, block.Critical, " data-atomic=\"critical\"");
                tags.WriteLink(html, root, root.LateLinkAttributes);
                html.Write("<noscript>");
                tags.WriteLink(html, root);
                html.Write("</noscript>");
                break;
        }
    }

    private void WriteScripts()
    {
        if (page.Security.Policy?.Scripts > ScriptAccess.SameOrigin)
        {
            return;
        }

        // The loader fills empty style elements with what fragments bring.
        tags.Allow(InlineText.NoStyle);
        tags.WriteScript(html, Script.Loader, root, root.LoaderAttributes);

        var isComponent = page.Head.Slot?.Comment is not null;
        if (isComponent && page.Security.DiffersByResponse)
        {
            tags.WriteScript(html, Script.Navigation, root, "");
        }

        if (site.IsWatched)
        {
            var url = $"{HtmlEncoder.Default.Encode(root.PathBase)}{Asset.Folder}/changes?since={site.Version}";
            tags.WriteScript(html, Script.Watch, root, $" data-url=\"{url}\"");
        }
    }

    private InlineText Last(Block block, string requestCss, StyleDelivery delivery)
    {
        if (requestCss.Length == 0)
        {
            return block.Free;
        }

        var writer = site.Sheet.Writer;
        var named = delivery == StyleDelivery.Critical ? writer.NamedBy(requestCss, block.Critical.Text) : "";
        return root.Inline(block.Free.Text + writer.InLayer(named + requestCss));
    }
}
