using System.Text.Encodings.Web;
using StyleMiddleware.AtomicCss;

namespace StyleMiddleware.Heads;

/// <summary>Writes our scripts, with as little of them inline as the policy allows.</summary>
internal static class HeadScripts
{
    public static void WriteLoader(PageHead head, TextWriter html)
    {
        var page = head.Page;
        var root = page.Root;
        var tags = head.Tags;
        if (page.Site.IsWatched && tags.MayRun(Script.Watch))
        {
            var url = $"{HtmlEncoder.Default.Encode(root.PathBase)}{Asset.Folder}/changes?since={page.Site.Version}";
            tags.WriteScript(html, Script.Watch, $" data-url=\"{url}\"");
        }

        var navigation = Navigation(head);
        var hasWork =
            !page.Site.Sheet.IsUnused || page.Collector.HasUsedAny || head.HasThemeScript || navigation.Length > 0;
        if (!hasWork || !tags.MayRun(Script.Loader))
        {
            return;
        }

        // Under hashes, the loader fills empty style elements with what fragments bring.
        tags.Allow(InlineText.NoStyle);
        var attributes = root.LoaderAttributes + (tags.MayLackNonce ? " data-hashed" : "") + navigation;
        if (!tags.MayChoose(Script.Loader))
        {
            tags.WriteScript(html, Script.Loader, attributes);
        }
        else if (head.IsNextPage)
        {
            tags.WriteScriptFile(html, Script.Loader, attributes);
        }
        else
        {
            tags.WriteInline(html, Script.Early.Inline, " data-early");
            tags.WriteScriptFile(html, Script.Loader, " async" + attributes);
        }
    }

    public static string Theme(PageHead head)
    {
        var page = head.Page;
        var tags = head.Tags;
        var attributes = page.Site.Themes.ScriptAttributes;
        var script = page.Site.Themes.Configured.HasOtherAxes ? Script.ThemeAxes : Script.Theme;
        head.HasThemeScript = true;
        var cachesFile = page.Site.Options.Delivery == StyleDelivery.FirstVisit && tags.MayChoose(Script.Theme);
        using var html = new StringWriter();
        if (cachesFile && head.IsNextPage)
        {
            tags.WriteScriptFile(html, script, attributes);
            return html.ToString();
        }

        tags.WriteScript(html, script, attributes, defer: false);
        if (cachesFile)
        {
            // For the next pages. A second run of the script does nothing.
            tags.WriteScriptFile(html, script, " async fetchpriority=\"low\"");
        }

        return html.ToString();
    }

    private static string Navigation(PageHead head)
    {
        var isComponent = head.Slot?.Comment is not null;
        var isOnlyReported =
            head.Tags.Security is { Policy: not { IsReportOnly: false, HasMarks: true }, HasHostPolicy: false };
        return !isComponent || !head.Tags.Security.DiffersByResponse ? ""
            : isOnlyReported ? " data-navigation=\"reported\""
            : " data-navigation=\"enforced\"";
    }
}
