namespace StyleMiddleware.Delivery;

/// <summary>Styles for markup that was rendered after the head had been sent.</summary>
internal static class LateStyles
{
    /// <summary>A style element for what was used since the last delivery; null if there is nothing new.</summary>
    public static string? Take(Page page)
    {
        if (!page.Head.TakesLateStyles || page.Collector.TakeUnsent() is not { } unsent)
        {
            return null;
        }

        var writer = page.Site.Sheet.Writer;
        var css = writer.Addition(unsent.Rules, unsent.Definitions);
        if (css.Length == 0)
        {
            return null;
        }

        var named = page.Head.HasSheet ? "" : writer.NamedBy(css, "");
        using var html = new StringWriter();
        page.Tags.WriteStyle(html, page.Root.Inline(writer.InLayer(named + css)), " data-atomic=\"late\"");
        return html.ToString();
    }
}
