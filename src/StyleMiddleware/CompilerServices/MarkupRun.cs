using System.Collections.Concurrent;
using System.ComponentModel;
using System.Text;
using Microsoft.AspNetCore.Mvc.Rendering;
using StyleMiddleware.Delivery;
using StyleMiddleware.StyleSets;
using StyleMiddleware.TagHelpers;

namespace StyleMiddleware.CompilerServices;

/// <summary>
/// A stretch of a lowered view: literal markup with a <c>class</c> attribute between each two pieces, of which one at
/// most has a style that varies. It keeps the finished text for the styles that it has seen, so the view makes one
/// write for all of it. For generated code only.
/// </summary>
/// <param name="viewType">The view's class.</param>
/// <param name="markup">The literal pieces; one more than there are elements.</param>
/// <param name="classes">Each element's own literal <c>class</c> value. This and the next two are null if no element has one.</param>
/// <param name="styles">Each element's <c>style-name</c>, where that is constant.</param>
/// <param name="css">The text of each element's <c>css</c> attribute.</param>
/// <param name="varying">The index of the element whose style is given on each call; -1 if there is none.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class MarkupRun(
    Type viewType,
    string[] markup,
    string?[]? classes,
    StyleSet?[]? styles,
    string?[]? css,
    int varying
)
{
    private const int MostVariants = 16;

    // Runs that use the same styles share one object, which a page then recognises at a glance. Variants bound its size.
    private static readonly ConcurrentDictionary<StaticUsage, Usage> SharedUsages = new();

    private Variant? variants;
    private Frame? frame;

    /// <summary>The markup for one rendering; or the end of it, if the rest has been written to the view's writer.</summary>
    /// <param name="page">A field of the view, in which the current page is kept between calls.</param>
    /// <param name="context">The view's context.</param>
    /// <param name="style">The varying element's <c>style-name</c>.</param>
    public string Render(ref object? page, ViewContext context, StyleSet? style)
    {
        var current = PageOf(ref page, context);
        for (var variant = variants; variant is not null; variant = variant.Next)
        {
            if (variant.Style == style && variant.NamesStyles == current.NamesStyles)
            {
                current.Use(variant.Usage);
                return variant.Text;
            }
        }

        return varying >= 0 && (style is { IsTransient: true } || variants?.Count >= MostVariants)
            ? WriteOnce(current, context.Writer, style, classes?[varying])
            : Keep(current, style);
    }

    /// <summary>The same, where the varying element's own <c>class</c> value is computed too.</summary>
    /// <param name="page">A field of the view, in which the current page is kept between calls.</param>
    /// <param name="context">The view's context.</param>
    /// <param name="style">The varying element's <c>style-name</c>.</param>
    /// <param name="ownClass">Its <c>class</c> value, as HTML.</param>
    public string Render(ref object? page, ViewContext context, StyleSet? style, string ownClass) =>
        WriteOnce(PageOf(ref page, context), context.Writer, style, ownClass);

    private static PageStyles PageOf(ref object? page, ViewContext context) =>
        (PageStyles)(page ??= PageStyles.Require(context.HttpContext));

    private static Usage Share(Usage usage) => usage.IsStatic ? SharedUsages.GetOrAdd(usage.Static, usage) : usage;

    private static string Attributes(PageStyles page, string? ownClass, StyleSet style) =>
        (ClassAttribute.Value(ownClass, style) is { } value ? $" class=\"{value}\"" : "")
        + (ClassAttribute.Origins(page, style) is { } origins ? $" data-style=\"{origins}\"" : "");

    private StyleSet StyleOf(int element, StyleSet? style) =>
        [style, ClassAttribute.InlineStyle(viewType.Assembly, css?[element])];

    private string Keep(PageStyles page, StyleSet? style)
    {
        var (around, set) = (FrameFor(page), varying < 0 ? StyleSet.Empty : StyleOf(varying, style));
        var text = around.Before + Attributes(page, varying < 0 ? null : classes?[varying], set) + around.After;

        // Two requests may race here and lose a variant, which is then made again.
        var variant = variants = new Variant(
            style,
            page.NamesStyles,
            text,
            Share(Usage.Union([around.Usage, set.Usage])),
            variants
        );
        page.Use(variant.Usage);
        return text;
    }

    // Text that will not be used again is not worth joining, so all but its last piece goes straight to the view's writer.
    private string WriteOnce(PageStyles page, TextWriter writer, StyleSet? style, string? ownClass)
    {
        var (around, set) = (FrameFor(page), StyleOf(varying, style));
        page.Use(around.Usage);
        page.Use(set.Usage);
        writer.Write(around.Before);
        writer.Write(Attributes(page, ownClass, set));
        return around.After;
    }

    private Frame FrameFor(PageStyles page) =>
        frame is { } known && known.NamesStyles == page.NamesStyles ? known : frame = BuildFrame(page);

    private Frame BuildFrame(PageStyles page)
    {
        var (html, usages, split) = (new StringBuilder(markup[0]), new List<Usage>(), 0);
        for (var i = 0; i < markup.Length - 1; i++)
        {
            if (i == varying)
            {
                split = html.Length;
            }
            else
            {
                var set = StyleOf(i, styles?[i]);
                html.Append(Attributes(page, classes?[i], set));
                usages.Add(set.Usage);
            }

            html.Append(markup[i + 1]);
        }

        return new Frame(
            page.NamesStyles,
            html.ToString(0, split),
            html.ToString(split, html.Length - split),
            Usage.Union(usages)
        );
    }

    /// <summary>All that stands around the varying attribute.</summary>
    private sealed record Frame(bool NamesStyles, string Before, string After, Usage Usage);

    private sealed record Variant(StyleSet? Style, bool NamesStyles, string Text, Usage Usage, Variant? Next)
    {
        public int Count { get; } = 1 + (Next?.Count ?? 0);
    }
}
