using System.Text.Encodings.Web;
using StyleMiddleware.Collecting;
using StyleMiddleware.Sheets;

namespace StyleMiddleware.Delivery;

/// <summary>Writes the styles and scripts of a page's head.</summary>
internal readonly struct HeadWriter(Page page, TextWriter html)
{
    // rules.js keeps these for a client that restores the page after a reload.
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
        var delivery = DeliveryFor(block);
        WriteSheet(delivery, block);
        tags.WriteStyle(html, block.Ordered, OwnRules);
        WriteScripts();
        tags.WriteStyle(html, Last(block, dynamic + page.Themes.Css, delivery), OwnRules);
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
        var needsLink = lacksLoader || block.CriticalBytes > site.InlineLimit;
        return wanted == StyleDelivery.Critical && needsLink ? StyleDelivery.Link : wanted;
    }

    private void WriteSheet(StyleDelivery delivery, ResponseCss block)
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
        if (!tags.MayRun(Script.Loader, root))
        {
            return;
        }

        // The loader fills empty style elements with what fragments bring.
        tags.Allow(InlineText.NoStyle);
        HeadScripts.Write(page, html, Script.Loader, root.LoaderAttributes);

        var isComponent = page.Head.Slot?.Comment is not null;
        if (isComponent && page.Security.DiffersByResponse)
        {
            var isOnlyReported = page.Security is { Policy.IsReportOnly: true, HasHostPolicy: false };
            HeadScripts.Write(page, html, Script.Navigation, isOnlyReported ? " data-report-only" : "");
        }

        if (site.IsWatched)
        {
            var url = $"{HtmlEncoder.Default.Encode(root.PathBase)}{Asset.Folder}/changes?since={site.Version}";
            tags.WriteScript(html, Script.Watch, root, $" data-url=\"{url}\"");
        }
    }

    private InlineText Last(ResponseCss block, string requestCss, StyleDelivery delivery)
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
