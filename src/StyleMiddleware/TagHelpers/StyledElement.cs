using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Mvc.ViewFeatures;
using Microsoft.AspNetCore.Razor.TagHelpers;
using StyleMiddleware.TagHelpers;

namespace StyleMiddleware;

/// <summary>
/// The base of a tag helper that is an element with a style, such as <c>&lt;app-button tone="danger"&gt;</c>.
/// The caller's <c>style-name</c> and <c>css</c> are applied after <see cref="Style"/>, and its <c>class</c> is kept.
/// </summary>
public abstract class StyledElement : ViewTagHelper
{
    private static readonly HashSet<string> VoidElements = new(
        ["area", "base", "br", "col", "embed", "hr", "img", "input", "link", "meta", "source", "track", "wbr"],
        StringComparer.OrdinalIgnoreCase
    );

    // The elements that the framework's tag helpers work on. One of these that was written in the view stays what it is.
    private static readonly string[] RoutedElements =
    [
        "a",
        "button",
        "form",
        "img",
        "input",
        "label",
        "select",
        "textarea",
    ];
    private static readonly string[] UrlAttributes = ["href", "src", "action", "formaction", "poster", "cite"];

    private readonly string tagName;
    private readonly object? defaultAttributes;

    /// <summary>Sets what the element is.</summary>
    /// <param name="tagName">The tag to render, unless the caller gives <c>as</c> or wrote a link, image or form element.</param>
    /// <param name="defaultAttributes">Attributes that the tag has unless the caller sets them, as for an HTML helper: <c>new { type = "button" }</c>.</param>
    protected StyledElement(string tagName, object? defaultAttributes = null) =>
        (this.tagName, this.defaultAttributes) = (tagName, defaultAttributes);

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

    /// <summary>The properties that callers may override; null, the default, allows all.</summary>
    protected virtual AllowedProperties? AllowedOverrides => null;

    /// <inheritdoc/>
    public override void Init(TagHelperContext context) => context.Items[typeof(StyledElement)] = context.UniqueId;

    /// <inheritdoc/>
    public override void Process(TagHelperContext context, TagHelperOutput output)
    {
        var usual = Array.Find(RoutedElements, name => name.Equals(context.TagName, StringComparison.OrdinalIgnoreCase))
            ?? tagName;
        var tag = string.IsNullOrEmpty(As) ? usual : As;
        if (
            !char.IsAsciiLetter(tag.FirstOrDefault())
            || !tag.All(c => char.IsAsciiLetterOrDigit(c) || c == '-')
            || (tag != tagName && tag.ToLowerInvariant() is "script" or "style")
        )
        {
            throw new InvalidOperationException(
                $"<{context.TagName}> cannot be rendered as '{tag}'. Give 'as' the name of an element, such as 'a' or 'section'."
            );
        }

        if (
            output.Attributes.FirstOrDefault(attribute =>
                attribute.Name.StartsWith("asp-", StringComparison.OrdinalIgnoreCase)
            ) is
            { } unhandled
        )
        {
            throw new InvalidOperationException(
                $"<{context.TagName}> cannot take '{unhandled.Name}': the framework's tag helpers run only on the real element. "
                    + $"Write <{tag}>, and let {GetType().Name} target it by an attribute: [HtmlTargetElement(\"{tag}\", Attributes = \"…\")]."
            );
        }

        output.TagName = tag;
        output.TagMode = VoidElements.Contains(tag) ? TagMode.SelfClosing : TagMode.StartTagAndEndTag;
        foreach (var (name, value) in HtmlHelper.AnonymousObjectToHtmlAttributes(defaultAttributes))
        {
            // 'type' means something else on each element, so its default does not follow 'as'.
            var isSet =
                name != "class" && (context.AllAttributes.ContainsName(name) || output.Attributes.ContainsName(name));
            if (value is not (null or false) && !isSet && (name != "type" || tag == tagName))
            {
                output.Attributes.Add(
                    value is true ? new TagHelperAttribute(name) : new TagHelperAttribute(name, value)
                );
            }
        }

        ResolveUrls(output.Attributes);
        StyleSet callers =
        [
            StyleName,
            ClassAttribute.InlineStyle(RazorInternals.Locate(output)?.View.GetType().Assembly, Css),
        ];
        ClassAttribute.Apply(Page, [Style, AllowedOverrides?.Filter(callers) ?? callers], context, output);
    }

    // Items are inherited by child elements, so the value says which element it is about.
    internal static bool HasStyled(TagHelperContext context) =>
        context.Items.TryGetValue(typeof(StyledElement), out var id) && context.UniqueId.Equals(id);

    // Razor resolves '~/' only on the elements that it knows.
    private void ResolveUrls(TagHelperAttributeList attributes)
    {
        foreach (var name in UrlAttributes)
        {
            if (
                attributes[name] is { } attribute
                && ClassAttribute.Html(attribute.Value, Page) is ['~', '/', .. var path]
            )
            {
                var root = Page.Encoder.Encode(Page.Root.PathBase);
                attributes.SetAttribute(
                    new TagHelperAttribute(
                        name,
                        new HtmlString($"{root}/{path.TrimStart('/', '\\')}"),
                        attribute.ValueStyle
                    )
                );
            }
        }
    }
}
