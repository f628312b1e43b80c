using System.Net;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Razor.TagHelpers;
using StyleMiddleware.Documents;
using StyleMiddleware.Heads;
using StyleMiddleware.Pages;
using StyleMiddleware.Sites;
using StyleMiddleware.Themes;
using StyleMiddleware.Views;

namespace StyleMiddleware.TagHelpers;

/// <summary>
/// Puts the page's styles at the end of <c>&lt;head&gt;</c>, or where <c>&lt;atomic-styles /&gt;</c> stands. With
/// <c>standalone</c>, and outside a request, they are inline and nothing else; <c>theme="dark"</c> then writes that
/// theme's tokens into the values.
/// </summary>
[HtmlTargetElement("head")]
[HtmlTargetElement(Element)]
public sealed class HeadStylesTagHelper : ViewTagHelper
{
    private const string Element = "atomic-styles";

    /// <inheritdoc/>
    public override Task ProcessAsync(TagHelperContext context, TagHelperOutput output)
    {
        var http = ViewContext.HttpContext;
        var isChosen = context.TagName.Equals(Element, StringComparison.OrdinalIgnoreCase);
        if (!isChosen && Page.Find(http) is null && !NeedsStyles(http))
        {
            return Task.CompletedTask;
        }

        if (isChosen)
        {
            output.TagName = null;
        }

        var receiver = Receiver;
        var head = Head;

        // These are not properties, which Razor would bind on <head> too.
        var theme = isChosen ? Text(output, "theme", receiver) : null;
        var isStandalone = isChosen && Text(output, "standalone", receiver) is not (null or "false" or "False");
        if (head is null || isStandalone)
        {
            context.Items.TryGetValue(typeof(HeadSlot), out var headsOwn);
            head?.Withdraw(headsOwn as HeadSlot);
            output.PostContent.AppendHtml(receiver.BeginDocument(theme, isAskedFor: isChosen));
        }
        else if (string.IsNullOrEmpty(theme))
        {
            var slot = head.Offer(isChosen);
            context.Items[typeof(HeadSlot)] = slot;
            output.PostContent.AppendHtml(slot);
        }
        else
        {
            throw new InvalidOperationException(
                "'theme' on <atomic-styles> needs 'standalone'. For a page's theme, write data-theme on <html>."
            );
        }

        return string.IsNullOrWhiteSpace(theme) ? receiver.Themes.LoadAsync() : RequireAsync(receiver.Themes, theme);
    }

    // By the time the styles are written, a response may have started, and could show no error.
    private static async Task RequireAsync(PageThemes themes, string theme)
    {
        await themes.LoadAsync();
        themes.All.Require(theme);
    }

    // A request may pass the middleware by on purpose. An app with styles that never added it has made a mistake.
    private static bool NeedsStyles(HttpContext http) =>
        http.RequestServices is { } services && (http.IsOutsideRequest() || StyleHost.IsMissingFrom(services));

    private static string? Text(TagHelperOutput output, string name, Receiver receiver) =>
        output.Attributes[name] is { } attribute
            ? WebUtility.HtmlDecode(ClassAttribute.Html(attribute.Value, receiver))
            : null;
}
