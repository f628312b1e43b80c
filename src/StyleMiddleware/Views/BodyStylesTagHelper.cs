using System.ComponentModel;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc.Razor;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Razor.TagHelpers;
using StyleMiddleware.Delivery;
using StyleMiddleware.Views;

namespace StyleMiddleware.TagHelpers;

/// <summary>
/// Runs the templated delegates in <c>&lt;body&gt;</c>, which Razor would run only after the head has been written.
/// </summary>
[HtmlTargetElement("body")]
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class BodyStylesTagHelper : ViewTagHelper
{
    /// <inheritdoc/>
    public override int Order => int.MaxValue;

    /// <inheritdoc/>
    public override async Task ProcessAsync(TagHelperContext context, TagHelperOutput output)
    {
        if (Receivers.Find(ViewContext.HttpContext) is not { } receiver)
        {
            return;
        }

        // The body may render another document, so its own is noted first.
        var document = receiver.Document is { WaitsForBody: true } waiting ? waiting : null;
        var content = output.IsContentModified ? output.Content : await output.GetChildContentAsync();
        if (document is not null)
        {
            var html = content.GetContent(receiver.Encoder);
            output.Content.SetHtmlContent(html);
            string Own(string name) => ClassAttribute.Html(output.Attributes[name]?.Value, receiver);
            document.TakeBody($"{Own("class")} dir={Own("dir")} {html}");
        }
        else if (receiver is Page page)
        {
            Complete(page, content, output);
        }
    }

    private static void Complete(Page page, TagHelperContent content, TagHelperOutput output)
    {
        var finder = new Copier(null, page);
        content.CopyTo(finder);
        if (finder.HasTemplates)
        {
            var finished = new HtmlContentBuilder();
            content.CopyTo(new Copier(finished, page));
            output.Content.SetHtmlContent(finished);
        }

        page.Head.CompleteBody();
    }

    /// <summary>
    /// Copies content with its templates run. Without a target it only looks for them, which allocates nothing.
    /// </summary>
    private sealed class Copier(HtmlContentBuilder? target, Page page) : IHtmlContentBuilder
    {
        public bool HasTemplates { get; private set; }

        public IHtmlContentBuilder AppendHtml(IHtmlContent content)
        {
            if (content is TagBuilder element)
            {
                ValidationSummaryTagHelper.Mend(element, page);
            }

            HasTemplates |= content is HelperResult;
            target?.AppendHtml(content is HelperResult ? new HtmlString(content.ToHtml(page.Encoder)) : content);
            return this;
        }

        public IHtmlContentBuilder AppendHtml(string? encoded)
        {
            target?.AppendHtml(encoded);
            return this;
        }

        public IHtmlContentBuilder Append(string? unencoded)
        {
            target?.Append(unencoded);
            return this;
        }

        public IHtmlContentBuilder Clear() => throw new NotSupportedException();

        public void CopyTo(IHtmlContentBuilder builder) => throw new NotSupportedException();

        public void MoveTo(IHtmlContentBuilder builder) => throw new NotSupportedException();

        public void WriteTo(TextWriter writer, HtmlEncoder encoder) => throw new NotSupportedException();
    }
}
