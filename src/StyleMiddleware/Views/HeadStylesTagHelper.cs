using Microsoft.AspNetCore.Razor.TagHelpers;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using StyleMiddleware.Delivery;
using StyleMiddleware.Sheets;

namespace StyleMiddleware.TagHelpers;

/// <summary>
/// Puts the page's styles at the end of <c>&lt;head&gt;</c>, or where <c>&lt;atomic-styles /&gt;</c> stands.
/// </summary>
[HtmlTargetElement("head")]
[HtmlTargetElement(Element)]
public sealed class HeadStylesTagHelper : ViewTagHelper
{
    private const string Element = "atomic-styles";

    /// <inheritdoc/>
    public override Task ProcessAsync(TagHelperContext context, TagHelperOutput output)
    {
        var isChosen = context.TagName.Equals(Element, StringComparison.OrdinalIgnoreCase);
        if (Page.Find(ViewContext.HttpContext) is not { } page)
        {
            // A document rendered outside a request, such as an e-mail, has a head too.
            var isMistake = isChosen || AppLacksMiddleware(ViewContext.HttpContext.RequestServices);
            return isMistake ? throw Page.MissingMiddleware() : Task.CompletedTask;
        }

        if (isChosen)
        {
            output.TagName = null;
        }

        output.PostContent.AppendHtml(page.Head.Offer(isChosen));
        return page.Themes.LoadAsync();
    }

    private static bool AppLacksMiddleware(IServiceProvider? services) =>
        services?.GetService<IHostEnvironment>() is not null
        && CurrentSite.Of(services) is null
        && StyledAssemblies.AppHasStyles(services);
}
