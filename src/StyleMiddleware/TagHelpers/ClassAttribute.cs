using System.Reflection;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Razor.TagHelpers;
using StyleMiddleware.CompilerServices;
using StyleMiddleware.Delivery;

namespace StyleMiddleware.TagHelpers;

/// <summary>The attributes that a style gives an element. Tag helpers and lowered views share this, so that they write the same bytes.</summary>
internal static class ClassAttribute
{
    public const string StyleName = "style-name";
    public const string Css = "css";

    /// <summary>The <c>class</c> value as HTML; null if there is none to write.</summary>
    public static string? Value(string? ownHtml, StyleSet style) =>
        (ownHtml?.Replace("\"", "&quot;"), style.Classes) switch
        {
            (null or "", "") => null,
            (null or "", var classes) => classes,
            (var own, "") => own,
            var (own, classes) => $"{own} {classes}",
        };

    /// <summary>The <c>data-style</c> value as HTML; null outside Development.</summary>
    public static string? Origins(PageStyles page, StyleSet style) =>
        page.NamesStyles && style.Names.Length > 0 ? HtmlEncoder.Default.Encode(string.Join(' ', style.Names)) : null;

    public static StyleSet? InlineStyle(Assembly? views, string? css) =>
        string.IsNullOrWhiteSpace(css)
            ? null
            : (views is null ? null : CompiledStyles.Of(views)?.FindInline(css))
                ?? throw new InvalidOperationException(
                    $"The build did not see css=\"{css}\". It must be literal text, in a view that is compiled with a project that references StyleMiddleware. Build again, or use a [Css] member."
                );

    /// <summary>Writes the style into the element, where the last of its <c>class</c>, <c>style-name</c> and <c>css</c> attributes stood.</summary>
    public static void Apply(PageStyles page, StyleSet style, TagHelperContext context, TagHelperOutput output)
    {
        page.Use(style.Usage);
        var attributes = output.Attributes;
        string? own = null;
        while (attributes.IndexOfName("class") is >= 0 and var found)
        {
            own = string.IsNullOrEmpty(own)
                ? Html(attributes[found].Value, page)
                : $"{own} {Html(attributes[found].Value, page)}";
            attributes.RemoveAt(found);
        }

        var index = Place(context.AllAttributes, attributes);
        if (Value(own, style) is { } value)
        {
            attributes.Insert(index++, new TagHelperAttribute("class", new HtmlString(value)));
        }

        if (Origins(page, style) is { } origins && !attributes.ContainsName("data-style"))
        {
            attributes.Insert(index, new TagHelperAttribute("data-style", new HtmlString(origins)));
        }
    }

    /// <summary>An attribute's value as HTML.</summary>
    public static string Html(object? value, PageStyles page) =>
        value switch
        {
            HtmlString html => html.Value ?? "",
            IHtmlContent content => content.ToHtml(page.Encoder),
            _ => page.Encoder.Encode(value?.ToString() ?? ""),
        };

    private static int Place(ReadOnlyTagHelperAttributeList written, TagHelperAttributeList output)
    {
        var index = output.Count;
        for (
            var i = written.Count - 1;
            i >= 0 && written[i].Name.ToLowerInvariant() is not ("class" or StyleName or Css);
            i--
        )
        {
            for (var k = index - 1; k >= 0; k--)
            {
                index = ReferenceEquals(output[k], written[i]) ? k : index;
            }
        }

        return index;
    }
}
