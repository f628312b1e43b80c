using Microsoft.AspNetCore.Antiforgery;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Mvc.TagHelpers;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;
using StyleMiddleware.Documents;
using StyleMiddleware.Views;

namespace StyleMiddleware.Elements;

/// <summary>
/// Does for an element that became a <c>form</c> or an <c>option</c> what the framework does, unasked, for one that was
/// written so. Razor picks tag helpers by the written name.
/// </summary>
internal sealed class FrameworkTags(
    ViewContext view,
    Receiver receiver,
    TagHelperContext context,
    TagHelperOutput output
)
{
    private const string Form = "form";
    private const string Option = "option";

    private IHtmlGenerator Generator => view.HttpContext.RequestServices.GetRequiredService<IHtmlGenerator>();

    // As for a real form, no token goes to an action that is spelt out, which may be another site's.
    private bool PostsToItsPage =>
        ValueOf("method") is { } method
        && !method.Equals("get", StringComparison.OrdinalIgnoreCase)
        && string.IsNullOrEmpty(ValueOf("action"));

    public static bool AreMissed(TagHelperContext context, TagHelperOutput output) =>
        (Is(output.TagName, Form) || Is(output.TagName, Option)) && !Is(context.TagName, output.TagName);

    public Task RunAsync() =>
        Is(output.TagName, Form)
            ? RunFormAsync()
            : new OptionTagHelper(Generator) { ViewContext = view, Value = ValueOf("value") }.ProcessAsync(
                context,
                output
            );

    private static bool Is(string? tag, string name) => name.Equals(tag, StringComparison.OrdinalIgnoreCase);

    private async Task RunFormAsync()
    {
        var end = new RenderAtEndOfFormTagHelper { ViewContext = view };
        end.Init(context);
        var content = output.IsContentModified ? output.Content : await output.GetChildContentAsync();

        // A second token would make the first invalid.
        if (PostsToItsPage && !new[] { output.PreContent, content, output.PostContent }.Any(HasToken))
        {
            output.PostContent.AppendHtml(Generator.GenerateAntiforgery(view));
        }

        await end.ProcessAsync(context, output);
    }

    private bool HasToken(TagHelperContent content)
    {
        var options = view.HttpContext.RequestServices.GetRequiredService<IOptions<AntiforgeryOptions>>().Value;
        var html = content.GetContent(receiver.Encoder);
        return html.Contains($"name=\"{options.FormFieldName}\"") || html.Contains($"name='{options.FormFieldName}'");
    }

    private string? ValueOf(string name) =>
        output.Attributes.TryGetAttribute(name, out var attribute)
            ? ClassAttribute.Html(attribute.Value, receiver)
            : null;
}
