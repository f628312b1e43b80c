using System.ComponentModel;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Razor.TagHelpers;
using StyleMiddleware.Delivery;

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
            Mend(output.PostContent, page);
        }
    }

    /// <summary>
    /// The same for a summary from <c>Html.ValidationSummary</c>, or from a view without our tag helpers.
    /// </summary>
    internal static void Mend(TagBuilder element, Page page)
    {
        var isSummary =
            element.TagName == "div"
            && element.Attributes.TryGetValue("class", out var classes)
            && classes?.Contains("validation-summary", StringComparison.Ordinal) == true;
        if (isSummary || element.TagName == "ul")
        {
            Mend(element.InnerHtml, page);
        }
    }

    private static void Mend(IHtmlContentBuilder content, Page page)
    {
        if (page.Security is { Policy: null, HasHostPolicy: false })
        {
            return;
        }

        var html = content.ToHtml(page.Encoder);
        if (html.Contains(StyledItem))
        {
            content.SetHtmlContent(html.Replace(StyledItem, HiddenItem));
        }
    }
}
