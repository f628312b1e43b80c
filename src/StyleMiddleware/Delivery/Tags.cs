using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;
using StyleMiddleware.Hosting;
using StyleMiddleware.Security;

namespace StyleMiddleware.Delivery;

/// <summary>Writes our tags so that the response's policy allows them.</summary>
internal static class Tags
{
    public static string ToHtml(this IHtmlContent content, HtmlEncoder encoder)
    {
        using var writer = new StringWriter();
        content.WriteTo(writer, encoder);
        return writer.ToString();
    }

    public static void WriteStyle(this PageStyles page, TextWriter html, InlineText css, string attributes = "")
    {
        if (css.Text.Length > 0)
        {
            page.WriteInline(html, css, attributes);
        }
    }

    public static void WriteLink(this PageStyles page, TextWriter html, SiteRoot root, string attributes)
    {
        html.Write("<link rel=\"stylesheet\" href=\"");
        html.Write(root.SheetHref);
        html.Write('"');
        page.EndStartTag(html, attributes);
    }

    /// <summary>Writes a script inline if the policy allows that, and as a file otherwise.</summary>
    public static void WriteScript(
        this PageStyles page,
        TextWriter html,
        InlineText script,
        string attributes,
        bool defer
    )
    {
        if (page.Site.Policy is null or { Scripts: ScriptAccess.Inline })
        {
            page.WriteInline(html, script, attributes);
            return;
        }

        var source =
            $"{page.Root.PathBase}{Site.Folder}/{Path.GetFileNameWithoutExtension(script.FileName)}.{script.Fingerprint}.js";
        html.Write($"<script src=\"{HtmlEncoder.Default.Encode(source)}\"{(defer ? " defer" : "")}");
        page.EndStartTag(html, attributes);
        html.Write("</script>");
    }

    public static void Allow(this PageStyles page, InlineText text)
    {
        if (page.NeedsHashes)
        {
            page.Allow(new InlineHash(text.IsScript, text.Hash));
        }
    }

    private static void WriteInline(this PageStyles page, TextWriter html, InlineText text, string attributes)
    {
        page.Allow(text);
        html.Write(text.IsScript ? "<script" : "<style");
        page.EndStartTag(html, attributes);
        html.Write(text.Text);
        html.Write(text.IsScript ? "</script>" : "</style>");
    }

    private static void EndStartTag(this PageStyles page, TextWriter html, string attributes)
    {
        html.Write(attributes);
        if (page.Nonce is { } nonce)
        {
            html.Write(" nonce=\"");
            html.Write(nonce);
            html.Write('"');
        }

        html.Write('>');
    }
}
