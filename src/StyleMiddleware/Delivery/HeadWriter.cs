using StyleMiddleware.Collecting;
using StyleMiddleware.Sheets;

namespace StyleMiddleware.Delivery;

/// <summary>Writes the styles and scripts of a page's head.</summary>
internal readonly struct HeadWriter(Page page, TextWriter html)
{
    // kept-rules.js keeps these for a client that restores the page after a reload.
    private const string OwnRules = " data-atomic=\"own\"";

    private const string SheetIsBlocked =
        "is not styled, because the policy does not name the host that the sheet is on. "
        + "Add \"style-src 'self' {inline}\".";

    private readonly Site site = page.Site;
    private readonly SiteRoot root = page.Root;
    private readonly PageTags tags = page.Tags;
    private readonly StyleDelivery wanted = page.Head.Delivery;

    /// <summary>Gives the way in which the sheet was delivered.</summary>
    public StyleDelivery Write()
    {
        var block = TakeUsed(out var dynamic);
        var delivery = WriteAsBefore(block);
        tags.WriteStyle(html, WithFonts(block.Free, dynamic, block), OwnRules);
        tags.WriteStyle(html, WithFonts(InlineText.NoStyle, page.Themes.Css, block), " data-atomic=\"tokens\"");
        return delivery;
    }

    private StyleDelivery WriteAsBefore(ResponseCss block)
    {
        // The whole sheet would be too much to keep for each page.
        if (
            HeadConditions.Of(page) is not { } conditions
            || DeliveryFor(block) == StyleDelivery.Inline
            || tags.Nonce is not { } nonce
        )
        {
            return WriteSheetAndLoader(block);
        }

        var head = block.LastHead;
        if (head?.Conditions != conditions)
        {
            using var text = new StringWriter();
            var delivery = new HeadWriter(page, text).WriteSheetAndLoader(block);

            block.LastHead = head = new(conditions, text.ToString().Split(nonce), delivery, page.Head.HasLoader);
        }

        head.Write(html, nonce);
        page.Head.HasLoader = head.HasLoader;
        return head.Delivery;
    }

    private StyleDelivery WriteSheetAndLoader(ResponseCss block)
    {
        var delivery = DeliveryFor(block);
        if (!site.Sheet.IsEmpty)
        {
            WriteSheet(delivery, block);
        }

        tags.WriteStyle(html, block.Ordered, OwnRules);
        HeadScripts.WriteLoader(page, html);
        return delivery;
    }

    private ResponseCss TakeUsed(out string dynamic)
    {
        using var reading = page.Collector.Read();
        var used = reading.Used;
        used.MarkSent();
        dynamic = used.Dynamic.Count == 0 ? "" : site.Sheet.Writer.Print(used.Dynamic.Where(RulePlan.IsFree));
        var sheet = wanted == StyleDelivery.Critical ? Audience.TakesCopies : Audience.HasSheet;
        return site.Css.For(used, Audience.IsThisPage | sheet, root);
    }

    private StyleDelivery DeliveryFor(ResponseCss block)
    {
        var policy = page.Security.Policy;
        if (policy is not null && !page.Security.Allows(policy.Styles, root.SheetUrl))
        {
            if (policy.Styles.AllowsInline)
            {
                return StyleDelivery.Inline;
            }

            if (!policy.IsReportOnly)
            {
                page.Security.Warn(SheetIsBlocked);
            }
        }

        // Without the loader the sheet never applies, which matters only if other scripts can bring more markup.
        var lacksLoader = policy is { Scripts.IsNone: false } && !tags.MayRun(Script.Loader, root);
        var needsLink = lacksLoader || block.CriticalBytes > site.Options.InlineLimit;
        return wanted == StyleDelivery.Critical && needsLink ? StyleDelivery.Link : wanted;
    }

    private void WriteSheet(StyleDelivery delivery, ResponseCss block)
    {
        switch (delivery)
        {
            case StyleDelivery.Inline:
                tags.WriteStyle(html, site.Sheet.InlineFor(page.Context.Request.PathBase), " data-atomic=\"inline\"");
                break;
            case StyleDelivery.Link:
                tags.WriteLink(html, root);
                break;
            default:
                tags.WriteStyle(html, block.Critical, " data-atomic=\"critical\"");
                tags.WriteLink(html, root, root.LateLinkAttributes);
                html.Write("<noscript data-atomic>");
                tags.WriteLink(html, root);
                html.Write("</noscript>");
                break;
        }
    }

    // The sheet may be late, so CSS that differs by request brings the fonts and keyframes that it names.
    private InlineText WithFonts(InlineText before, string requestCss, ResponseCss block)
    {
        if (requestCss.Length == 0)
        {
            return before;
        }

        var writer = site.Sheet.Writer;
        var named = wanted == StyleDelivery.Critical ? writer.NamedBy(requestCss, block.Critical.Text) : "";
        return root.Inline(before.Text + writer.InLayer(named + requestCss));
    }
}
