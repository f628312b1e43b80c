using System.ComponentModel;
using Microsoft.AspNetCore.Razor.TagHelpers;
using StyleMiddleware.Layouts;
using StyleMiddleware.Pages;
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
        else if (Page.Find(ViewContext.HttpContext)?.Head is { } head)
        {
            output.Content.SetHtmlContent(JoinedBody.Of(content, head));
            head.CompleteBody();
        }
    }
}
