using StyleMiddleware.Collecting;
using StyleMiddleware.Documents;

namespace StyleMiddleware.Heads;

/// <summary>Styles for markup that was rendered after the head had been sent.</summary>
internal static class LateStyles
{
    /// <summary>A style element for what was used since the last delivery; null if there is nothing new.</summary>
    public static string? Take(PageHead head)
    {
        var page = head.Page;
        if (!head.TakesLateStyles || !page.Collector.HasUnsent)
        {
            return null;
        }

        var writer = page.Site.Sheet.Writer;
        var css = TakeUnsent(page, head.HasSheet);
        if (css.Length == 0)
        {
            return null;
        }

        var named = head.HasSheet ? "" : writer.NamedBy(css, "");
        using var html = new StringWriter();
        head.Tags.WriteStyle(html, page.Root.Inline(writer.InLayer(named + css)), " data-atomic=\"late\"");
        return html.ToString();
    }

    private static string TakeUnsent(Receiver page, bool hasSheet)
    {
        using var reading = page.Collector.Read();
        var sent = reading.Used.SentNames();
        reading.Used.MarkSent();

        var sheet = page.Site.Sheet;
        var wasSent = reading.Used.Rules.ToLookup(rule => sent.Contains(rule.Name));
        var audience = Audience.IsThisPage | (hasSheet ? Audience.HasSheet : Audience.Unknown);
        var plan = RulePlan.For(wasSent[false], wasSent[true], sheet.Catalog.RulesByName, audience);
        var unsent = reading.Used.Definitions.Where(named => !sent.Contains(named.Name));
        return sheet.Writer.Addition(
            [.. plan.Ordered, .. plan.Free],
            unsent.Where(named => !(hasSheet && sheet.Catalog.Contains(named)))
        );
    }
}
