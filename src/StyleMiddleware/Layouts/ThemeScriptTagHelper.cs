using Microsoft.AspNetCore.Razor.TagHelpers;
using StyleMiddleware.Documents;
using StyleMiddleware.Heads;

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
        if (Receiver is PageReceiver && Head is { } head)
        {
            output.PostContent.AppendHtml(HeadScripts.Theme(head));
        }
    }
}
