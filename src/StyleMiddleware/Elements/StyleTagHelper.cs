using Microsoft.AspNetCore.Razor.TagHelpers;
using StyleMiddleware.Views;

namespace StyleMiddleware.TagHelpers;

/// <summary>Applies <c>style-name</c> and <c>css</c> to any element.</summary>
[HtmlTargetElement(Attributes = ClassAttribute.StyleName)]
[HtmlTargetElement(Attributes = ClassAttribute.Css)]
[HtmlTargetElement("area", Attributes = ClassAttribute.StyleName, TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("area", Attributes = ClassAttribute.Css, TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("base", Attributes = ClassAttribute.StyleName, TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("base", Attributes = ClassAttribute.Css, TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("br", Attributes = ClassAttribute.StyleName, TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("br", Attributes = ClassAttribute.Css, TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("col", Attributes = ClassAttribute.StyleName, TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("col", Attributes = ClassAttribute.Css, TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("embed", Attributes = ClassAttribute.StyleName, TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("embed", Attributes = ClassAttribute.Css, TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("hr", Attributes = ClassAttribute.StyleName, TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("hr", Attributes = ClassAttribute.Css, TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("img", Attributes = ClassAttribute.StyleName, TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("img", Attributes = ClassAttribute.Css, TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("input", Attributes = ClassAttribute.StyleName, TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("input", Attributes = ClassAttribute.Css, TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("link", Attributes = ClassAttribute.StyleName, TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("link", Attributes = ClassAttribute.Css, TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("meta", Attributes = ClassAttribute.StyleName, TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("meta", Attributes = ClassAttribute.Css, TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("source", Attributes = ClassAttribute.StyleName, TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("source", Attributes = ClassAttribute.Css, TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("track", Attributes = ClassAttribute.StyleName, TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("track", Attributes = ClassAttribute.Css, TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("wbr", Attributes = ClassAttribute.StyleName, TagStructure = TagStructure.WithoutEndTag)]
[HtmlTargetElement("wbr", Attributes = ClassAttribute.Css, TagStructure = TagStructure.WithoutEndTag)]
public sealed class StyleTagHelper : ViewTagHelper
{
    /// <summary>The element's style: a <see cref="StyleSet"/>, null, or a collection expression of them.</summary>
    [HtmlAttributeName(ClassAttribute.StyleName)]
    public StyleSet? StyleName { get; set; }

    /// <summary>
    /// Literal CSS for this element alone, compiled at build time and applied after <c>style-name</c>.
    /// </summary>
    [HtmlAttributeName(ClassAttribute.Css)]
    public string? Css { get; set; }

    /// <summary>Last, so that classes set by other tag helpers are kept.</summary>
    public override int Order => int.MaxValue;

    /// <inheritdoc/>
    public override void Process(TagHelperContext context, TagHelperOutput output)
    {
        if (StyledElement.HasStyled(context))
        {
            return;
        }

        var place = RazorInternals.Locate(output, ViewContext);
        ClassAttribute.Apply(Receiver, [StyleName, ClassAttribute.InlineStyle(place, Css)], context, output);
        if (place?.ScopeOf(context.TagName) is { } scope)
        {
            output.Attributes.Insert(0, new TagHelperAttribute(scope));
        }
    }
}
