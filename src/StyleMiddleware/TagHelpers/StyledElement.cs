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
    private static readonly HashSet<string> VoidElements = new(["area", "base", "br", "col", "embed", "hr", "img", "input", "link", "meta", "source", "track", "wbr"], StringComparer.OrdinalIgnoreCase);

    private readonly string tagName;
    private readonly object? defaultAttributes;

    /// <summary>Sets what the element is.</summary>
    /// <param name="tagName">The tag to render, unless the caller gives <c>as</c>.</param>
    /// <param name="defaultAttributes">Attributes that the tag has unless the caller sets them, as for an HTML helper: <c>new { type = "button" }</c>.</param>
    protected StyledElement(string tagName, object? defaultAttributes = null) => (this.tagName, this.defaultAttributes) = (tagName, defaultAttributes);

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
        var tag = string.IsNullOrEmpty(As) ? tagName : As;
        if (!char.IsAsciiLetter(tag.FirstOrDefault()) || !tag.All(c => char.IsAsciiLetterOrDigit(c) || c == '-') || (tag != tagName && tag.ToLowerInvariant() is "script" or "style"))
        {
            throw new InvalidOperationException($"<{context.TagName}> cannot be rendered as '{tag}'. Give 'as' the name of an element, such as 'a' or 'section'.");
        }

        output.TagName = tag;
        output.TagMode = VoidElements.Contains(tag) ? TagMode.SelfClosing : TagMode.StartTagAndEndTag;
        foreach (var (name, value) in HtmlHelper.AnonymousObjectToHtmlAttributes(defaultAttributes))
        {
            if (value is not (null or false) && (name == "class" || !context.AllAttributes.ContainsName(name)))
            {
                output.Attributes.Add(value is true ? new TagHelperAttribute(name) : new TagHelperAttribute(name, value));
            }
        }

        StyleSet callers = [StyleName, ClassAttribute.InlineStyle(RazorInternals.Locate(output)?.View.GetType().Assembly, Css)];
        ClassAttribute.Apply(Page, [Style, AllowedOverrides?.Filter(callers) ?? callers], context, output);
    }

    // Items are inherited by child elements, so the value says which element it is about.
    internal static bool HasStyled(TagHelperContext context) => context.Items.TryGetValue(typeof(StyledElement), out var id) && context.UniqueId.Equals(id);
}
