using StyleMiddleware.AtomicCss;
using StyleMiddleware.Collecting;
using StyleMiddleware.Delivery;
using StyleMiddleware.Documents;

namespace StyleMiddleware.Heads;

/// <summary>Writes the styles and scripts of a page's head.</summary>
internal readonly struct HeadWriter(PageHead head, TextWriter html)
{
    // kept-rules.js keeps these for a client that restores the page after a reload.
    private const string OwnRules = " data-atomic=\"own\"";

    private const string SheetIsBlocked =
        "is not styled, because the policy does not name the host that the sheet is on. "
        + "Add \"style-src 'self' {inline}\".";

    private readonly PageReceiver page = head.Page;
    private readonly Site site = head.Page.Site;
    private readonly SiteRoot root = head.Page.Root;
    private readonly PageTags tags = head.Tags;
    private readonly StyleDelivery wanted = head.Delivery;

    /// <summary>Gives the way in which the sheet was delivered.</summary>
    public StyleDelivery Write()
    {
        var block = TakeUsed(out var dynamic);
        var delivery = DeliveryFor(block);
        if (!site.Sheet.IsEmpty)
        {
            WriteSheet(delivery, block);
        }

        tags.WriteStyle(html, block.Ordered, OwnRules);
        HeadScripts.WriteLoader(head, html);
        tags.WriteStyle(html, WithFonts(block.Free, dynamic, block), OwnRules);
        tags.WriteStyle(html, WithFonts(InlineText.NoStyle, page.Themes.Css, block), " data-atomic=\"tokens\"");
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
        var policy = tags.Security.Policy;
        if (policy is not null && !tags.Security.Allows(policy.Styles, root.SheetUrl))
        {
            if (policy.Styles.AllowsInline)
            {
                return StyleDelivery.Inline;
            }

            if (!policy.IsReportOnly)
            {
                tags.Security.Warn(SheetIsBlocked);
            }
        }

        if (
            tags.Security.Trial?.Styles is { AllowsInline: true } tried
            && policy is not { Styles.AllowsInline: false }
            && !tags.Security.Allows(tried, root.SheetUrl)
        )
        {
            return StyleDelivery.Inline;
        }

        // Without the loader the sheet never applies, which matters only if other scripts can bring more markup.
        var lacksLoader = policy is { Scripts.IsNone: false } && !tags.MayRun(Script.Loader);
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
                tags.WriteLink(html);
                break;
            default:
                tags.WriteStyle(html, block.Critical, " data-atomic=\"critical\"");
                tags.WriteLink(html, root.LateLinkAttributes);
                html.Write("<noscript data-atomic>");
                tags.WriteLink(html);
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
