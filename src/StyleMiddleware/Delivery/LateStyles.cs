namespace StyleMiddleware.Delivery;

/// <summary>Styles for markup that was rendered after the head had been sent.</summary>
internal static class LateStyles
{
    /// <summary>A style element for what was used since the last delivery; null if there is nothing new.</summary>
    public static string? Take(PageStyles page)
    {
        if (
            page.Delivered is not { } delivered
            || page.Read((page, delivered), static (used, state) => Css(state.page, used, state.delivered))
                is not { Length: > 0 } css
        )
        {
            return null;
        }

        using var html = new StringWriter();
        page.WriteStyle(html, page.Root.Inline(page.Site.Writer.InLayer(css)), " data-atomic=\"late\"");
        return html.ToString();
    }

    private static string? Css(PageStyles page, UsedStyles used, Delivered delivered)
    {
        if (used.Static.Count <= delivered.Static && used.Dynamic.Count <= delivered.Dynamic)
        {
            return null;
        }

        page.Delivered = delivered with { Static = used.Static.Count, Dynamic = used.Dynamic.Count };
        var (catalog, writer) = (page.Site.Catalog, page.Site.Writer);
        var sent = used
            .Static.Take(delivered.Static)
            .SelectMany(usage =>
                usage.Rules.Select(rule => rule.Name).Concat(usage.Definitions.Select(definition => definition.Name))
            )
            .Concat(used.Dynamic.Take(delivered.Dynamic).Select(rule => rule.Name))
            .Concat(delivered.HasSheet ? catalog.Definitions.Select(definition => definition.Name) : [])
            .ToHashSet();
        var css = writer.Addition(
            Block.WithFollowers(used.Rules(withDynamic: true), rule =>
                !sent.Contains(rule.Name) && !(delivered.HasSheet && catalog.Contains(rule))
            ),
            used.Definitions.Where(definition => !sent.Contains(definition.Name))
        );
        return delivered.HasSheet ? css : writer.NamedBy(css, "") + css;
    }
}
