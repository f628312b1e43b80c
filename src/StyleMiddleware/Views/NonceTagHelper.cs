using System.Net;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Razor.TagHelpers;
using StyleMiddleware.Security;
using StyleMiddleware.Sheets;
using StyleMiddleware.Views;

namespace StyleMiddleware.TagHelpers;

/// <summary>
/// Lets the policy allow one of the app's own tags: <c>&lt;script csp-nonce&gt;</c> gets the nonce, or in a cached
/// response has its hash added. It also fills in <c>&lt;meta name="csp-nonce" /&gt;</c>.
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
        var tag = context.TagName.ToLowerInvariant();
        var isMarked = output.Attributes.RemoveAll(Mark);
        if (tag == "meta")
        {
            FillMeta(output);
            return;
        }

        // csp-nonce="@false"
        if (!isMarked)
        {
            return;
        }

        if (Page.Tags.Nonce is { } nonce)
        {
            output.Attributes.SetAttribute("nonce", new HtmlString(nonce));
        }

        if (!Page.Tags.NeedsHashes || tag == "link")
        {
            return;
        }

        if (output.Attributes.ContainsName("src"))
        {
            AllowByIntegrity(output);
            return;
        }

        var content = output.IsContentModified ? output.Content : await output.GetChildContentAsync();
        var text = content.GetContent(Page.Encoder);
        output.Content.SetHtmlContent(text);
        Page.Tags.Allow(new InlineHash(tag == "script", InlineText.HashOf(text)));
    }

    private static bool IsHash(string text) =>
        text.StartsWith("sha", StringComparison.Ordinal) && Nonces.IsBase64(text);

    private void FillMeta(TagHelperOutput output)
    {
        if (Page.Tags.Nonce is not { } nonce)
        {
            output.SuppressOutput();
            return;
        }

        output.Attributes.SetAttribute("nonce", new HtmlString(nonce));
        output.Attributes.SetAttribute("content", new HtmlString(nonce));
    }

    // A policy can allow a script file by the hash in its integrity attribute.
    private void AllowByIntegrity(TagHelperOutput output)
    {
        var integrity = WebUtility.HtmlDecode(ClassAttribute.Html(output.Attributes["integrity"]?.Value, Page));
        foreach (var hash in integrity.Split(' ').Where(IsHash))
        {
            Page.Tags.Allow(new InlineHash(IsScript: true, $"'{hash}'"));
        }
    }
}
