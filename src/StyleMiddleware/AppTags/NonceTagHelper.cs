using System.Net;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Razor.TagHelpers;
using StyleMiddleware.AppTags;
using StyleMiddleware.Documents;
using StyleMiddleware.Heads;
using StyleMiddleware.Security;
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
        var isRefused = IsFalse(output.Attributes[Mark]?.Value);
        var isMarked = output.Attributes.RemoveAll(Mark) && !isRefused;

        // Only what the view has asked for needs the middleware.
        var receiver = isMarked || tag == "meta" ? Receiver : null;
        var tags = receiver is null or PageReceiver ? Head?.Tags : null;
        if (tag == "meta")
        {
            FillMeta(output, tags?.Nonce);
            return;
        }

        if (tags is null)
        {
            return;
        }

        if (output.PostElement.IsModified && (isMarked || isRefused || tags.Security.DiffersByResponse))
        {
            output.PostElement.SetHtmlContent(
                FallbackTags.Allow(output.PostElement.GetContent(Receiver.Encoder), tags)
            );
        }

        if (isMarked || (tags.Security.DiffersByResponse && IsGeneratedImportMap(context, output)))
        {
            await AllowAsync(tag, output, tags);
        }
    }

    private static bool IsFalse(object? value) =>
        value is not null
        && (value is IHtmlContent html ? html.ToHtml(HtmlEncoder.Default) : $"{value}")
            .Trim()
            .Equals(bool.FalseString, StringComparison.OrdinalIgnoreCase);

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

    private async Task AllowAsync(string tag, TagHelperOutput output, PageTags tags)
    {
        var needsHashes = tags.NeedsHashes && tag != "link" && output.TagName is not null;
        if (needsHashes && output.Attributes.ContainsName("src"))
        {
            Integrity(output).ForEach(hash => tags.Allow(new InlineHash(tag == "script", hash)));
        }
        else if (needsHashes)
        {
            var content = output.IsContentModified ? output.Content : await output.GetChildContentAsync();
            var text = content.GetContent(Receiver.Encoder);
            output.Content.SetHtmlContent(text);
            tags.Allow(text, isScript: tag == "script");
        }

        if (tags.Nonce is { } nonce)
        {
            output.Attributes.SetAttribute("nonce", new HtmlString(nonce));
        }

        if (output.TagName is not null && tags.Security.Policies.HasMarks)
        {
            CheckAllowed(tag, output, tags);
        }
    }

    // A mark is no help to a file in a cached page, or to a script in markup that another page fetches.
    private void CheckAllowed(string tag, TagHelperOutput output, PageTags tags)
    {
        var isScript = tag == "script";
        var isFile = isScript ? output.Attributes.ContainsName("src") : tag == "link";
        tags.HasMarkedScript |= isScript && !isFile;
        if (!isFile || !tags.Security.IsCached)
        {
            return;
        }

        if (isScript ? Integrity(output).Count == 0 : TextOf(output, "rel").Contains("stylesheet"))
        {
            MarkedFiles.Check(
                TextOf(output, isScript ? "src" : "href"),
                isScript,
                tags.Security,
                ViewContext.HttpContext.Request
            );
        }
    }

    private string TextOf(TagHelperOutput output, string attribute) =>
        WebUtility.HtmlDecode(ClassAttribute.Html(output.Attributes[attribute]?.Value, Receiver));

    // A policy can allow a script file by the hashes in its integrity attribute.
    private List<string> Integrity(TagHelperOutput output) =>
        TextOf(output, "integrity")
            .Split(' ')
            .Where(hash => hash.StartsWith("sha", StringComparison.Ordinal) && Nonces.IsBase64(hash))
            .Select(hash => $"'{hash}'")
            .ToList();
}
