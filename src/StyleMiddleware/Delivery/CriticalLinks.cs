using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using StyleMiddleware.Security;
using StyleMiddleware.Sheets;
using StyleMiddleware.Stylesheets;

namespace StyleMiddleware.Delivery;

/// <summary>
/// Gives each link to one of the site's own stylesheets a block with the rules that can match the page, and lets it
/// load without blocking.
/// </summary>
internal sealed class CriticalLinks(Page page, SiteStylesheets site)
{
    public const int LargestPage = 4 << 20;

    private const string KeepsLinks = "keeps its blocking links, as other pages may, because ";

    /// <summary>Null if the response is to keep its links, whatever it holds.</summary>
    public static CriticalLinks? For(Page page)
    {
        if (
            page.Site.Stylesheets is not { } site
            || !page.IsHtml
            || page.Head.IsNextPage
            || page.Head.Standalone is not null
        )
        {
            return null;
        }

        // A client compares the links of a fetched page with those that it has. Only a stored page must serve all.
        var request = page.Context.Request;
        var isFetched = !page.Security.IsCached && (request.IsFromScript() || request.IsEnhancedNavigation());
        return isFetched || !page.HasChangeableBody ? null : new(page, site);
    }

    /// <summary>
    /// Whether a flush comes after all markup. Blazor marks the components that it will stream later.
    /// </summary>
    public static bool IsWhole(ReadOnlySpan<byte> html) =>
        html.LastIndexOf("</html>"u8) >= 0 && html.IndexOf("<!--bl:"u8) < 0;

    public void NoteTooLarge() => page.Security.Warn($"{KeepsLinks}it is past the limit of {LargestPage >> 20} MiB.");

    /// <summary>
    /// Whether the final headers have a policy from elsewhere, under which the links would never apply.
    /// </summary>
    public bool IsBlockedByOthers()
    {
        var policies = page.Context.Response.Headers.ContentSecurityPolicy;
        var isBlocked =
            !page.Security.HasHostPolicy
            && policies.Any(text =>
                text is not null
                && text != page.PolicyHeader.Sent
                && !AllowsOurTags(new Policy(text, isReportOnly: false))
            );
        if (isBlocked)
        {
            page.Security.Warn(
                KeepsLinks
                    + "other middleware sends a policy that forbids inline tags. Give us its nonce, in options.Nonce."
            );
        }

        return isBlocked;
    }

    /// <summary>False if the page stays as it is, and nothing was written.</summary>
    public bool TryRewrite(ReadOnlySpan<byte> html, IBufferWriter<byte> output)
    {
        var scanned = PageScanner.Scan(html);
        if (scanned is { Links.Count: 0 })
        {
            return false;
        }

        var resolver = new LinkResolver(site, page.Context.Request, page.Security);
        if (Obstacle(scanned, resolver) is var obstacle && (scanned is null || obstacle is not null))
        {
            page.Security.Warn(KeepsLinks + obstacle);
            return false;
        }

        var copied = 0;
        foreach (var (link, block) in BlocksFor(scanned, resolver))
        {
            output.Write(html[copied..link.Place.Start]);
            Write(output, copied == 0 && !page.Head.HasLoader ? HeadScripts.SiteLinks(page) : "");
            WriteLink(output, html, link, block);
            copied = link.Place.End.Value;
        }

        output.Write(copied > 0 ? html[copied..] : []);
        return copied > 0;
    }

    private static bool AllowsOurTags(Policy policy) => policy.Styles.AllowsInline && policy.Scripts.AllowsInline;

    private static void Write(IBufferWriter<byte> output, string html) => Encoding.UTF8.GetBytes(html, output);

    private string? Obstacle(ScannedPage? scanned, LinkResolver resolver)
    {
        var type = page.Context.Response.ContentType ?? "";
        var isUtf8 = type.Contains("charset", StringComparison.OrdinalIgnoreCase)
            ? type.Contains("utf-8", StringComparison.OrdinalIgnoreCase)
            : scanned?.SaysItIsUtf8 == true;
        var isForbidden =
            page.Security.Policy is { Styles.AllowsInline: false } || !page.Tags.MayRun(Script.SiteLinks, page.Root);
        return !isUtf8 ? "it is not declared to be in UTF-8."
            : scanned is null ? "only a browser can tell what some of its markup means."
            : scanned.HasOwnPolicy ? "it has a policy in a <meta>. Move that to AtomicStyles:Csp:Policy."
            : isForbidden ? "its policy forbids inline styles, or our script. Add {inline} to style-src and script-src."
            : !resolver.IsOwn(scanned.Base) ? "its <base> names another site."
            : null;
    }

    private IEnumerable<(PageLink Link, InlineText Block)> BlocksFor(ScannedPage scanned, LinkResolver resolver)
    {
        var links = new List<PageLink>();
        var sheets = new List<LinkedSheet>();
        foreach (var link in scanned.Links)
        {
            // Turbo loads a whole page if such a link differs from the one that it has.
            var isTracked = page.Security.IsCached && link["data-turbo-track"] == "reload";
            if (!isTracked && resolver.Resolve(link) is { } sheet)
            {
                links.Add(link);
                sheets.Add(sheet);
            }
        }

        site.AddKeptNames(scanned.Names);
        var blocks = site.Blocks.For(sheets, scanned.Names);
        return links.Zip(blocks).Where((pair, index) => Fits(sheets[index], pair.Second));
    }

    private bool Fits(LinkedSheet sheet, InlineText block)
    {
        var fits = block.Utf8.Length <= page.Site.Options.InlineLimit;
        if (!fits)
        {
            site.KeepsLink(sheet.File, "gives some page more than InlineLimit");
        }
        else if (page.Site.IsDevelopment)
        {
            var whole = sheet.WithImports.Sum(part => part.Sheet.Length);
            site.Note(new SheetUse(sheet.File, page.Context.Request.Path, whole, block.Utf8.Length, Problem: null));
        }

        return fits;
    }

    private void WriteLink(IBufferWriter<byte> output, ReadOnlySpan<byte> html, PageLink link, InlineText block)
    {
        var media = HtmlEncoder.Default.Encode(link["media"]);
        page.Tags.Allow(block);
        var nonce = page.Tags.Nonce is { } value ? $" nonce=\"{value}\"" : "";
        Write(output, $"<style data-atomic=\"site\"{(media.Length > 0 ? $" media=\"{media}\"" : "")}{nonce}>");
        output.Write(block.Utf8);
        output.Write("</style>"u8);

        output.Write(html[link.Place.Start..link.MediaPlace.Start].TrimEnd(HtmlTag.Spaces));
        Write(output, $" media=\"print\" data-late=\"{media}\"");
        output.Write(html[link.MediaPlace.End..link.Place.End]);

        output.Write("<noscript data-atomic>"u8);
        output.Write(html[link.Place]);
        output.Write("</noscript>"u8);
    }
}
