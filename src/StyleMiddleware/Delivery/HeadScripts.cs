using StyleMiddleware.Sheets;

namespace StyleMiddleware.Delivery;

/// <summary>Writes our scripts. With <c>FirstVisit</c>, a visitor's next pages take them from the cache.</summary>
internal static class HeadScripts
{
    private const string ForTheCache = " async fetchpriority=\"low\"";

    public static void Write(Page page, TextWriter html, Script script, string attributes, bool defer = true)
    {
        var root = page.Root;
        var tags = page.Tags;
        var cachesFile = page.Site.Delivery == StyleDelivery.FirstVisit && tags.MayChoose(script, root);
        if (cachesFile && page.Head.IsNextPage)
        {
            tags.WriteScriptFile(html, script, root, attributes);
            return;
        }

        tags.WriteScript(html, script, root, attributes, defer);
        if (cachesFile)
        {
            // A second run of a script does nothing.
            tags.WriteScriptFile(html, script, root, ForTheCache);
        }
    }
}
