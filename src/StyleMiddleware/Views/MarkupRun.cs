using System.Collections.Concurrent;
using System.ComponentModel;
using System.Text;
using Microsoft.AspNetCore.Mvc.Rendering;
using StyleMiddleware.Collecting;
using StyleMiddleware.Delivery;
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

    // Runs that use the same styles share one object, which a page then recognises at a glance. Variants bound its size.
    private static readonly ConcurrentDictionary<StaticUsage, Usage> SharedUsages = new();

    private readonly ElementPlace place = new(viewType.Assembly);
    private Variant? variants;
    private Frame? lastFrame;

    private string? VaryingOwnClass => varying < 0 ? null : classes?[varying];

    /// <summary>The markup for one rendering; or the end of it, if the rest has been written to the view's writer.</summary>
    /// <param name="page">A field of the view, in which the current page is kept between calls.</param>
    /// <param name="context">The view's context.</param>
    /// <param name="style">The varying element's <c>style-name</c>.</param>
    public string Render(ref object? page, ViewContext context, StyleSet? style)
    {
        var target = TargetOf(ref page, context);
        for (var variant = variants; variant is not null; variant = variant.Next)
        {
            if (variant.Style == style && variant.NamesStyles == target.NamesStyles)
            {
                target.Collector.Use(variant.Usage);
                return variant.Text;
            }
        }

        var mayComeAgain = style is not { IsTransient: true } && !(variants?.Count >= MostVariants);
        return mayComeAgain || varying < 0
            ? Keep(target, style)
            : WriteOnce(target, context.Writer, style, VaryingOwnClass);
    }

    /// <summary>The same, where the varying element's own <c>class</c> value is computed too.</summary>
    /// <param name="page">A field of the view, in which the current page is kept between calls.</param>
    /// <param name="context">The view's context.</param>
    /// <param name="style">The varying element's <c>style-name</c>.</param>
    /// <param name="ownClass">Its <c>class</c> value, as HTML.</param>
    public string Render(ref object? page, ViewContext context, StyleSet? style, string ownClass) =>
        WriteOnce(TargetOf(ref page, context), context.Writer, style, ownClass);

    private static Receiver TargetOf(ref object? page, ViewContext context) =>
        (Receiver)(page ??= Receivers.Require(context.HttpContext));

    private static Usage Share(Usage usage) => usage.IsStatic ? SharedUsages.GetOrAdd(usage.Static, usage) : usage;

    private static string Attributes(Receiver target, string? ownClass, StyleSet style)
    {
        var classAttribute = ClassAttribute.Value(ownClass, style) is { } value ? $" class=\"{value}\"" : "";
        return ClassAttribute.Origins(target, style) is { } origins
            ? $"{classAttribute} data-style=\"{origins}\""
            : classAttribute;
    }

    private StyleSet StyleOf(int element, StyleSet? style) => [style, ClassAttribute.InlineStyle(place, css?[element])];

    private string Keep(Receiver target, StyleSet? style)
    {
        var frame = FrameFor(target);
        var set = varying < 0 ? StyleSet.Empty : StyleOf(varying, style);
        var text = frame.Before + Attributes(target, VaryingOwnClass, set) + frame.After;
        var usage = Share(Usage.Union([frame.Usage, set.Usage]));

        // Two requests may race here and lose a variant, which is then made again.
        variants = new Variant(style, target.NamesStyles, text, usage, variants);
        target.Collector.Use(usage);
        return text;
    }

    // Text that will not be used again is not worth joining, so all but its last piece goes straight to the writer.
    private string WriteOnce(Receiver target, TextWriter writer, StyleSet? style, string? ownClass)
    {
        var frame = FrameFor(target);
        var set = StyleOf(varying, style);
        target.Collector.Use(frame.Usage);
        target.Collector.Use(set.Usage);
        writer.Write(frame.Before);
        writer.Write(Attributes(target, ownClass, set));
        return frame.After;
    }

    private Frame FrameFor(Receiver target)
    {
        var frame = lastFrame;
        if (frame is null || frame.NamesStyles != target.NamesStyles)
        {
            lastFrame = frame = BuildFrame(target);
        }

        return frame;
    }

    private Frame BuildFrame(Receiver target)
    {
        var html = new StringBuilder(markup[0]);
        var usages = new List<Usage>();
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
                usages.Add(set.Usage);
            }

            html.Append(markup[i + 1]);
        }

        var text = html.ToString();
        return new Frame(target.NamesStyles, text[..split], text[split..], Usage.Union(usages));
    }

    /// <summary>All that stands around the varying attribute.</summary>
    private sealed record Frame(bool NamesStyles, string Before, string After, Usage Usage);

    private sealed record Variant(StyleSet? Style, bool NamesStyles, string Text, Usage Usage, Variant? Next)
    {
        public int Count { get; } = 1 + (Next?.Count ?? 0);
    }
}
