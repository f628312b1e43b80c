using Microsoft.AspNetCore.Razor.TagHelpers;
using StyleMiddleware.Delivery;
using StyleMiddleware.Hosting;

namespace StyleMiddleware.TagHelpers;

/// <summary>Puts the page's styles at the end of <c>&lt;head&gt;</c>, or where <c>&lt;atomic-styles /&gt;</c> stands.</summary>
[HtmlTargetElement("head")]
[HtmlTargetElement(Element)]
public sealed class HeadStylesTagHelper : ViewTagHelper
{
    private const string Element = "atomic-styles";

    /// <inheritdoc/>
    public override Task ProcessAsync(TagHelperContext context, TagHelperOutput output)
    {
        var isChosen = context.TagName.Equals(Element, StringComparison.OrdinalIgnoreCase);
        if (PageStyles.Find(ViewContext.HttpContext) is not { } page)
        {
            // A document rendered outside a request, such as an e-mail, has a head too.
            return isChosen || StyleHost.IsMissingFrom(ViewContext.HttpContext.RequestServices)
                ? throw PageStyles.MissingMiddleware()
                : Task.CompletedTask;
        }

        if (isChosen)
        {
            output.TagName = null;
        }

        output.PostContent.AppendHtml(HeadSlot.Offer(page, isChosen));
        return page.LoadThemesAsync();
    }
}
