using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Razor.TagHelpers;
using StyleMiddleware.Delivery;
using StyleMiddleware.Security;

namespace StyleMiddleware.TagHelpers;

/// <summary>
/// Lets the policy allow one of the app's own tags: <c>&lt;script csp-nonce&gt;</c> gets the nonce, or in a cached response
/// has its hash added. It also fills in <c>&lt;meta name="csp-nonce" /&gt;</c>.
/// </summary>
[HtmlTargetElement("script", Attributes = Mark)]
[HtmlTargetElement("style", Attributes = Mark)]
[HtmlTargetElement("link", Attributes = Mark, TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("meta", Attributes = $"[name='{Mark}']", TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("meta", Attributes = $"[property='{Mark}']", TagStructure = TagStructure.WithoutEndTag)]
public sealed class NonceTagHelper : ViewTagHelper
{
    private const string Mark = "csp-nonce";

    /// <summary>Late, so that it hashes the content that other tag helpers leave.</summary>
    public override int Order => int.MaxValue;

    /// <inheritdoc/>
    public override async Task ProcessAsync(TagHelperContext context, TagHelperOutput output)
    {
        var (page, tag) = (Page, context.TagName.ToLowerInvariant());
        var isMarked = output.Attributes.RemoveAll(Mark);
        if (tag != "meta" && !isMarked)
        {
            // csp-nonce="@false"
            return;
        }

        if (page.Nonce is { } nonce)
        {
            output.Attributes.SetAttribute("nonce", new HtmlString(nonce));
            if (tag == "meta")
            {
                output.Attributes.SetAttribute("content", new HtmlString(nonce));
            }
        }
        else if (tag == "meta")
        {
            output.SuppressOutput();
        }

        if (!page.NeedsHashes || tag is not ("script" or "style"))
        {
            return;
        }

        if (output.Attributes.ContainsName("src"))
        {
            // A policy can allow a script file by the hash in its integrity attribute.
            var integrity = output.Attributes["integrity"]?.Value is IHtmlContent html
                ? html.ToHtml(page.Encoder)
                : output.Attributes["integrity"]?.Value?.ToString();
            foreach (var hash in System.Net.WebUtility.HtmlDecode(integrity ?? "").Split(' ').Where(IsHash))
            {
                page.Allow(new InlineHash(IsScript: true, $"'{hash}'"));
            }

            return;
        }

        var text = (output.IsContentModified ? output.Content : await output.GetChildContentAsync()).GetContent(
            page.Encoder
        );
        output.Content.SetHtmlContent(text);
        page.Allow(new InlineHash(tag == "script", InlineText.HashOf(text)));
    }

    private static bool IsHash(string text) =>
        text.StartsWith("sha", StringComparison.Ordinal)
        && text.All(c => char.IsAsciiLetterOrDigit(c) || c is '+' or '/' or '=' or '-' or '_');
}
