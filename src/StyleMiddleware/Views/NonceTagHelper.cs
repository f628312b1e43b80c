using System.Net;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Razor.TagHelpers;
using StyleMiddleware.Delivery;
using StyleMiddleware.Security;
using StyleMiddleware.Sheets;
using StyleMiddleware.Views;

namespace StyleMiddleware.TagHelpers;

/// <summary>
/// Lets the policy allow one of the app's own tags: <c>&lt;script csp-nonce&gt;</c> gets the nonce, or in a cached
/// response has its hash added. The scripts that the framework's tag helpers write need no mark. It also fills in
/// <c>&lt;meta name="csp-nonce" /&gt;</c>.
/// </summary>
[HtmlTargetElement("script", Attributes = Mark)]
[HtmlTargetElement("script", Attributes = "asp-fallback-test")]
[HtmlTargetElement("script", Attributes = "[type='importmap']")]
[HtmlTargetElement("style", Attributes = Mark)]
[HtmlTargetElement("link", Attributes = Mark, TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("link", Attributes = "asp-fallback-test-class", TagStructure = TagStructure.WithoutEndTag)]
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

        // With csp-nonce="@false", Razor has left the attribute out.
        var isMarked = output.Attributes.RemoveAll(Mark);
        var page = isMarked || tag == "meta" ? Receiver as Page : Page.Find(ViewContext.HttpContext);
        page = page is { CanCarryDocument: true } ? page : null;
        if (tag == "meta")
        {
            FillMeta(output, page?.Tags.Nonce);
            return;
        }

        if (page is null)
        {
            return;
        }

        if (output.PostElement.IsModified && (isMarked || page.Security.DiffersByResponse))
        {
            output.PostElement.SetHtmlContent(
                FallbackTags.Allow(output.PostElement.GetContent(page.Encoder), page.Tags)
            );
        }

        if (isMarked || (page.Security.DiffersByResponse && IsGeneratedImportMap(context, output)))
        {
            await AllowAsync(tag, output, page);
        }
    }

    private static bool IsGeneratedImportMap(TagHelperContext context, TagHelperOutput output) =>
        output is { TagName: not null, IsContentModified: true }
        && !context.AllAttributes.ContainsName("asp-fallback-test")
        && !output.Attributes.ContainsName("nonce");

    private static void FillMeta(TagHelperOutput output, string? nonce)
    {
        if (nonce is null)
        {
            output.SuppressOutput();
            return;
        }

        output.Attributes.SetAttribute("nonce", new HtmlString(nonce));
        output.Attributes.SetAttribute("content", new HtmlString(nonce));
    }

    private static async Task AllowAsync(string tag, TagHelperOutput output, Page page)
    {
        if (page.Tags.NeedsHashes && tag != "link" && output.TagName is not null)
        {
            var hashes = output.Attributes.ContainsName("src")
                ? Integrity(output, page)
                : [await HashContentAsync(output, page)];
            foreach (var hash in hashes)
            {
                page.Tags.Allow(new InlineHash(tag == "script", hash));
            }
        }

        if (page.Tags.Nonce is { } nonce)
        {
            output.Attributes.SetAttribute("nonce", new HtmlString(nonce));
        }
    }

    private static async Task<string> HashContentAsync(TagHelperOutput output, Page page)
    {
        var content = output.IsContentModified ? output.Content : await output.GetChildContentAsync();
        var text = content.GetContent(page.Encoder);
        output.Content.SetHtmlContent(text);
        return InlineText.HashOf(text);
    }

    // A policy can allow a script file by the hashes in its integrity attribute.
    private static IEnumerable<string> Integrity(TagHelperOutput output, Page page) =>
        WebUtility
            .HtmlDecode(ClassAttribute.Html(output.Attributes["integrity"]?.Value, page))
            .Split(' ')
            .Where(hash => hash.StartsWith("sha", StringComparison.Ordinal) && Nonces.IsBase64(hash))
            .Select(hash => $"'{hash}'");
}
