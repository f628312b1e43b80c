using System.Text.Encodings.Web;
using StyleMiddleware.Sheets;

namespace StyleMiddleware.Delivery;

/// <summary>Writes our scripts, with as little of them inline as the policy allows.</summary>
internal static class HeadScripts
{
    public static void WriteLoader(Page page, TextWriter html)
    {
        var root = page.Root;
        var tags = page.Tags;
        if (page.Site.IsWatched && tags.MayRun(Script.Watch, root))
        {
            var url = $"{HtmlEncoder.Default.Encode(root.PathBase)}{Asset.Folder}/changes?since={page.Site.Version}";
            tags.WriteScript(html, Script.Watch, root, $" data-url=\"{url}\"");
        }

        var navigation = Navigation(page);
        var hasWork =
            !page.Site.Sheet.IsUnused || page.Collector.HasUsedAny || page.Head.HasThemeScript || navigation.Length > 0;
        page.Head.HasLoader = hasWork && tags.MayRun(Script.Loader, root);
        if (!page.Head.HasLoader)
        {
            return;
        }

        // Under hashes, the loader fills empty style elements with what fragments bring.
        tags.Allow(InlineText.NoStyle);
        var attributes = root.LoaderAttributes + (tags.MayLackNonce ? " data-hashed" : "") + navigation;
        if (!tags.MayChoose(Script.Loader, root))
        {
            tags.WriteScript(html, Script.Loader, root, attributes);
        }
        else if (page.Head.IsNextPage)
        {
            tags.WriteScriptFile(html, Script.Loader, root, attributes);
        }
        else
        {
            tags.WriteInline(html, Script.Early.Inline, " data-early");
            tags.WriteScriptFile(html, Script.Loader, root, " async" + attributes);
        }
    }

    /// <summary>What applies the site's own links, in a page that lacks the loader.</summary>
    public static string SiteLinks(Page page)
    {
        using var html = new StringWriter();
        page.Tags.WriteScript(html, Script.SiteLinks, page.Root, " data-early");
        return html.ToString();
    }

    public static string Theme(Page page)
    {
        var root = page.Root;
        var tags = page.Tags;
        var attributes = page.Site.Themes.ScriptAttributes;
        page.Head.HasThemeScript = true;
        var cachesFile = page.Site.Options.Delivery == StyleDelivery.FirstVisit && tags.MayChoose(Script.Theme, root);
        using var html = new StringWriter();
        if (cachesFile && page.Head.IsNextPage)
        {
            tags.WriteScriptFile(html, Script.Theme, root, attributes);
            return html.ToString();
        }

        tags.WriteScript(html, Script.Theme, root, attributes, defer: false);
        if (cachesFile)
        {
            // For the next pages. A second run of the script does nothing.
            tags.WriteScriptFile(html, Script.Theme, root, " async fetchpriority=\"low\"");
        }

        return html.ToString();
    }

    private static string Navigation(Page page)
    {
        var isComponent = page.Head.Slot?.Comment is not null;
        var isOnlyReported = page.Security is { Policy.IsReportOnly: true, HasHostPolicy: false };
        return !isComponent || !page.Security.DiffersByResponse ? ""
            : isOnlyReported ? " data-navigation=\"reported\""
            : " data-navigation=\"enforced\"";
    }
}
