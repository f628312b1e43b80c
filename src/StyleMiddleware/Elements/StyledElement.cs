using System.Collections.Frozen;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Razor.TagHelpers;
using StyleMiddleware.Components;
using StyleMiddleware.Elements;
using StyleMiddleware.TagHelpers;
using StyleMiddleware.Views;

namespace StyleMiddleware;

/// <summary>
/// The base of a tag helper that is an element with a style, such as <c>&lt;app-button tone="danger"&gt;</c>.
/// The caller's <c>style-name</c> and <c>css</c> are applied after <see cref="Style"/>, and its <c>class</c> is kept.
/// </summary>
public abstract class StyledElement : ViewTagHelper
{
    private static readonly FrozenSet<string> UrlAttributes = FrozenSet.Create(
        StringComparer.OrdinalIgnoreCase,
        ["href", "src", "action", "formaction", "poster", "cite", "srcset", "data", "itemid"]
    );

    private readonly string tagName;
    private readonly object? defaultAttributes;

    /// <summary>Sets what the element is.</summary>
    /// <param name="tagName">
    /// The tag to render, unless the caller gives <c>as</c> or wrote a link, image or form element.
    /// </param>
    /// <param name="defaultAttributes">
    /// Attributes that the tag has unless the caller sets them, as for an HTML helper: <c>new { type = "button" }</c>.
    /// </param>
    protected StyledElement(string tagName, object? defaultAttributes = null)
    {
        this.tagName = tagName;
        this.defaultAttributes = defaultAttributes;
    }

    /// <summary>Another tag to render, such as <c>a</c>.</summary>
    public string? As { get; set; }

    /// <summary>The caller's style.</summary>
    [HtmlAttributeName(ClassAttribute.StyleName)]
    public StyleSet? StyleName { get; set; }

    /// <summary>The caller's literal CSS.</summary>
    [HtmlAttributeName(ClassAttribute.Css)]
    public string? Css { get; set; }

    /// <summary>The element's own style, usually chosen by its properties.</summary>
    protected abstract StyleSet Style { get; }

    /// <summary>
    /// The properties that callers may override: by default those of the class's <see cref="StyleAllowsAttribute"/>.
    /// Null allows all.
    /// </summary>
    protected virtual AllowedProperties? AllowedOverrides => AllowedProperties.DeclaredOn(GetType());

    /// <inheritdoc/>
    public override void Init(TagHelperContext context)
    {
        // The first write copies all items, and only an element that has the style tag helper too needs it.
        if (context.AllAttributes.Has(ClassAttribute.StyleName) || context.AllAttributes.Has(ClassAttribute.Css))
        {
            context.Items[typeof(StyledElement)] = context.UniqueId;
        }
    }

    /// <inheritdoc/>
    public override void Process(TagHelperContext context, TagHelperOutput output)
    {
        var tag = TagFor(context.TagName);
        RejectRouting(context.TagName, tag, output.Attributes);
        output.TagName = tag;
        output.TagMode = HtmlElements.IsVoid(tag) ? TagMode.SelfClosing : TagMode.StartTagAndEndTag;
        AddDefaults(context, output);
        ResolveUrls(output.Attributes);

        var style = StyleName is null && Css is null ? Style : [Style, CallersStyle(output)];
        ClassAttribute.Apply(Receiver, style ?? StyleSet.Empty, context, output);
    }

    /// <summary>
    /// Calls <see cref="Process"/>. Then an element that has become a <c>form</c> gets its antiforgery field, and an
    /// <c>option</c> is selected by its <c>select</c>, as if they had been written so.
    /// </summary>
    /// <param name="context">The element as it was written.</param>
    /// <param name="output">What is rendered.</param>
    public override Task ProcessAsync(TagHelperContext context, TagHelperOutput output)
    {
        Process(context, output);
        return FrameworkTags.AreMissed(context, output)
            ? new FrameworkTags(ViewContext, Receiver, context, output).RunAsync()
            : Task.CompletedTask;
    }

    // Items are inherited by child elements, so the value says which element it is about.
    internal static bool HasStyled(TagHelperContext context) =>
        context.Items.TryGetValue(typeof(StyledElement), out var id) && context.UniqueId.Equals(id);

    private StyleSet CallersStyle(TagHelperOutput output)
    {
        var place = Css is null ? null : RazorInternals.Locate(output, ViewContext);
        StyleSet callers = [StyleName, ClassAttribute.InlineStyle(place, Css)];
        return AllowedOverrides?.Filter(callers) ?? callers;
    }

    private string TagFor(string written)
    {
        var tag = string.IsNullOrEmpty(As) ? HtmlElements.FindRouted(written) ?? tagName : As;
        var turnsIntoCode = tag != tagName && TagNames.HoldsCode(tag);
        if (turnsIntoCode || !TagNames.IsName(tag))
        {
            throw new InvalidOperationException(
                $"<{written}> cannot be rendered as '{tag}'. "
                    + "Give 'as' the name of an element, such as 'a' or 'section'."
            );
        }

        return tag;
    }

    private void RejectRouting(string written, string tag, TagHelperAttributeList attributes)
    {
        for (var i = 0; i < attributes.Count; i++)
        {
            var name = attributes[i].Name;
            if (!name.StartsWith("asp-", StringComparison.OrdinalIgnoreCase))
            {
                continue;
            }

            throw new InvalidOperationException(
                $"<{written}> cannot take '{name}': the framework's tag helpers run only on the real element. "
                    + $"Write <{tag}>, and let {GetType().Name} target it by an attribute: "
                    + $"[HtmlTargetElement(\"{tag}\", Attributes = \"…\")]."
            );
        }
    }

    private void AddDefaults(TagHelperContext context, TagHelperOutput output)
    {
        foreach (var attribute in DefaultAttributes.Of(defaultAttributes))
        {
            var name = attribute.Name;
            var isGiven = context.AllAttributes.Has(name) || output.Attributes.Has(name);
            var isReplaced = isGiven && name != "class";

            // 'type' means something else on each element.
            var isForAnotherTag = name == "type" && output.TagName != tagName;
            if (!isReplaced && !isForAnotherTag)
            {
                output.Attributes.Add(attribute);
            }
        }
    }

    // Razor resolves '~/' only on the elements that it knows.
    private void ResolveUrls(TagHelperAttributeList attributes)
    {
        for (var i = 0; i < attributes.Count; i++)
        {
            var attribute = attributes[i];
            var isUrl = attribute.Value is not (string and not ['~', ..]) && UrlAttributes.Contains(attribute.Name);
            if (isUrl && ClassAttribute.Html(attribute.Value, Receiver) is ['~', '/', .. var path])
            {
                var url =
                    $"{Receiver.Encoder.Encode(Receiver.Root.PathBase)}/{Fingerprinted(path.TrimStart('/', '\\'))}";
                attributes[i] = new TagHelperAttribute(attribute.Name, new HtmlString(url), attribute.ValueStyle);
            }
        }
    }

    private string Fingerprinted(string html)
    {
        var assets = ViewContext.HttpContext.GetEndpoint()?.Metadata.GetMetadata<ResourceAssetCollection>();
        return assets?[html] is { } url && url != html ? Receiver.Encoder.Encode(url) : html;
    }
}
