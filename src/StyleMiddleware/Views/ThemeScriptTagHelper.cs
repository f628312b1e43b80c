using Microsoft.AspNetCore.Razor.TagHelpers;
using StyleMiddleware.Delivery;

namespace StyleMiddleware.TagHelpers;

/// <summary>
/// <c>&lt;atomic-theme-script /&gt;</c>, in the head: applies the visitor's stored theme before first paint and defines
/// <c>window.atomicTheme</c>.
/// </summary>
[HtmlTargetElement("atomic-theme-script")]
public sealed class ThemeScriptTagHelper : ViewTagHelper
{
    /// <inheritdoc/>
    public override void Process(TagHelperContext context, TagHelperOutput output)
    {
        output.TagName = null;
        if (Receiver is Page { CanCarryDocument: true } page)
        {
            output.PostContent.AppendHtml(HeadScripts.Theme(page));
        }
    }
}
