using System.ComponentModel;
using System.Text;
using Microsoft.AspNetCore.Mvc.Rendering;
using Microsoft.AspNetCore.Razor.Runtime.TagHelpers;
using StyleMiddleware.Caching;
using StyleMiddleware.Collecting;
using StyleMiddleware.Documents;
using StyleMiddleware.Lowered;
using StyleMiddleware.Views;

namespace StyleMiddleware.CompilerServices;

/// <summary>
/// A stretch of a lowered view: literal markup with a <c>class</c> attribute between each two pieces, of which one at
/// most has a style that varies. It keeps the finished text for the styles that it has seen, so the view makes one
/// write for all of it. For generated code only.
/// </summary>
/// <param name="viewType">The view's class.</param>
/// <param name="markup">The literal pieces; one more than there are elements.</param>
/// <param name="classes">Each element's own literal <c>class</c> value; null if no element has one.</param>
/// <param name="styles">Each element's <c>style-name</c>, where that is constant; likewise.</param>
/// <param name="css">The text of each element's <c>css</c> attribute; likewise.</param>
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

    // Runs that use the same styles share one object, which a page then recognises at a glance. That is for the
    // benchmark's elements that are written out.
    private static readonly BoundedCache<StaticCss, RequiredCss> Shared = new(Budgets.LoweredViews);

    private readonly ElementPlace place = new(viewType.Assembly);
    private StyledMarkup? variants;
    private FixedMarkup? lastFixed;

    private string? VaryingOwnClass => varying < 0 ? null : classes?[varying];

    /// <summary>
    /// The markup for one rendering; or the end of it, if the rest has been written to the view's writer.
    /// </summary>
    /// <param name="page">A field of the view, in which the current page is kept between calls.</param>
    /// <param name="context">The view's context.</param>
    /// <param name="style">The varying element's <c>style-name</c>.</param>
    public string Render(ref object? page, ViewContext context, StyleSet? style)
    {
        var target = TargetOf(ref page, context);
        var variant = Find(target, style);
        if (variant is null)
        {
            return WriteOnce(target, context.Writer, style, VaryingOwnClass);
        }

        target.Collector.Use(variant.RequiredCss);
        return variant.Text;
    }

    /// <summary>The same, where the varying element's own <c>class</c> value is computed too.</summary>
    /// <param name="page">A field of the view, in which the current page is kept between calls.</param>
    /// <param name="context">The view's context.</param>
    /// <param name="style">The varying element's <c>style-name</c>.</param>
    /// <param name="ownClass">Its <c>class</c> value, as HTML.</param>
    public string Render(ref object? page, ViewContext context, StyleSet? style, string ownClass)
    {
        var target = TargetOf(ref page, context);
        var variant = ownClass.Length == 0 ? null : Find(target, style);
        if (variant is null)
        {
            return WriteOnce(target, context.Writer, style, ownClass);
        }

        target.Collector.Use(variant.RequiredCss);
        var writer = context.Writer;
        writer.Write(variant.FixedMarkup.BeforeClasses);
        writer.Write(ClassAttribute.InQuotes(ownClass));
        return variant.AfterOwnClass;
    }

    /// <summary>
    /// The form of <see cref="ApplyTo"/> that libraries built with 1.1 call, before the other helpers run.
    /// </summary>
    /// <param name="page">A field of the view, in which the current page is kept between calls.</param>
    /// <param name="context">The view's context.</param>
    /// <param name="style">The element's <c>style-name</c>.</param>
    /// <param name="element">The element.</param>
    public void AddTo(ref object? page, ViewContext context, StyleSet? style, TagHelperExecutionContext element)
    {
        var target = TargetOf(ref page, context);
        var attributes = element.Output.Attributes;
        ClassAttribute.Insert(target, StyleOf(varying, style), VaryingOwnClass, attributes, attributes.Count);
    }

    /// <summary>Does what our tag helper would to its one element, whose other tag helpers have run.</summary>
    /// <param name="page">A field of the view, in which the current page is kept between calls.</param>
    /// <param name="context">The view's context.</param>
    /// <param name="style">The element's <c>style-name</c>.</param>
    /// <param name="element">The element.</param>
    public void ApplyTo(ref object? page, ViewContext context, StyleSet? style, TagHelperExecutionContext element)
    {
        var target = TargetOf(ref page, context);
        var set = Find(target, style)?.Set ?? StyleOf(varying, style);
        ClassAttribute.Apply(target, set, element.Context, element.Output);
    }

    private static Receiver TargetOf(ref object? page, ViewContext context) =>
        page as PageReceiver ?? (Receiver)(page ??= Receivers.Require(context.HttpContext));

    private static RequiredCss Share(RequiredCss required) =>
        required.IsStatic
            ? Shared.Add(required.Static, required, 200 + (required.Static.Rules.Length * 24L))
            : required;

    private static string Attributes(Receiver target, string? ownClass, StyleSet style) =>
        ClassAttribute.Value(ownClass, style) is { } value
            ? $" class=\"{value}\"{Origins(target, style)}"
            : Origins(target, style);

    private static string Origins(Receiver target, StyleSet style) =>
        ClassAttribute.Origins(target, style) is { } origins ? $" data-style=\"{origins}\"" : "";

    private StyleSet StyleOf(int element, StyleSet? style) =>
        css?[element] is { } text ? [style, ClassAttribute.InlineStyle(place, text)] : style ?? StyleSet.Empty;

    // Null for a style that is not worth keeping.
    private StyledMarkup? Find(Receiver target, StyleSet? style)
    {
        for (var variant = variants; variant is not null; variant = variant.Next)
        {
            if (variant.Style == style && variant.NamesStyles == target.NamesStyles)
            {
                return variant;
            }
        }

        var mayComeAgain = style is not { IsTransient: true } && !(variants?.Count >= MostVariants);
        return mayComeAgain || varying < 0 ? Keep(target, style) : null;
    }

    private StyledMarkup Keep(Receiver target, StyleSet? style)
    {
        var around = FixedFor(target);
        var set = varying < 0 ? StyleSet.Empty : StyleOf(varying, style);
        var text = around.Before + Attributes(target, VaryingOwnClass, set) + around.After;
        var required = Share(RequiredCss.Union([around.RequiredCss, set.RequiredCss]));

        // Two requests may race here and lose a variant, which is then made again.
        return variants = new StyledMarkup(style, set, around, Origins(target, set), text, required, variants);
    }

    // Text that will not be used again is not worth joining, so all but its last piece goes straight to the writer.
    private string WriteOnce(Receiver target, TextWriter writer, StyleSet? style, string? ownClass)
    {
        var around = FixedFor(target);
        var set = StyleOf(varying, style);
        target.Collector.Use(around.RequiredCss);
        target.Collector.Use(set.RequiredCss);
        if (ownClass is null && !around.NamesStyles && set.Classes.Length > 0)
        {
            writer.Write(around.BeforeClasses);
            writer.Write(set.Classes);
            return around.AfterClasses;
        }

        writer.Write(around.Before);
        writer.Write(Attributes(target, ownClass, set));
        return around.After;
    }

    private FixedMarkup FixedFor(Receiver target)
    {
        var around = lastFixed;
        if (around is null || around.NamesStyles != target.NamesStyles)
        {
            lastFixed = around = BuildFixed(target);
        }

        return around;
    }

    private FixedMarkup BuildFixed(Receiver target)
    {
        var html = new StringBuilder(markup[0]);
        var requirements = new List<RequiredCss>();
        var split = 0;
        for (var i = 0; i < markup.Length - 1; i++)
        {
            if (i == varying)
            {
                split = html.Length;
            }
            else
            {
                var set = StyleOf(i, styles?[i]);
                html.Append(Attributes(target, classes?[i], set));
                requirements.Add(set.RequiredCss);
            }

            html.Append(markup[i + 1]);
        }

        var text = html.ToString();
        return new FixedMarkup(target.NamesStyles, text[..split], text[split..], RequiredCss.Union(requirements));
    }
}
