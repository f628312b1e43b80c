using System.ComponentModel;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Razor.TagHelpers;
using StyleMiddleware.Documents;
using StyleMiddleware.Pages;
using StyleMiddleware.Security;

namespace StyleMiddleware.TagHelpers;

/// <summary>
/// Hides the item that stands in an empty validation summary without the style that a policy would block.
/// </summary>
[HtmlTargetElement("div", Attributes = "asp-validation-summary")]
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ValidationSummaryTagHelper : ViewTagHelper
{
    private const string StyledItem = """<li style="display:none"></li>""";
    private const string HiddenItem = "<li hidden></li>";

    /// <summary>After the framework's, which writes the list.</summary>
    public override int Order => int.MaxValue;

    /// <inheritdoc/>
    public override void Process(TagHelperContext context, TagHelperOutput output)
    {
        if (Page.Find(ViewContext.HttpContext) is { } page && output.PostContent.IsModified)
        {
            Mend(output.PostContent, page.Tags.Security, page.Receiver.Encoder);
        }
    }

    /// <summary>
    /// The same for a summary from <c>Html.ValidationSummary</c>, or from a view without our tag helpers.
    /// </summary>
    internal static void Mend(TagBuilder element, ResponseSecurity security, HtmlEncoder encoder)
    {
        var isSummary =
            element.TagName == "div"
            && element.Attributes.TryGetValue("class", out var classes)
            && classes?.Contains("validation-summary", StringComparison.Ordinal) == true;
        if (isSummary || element.TagName == "ul")
        {
            Mend(element.InnerHtml, security, encoder);
        }
    }

    private static void Mend(IHtmlContentBuilder content, ResponseSecurity security, HtmlEncoder encoder)
    {
        if (security is { HasPolicy: false, HasHostPolicy: false })
        {
            return;
        }

        var html = content.ToHtml(encoder);
        if (html.Contains(StyledItem))
        {
            content.SetHtmlContent(html.Replace(StyledItem, HiddenItem));
        }
    }
}
