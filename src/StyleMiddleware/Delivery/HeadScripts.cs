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
        if (!tags.MayRun(Script.Loader, root))
        {
            return;
        }

        // Under hashes, the loader fills empty style elements with what fragments bring.
        tags.Allow(InlineText.NoStyle);
        var attributes = root.LoaderAttributes + (tags.MayLackNonce ? " data-hashed" : "") + Navigation(page);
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

        if (page.Site.IsWatched)
        {
            var url = $"{HtmlEncoder.Default.Encode(root.PathBase)}{Asset.Folder}/changes?since={page.Site.Version}";
            tags.WriteScript(html, Script.Watch, root, $" data-url=\"{url}\"");
        }
    }

    public static string Theme(Page page)
    {
        var root = page.Root;
        var tags = page.Tags;
        var attributes = page.Site.Themes.ScriptAttributes;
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
