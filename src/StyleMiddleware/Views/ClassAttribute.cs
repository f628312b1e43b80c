using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Html;
using Microsoft.AspNetCore.Razor.TagHelpers;
using StyleMiddleware.Documents;

namespace StyleMiddleware.Views;

/// <summary>
/// The attributes that a style gives an element. Tag helpers and lowered views share this, so that they write the same
/// bytes.
/// </summary>
internal static class ClassAttribute
{
    public const string StyleName = "style-name";
    public const string Css = "css";

    private const string Class = "class";
    private const string DataStyle = "data-style";

    /// <summary>The <c>class</c> value as HTML; null if there is none to write.</summary>
    public static string? Value(string? ownHtml, StyleSet style) =>
        (ownHtml is null ? null : InQuotes(ownHtml), style.Classes) switch
        {
            (null or "", "") => null,
            (null or "", var classes) => classes,
            (var own, "") => own,
            var (own, classes) => $"{own} {classes}",
        };

    /// <summary>HTML that may have been written between single quotes, made fit for double ones.</summary>
    public static string InQuotes(string html) => html.Contains('"') ? html.Replace("\"", "&quot;") : html;

    /// <summary>The <c>data-style</c> value as HTML; null outside Development.</summary>
    public static string? Origins(Receiver receiver, StyleSet style) =>
        receiver.NamesStyles && style.Names.Length > 0
            ? HtmlEncoder.Default.Encode(string.Join(' ', style.Names))
            : null;

    public static StyleSet? InlineStyle(ElementPlace? place, string? css)
    {
        if (string.IsNullOrWhiteSpace(css))
        {
            return null;
        }

        return place?.FindInline(css)
            ?? throw new InvalidOperationException(
                $"The build did not see css=\"{css}\". It must be literal text, in a view that is compiled with "
                    + "a project that references StyleMiddleware. Build again, or use a [Css] member."
            );
    }

    /// <summary>
    /// Writes the style where the last of an element's <c>class</c>, <c>style-name</c> and <c>css</c> stood.
    /// </summary>
    public static void Apply(Receiver receiver, StyleSet style, TagHelperContext context, TagHelperOutput output)
    {
        var own = TakeOwnClass(output.Attributes, receiver);
        Insert(receiver, style, own, output.Attributes, Place(context.AllAttributes, output.Attributes));
    }

    public static void Insert(
        Receiver receiver,
        StyleSet style,
        string? own,
        TagHelperAttributeList attributes,
        int index
    )
    {
        receiver.Collector.Use(style.RequiredCss);
        if (Value(own, style) is { } value)
        {
            attributes.Insert(index++, own is null ? Shared(style) : Create(value));
        }

        if (Origins(receiver, style) is { } origins && !attributes.ContainsName(DataStyle))
        {
            attributes.Insert(index, new TagHelperAttribute(DataStyle, new HtmlString(origins)));
        }
    }

    /// <summary>An attribute's value as HTML.</summary>
    public static string Html(object? value, Receiver receiver) =>
        value switch
        {
            HtmlString html => html.Value ?? "",
            IHtmlContent content => content.ToHtml(receiver.Encoder),
            _ => receiver.Encoder.Encode(value?.ToString() ?? ""),
        };

    /// <summary>Whether an attribute has a name, in any case.</summary>
    public static bool Is(this TagHelperAttribute attribute, string name) =>
        attribute.Name.Length == name.Length && attribute.Name.Equals(name, StringComparison.OrdinalIgnoreCase);

    public static bool Has(this ReadOnlyTagHelperAttributeList attributes, string name)
    {
        for (var i = attributes.Count - 1; i >= 0; i--)
        {
            if (attributes[i].Is(name))
            {
                return true;
            }
        }

        return false;
    }

    // An attribute never changes, so the elements of one style share it.
    private static TagHelperAttribute Shared(StyleSet style) =>
        (TagHelperAttribute)(style.Attribute ??= Create(style.Classes));

    private static TagHelperAttribute Create(string html) => new(Class, new HtmlString(html));

    private static string? TakeOwnClass(TagHelperAttributeList attributes, Receiver receiver)
    {
        string? own = null;
        for (var index = 0; index < attributes.Count; index++)
        {
            if (!attributes[index].Is(Class))
            {
                continue;
            }

            var html = Html(attributes[index].Value, receiver);
            own = string.IsNullOrEmpty(own) ? html : $"{own} {html}";
            attributes.RemoveAt(index--);
        }

        return own;
    }

    // The place is before each attribute that was written after the last of ours, and that other helpers have left.
    private static int Place(ReadOnlyTagHelperAttributeList written, TagHelperAttributeList output)
    {
        var index = output.Count;
        for (var i = written.Count - 1; i >= 0 && !GivesClasses(written[i]); i--)
        {
            for (var k = index - 1; k >= 0; k--)
            {
                if (output[k].Is(written[i].Name))
                {
                    index = k;
                    break;
                }
            }
        }

        return index;
    }

    private static bool GivesClasses(TagHelperAttribute attribute) =>
        attribute.Is(StyleName) || attribute.Is(Class) || attribute.Is(Css);
}
