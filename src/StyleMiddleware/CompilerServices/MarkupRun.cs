using System.ComponentModel;
using System.Text;
using Microsoft.AspNetCore.Mvc.Rendering;
using StyleMiddleware.Delivery;
using StyleMiddleware.Styles;
using StyleMiddleware.TagHelpers;

namespace StyleMiddleware.CompilerServices;

/// <summary>
/// A stretch of a lowered view: literal markup with a <c>class</c> attribute between each two pieces. It keeps the
/// finished text for the styles that it has seen, so the view makes one write for all of it. For generated code only.
/// </summary>
/// <param name="viewType">The view's class.</param>
/// <param name="markup">The literal pieces; one more than there are elements.</param>
/// <param name="classes">Each element's own literal <c>class</c> value.</param>
/// <param name="css">The text of each element's <c>css</c> attribute.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class MarkupRun(Type viewType, string[] markup, string?[] classes, string?[] css)
{
    private const int MostVariants = 16;

    private Variant[] variants = [];

    /// <summary>The markup for one rendering.</summary>
    /// <param name="page">A field of the view, in which the current page is kept between calls.</param>
    /// <param name="context">The view's context.</param>
    /// <param name="styles">Each element's <c>style-name</c>.</param>
    public string Render(ref object? page, ViewContext context, ReadOnlySpan<StyleSet?> styles)
    {
        var current = PageOf(ref page, context);
        foreach (var variant in variants)
        {
            if (Compositions.SameSets(styles, variant.Styles) && variant.NamesStyles == current.NamesStyles)
            {
                current.Use(variant.Usage);
                return variant.Text;
            }
        }

        return Build(current, styles, classes, mayKeep: variants.Length < MostVariants);
    }

    /// <summary>The markup for one element whose own <c>class</c> value is computed.</summary>
    /// <param name="page">A field of the view, in which the current page is kept between calls.</param>
    /// <param name="context">The view's context.</param>
    /// <param name="style">The element's <c>style-name</c>.</param>
    /// <param name="ownClass">The element's <c>class</c> value, as HTML.</param>
    public string Render(ref object? page, ViewContext context, StyleSet? style, string ownClass) => Build(PageOf(ref page, context), [style], [ownClass], mayKeep: false);

    private static PageStyles PageOf(ref object? page, ViewContext context) => (PageStyles)(page ??= PageStyles.Require(context.HttpContext));

    private string Build(PageStyles page, ReadOnlySpan<StyleSet?> styles, ReadOnlySpan<string?> ownClasses, bool mayKeep)
    {
        foreach (var style in styles)
        {
            mayKeep &= style is not { IsTransient: true };
        }

        var usages = mayKeep ? new List<Usage>() : null;
        var html = new StringBuilder(markup[0], markup[0].Length + markup[^1].Length + 128);
        for (var i = 0; i < styles.Length; i++)
        {
            StyleSet set = [styles[i], ClassAttribute.InlineStyle(viewType.Assembly, css[i])];
            if (ClassAttribute.Value(ownClasses[i], set) is { } value)
            {
                html.Append(" class=\"").Append(value).Append('"');
            }

            if (ClassAttribute.Origins(page, set) is { } origins)
            {
                html.Append(" data-style=\"").Append(origins).Append('"');
            }

            html.Append(markup[i + 1]);
            if (usages is null)
            {
                page.Use(set.Usage);
            }

            usages?.Add(set.Usage);
        }

        if (usages is null)
        {
            return html.ToString();
        }

        // Two requests may race here and lose a variant, which is then made again.
        var variant = new Variant(styles.ToArray(), page.NamesStyles, html.ToString(), Usage.Union(usages));
        variants = [.. variants, variant];
        page.Use(variant.Usage);
        return variant.Text;
    }

    private sealed record Variant(StyleSet?[] Styles, bool NamesStyles, string Text, Usage Usage);
}
