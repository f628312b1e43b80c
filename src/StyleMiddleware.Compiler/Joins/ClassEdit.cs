using Microsoft.CodeAnalysis.Text;
using StyleMiddleware.Compiler.Views;

namespace StyleMiddleware.Compiler.Joins;

/// <summary>Takes styles out of a <c>class</c> attribute, and keeps the rest of it.</summary>
/// <param name="view">The view.</param>
/// <param name="attribute">The attribute.</param>
/// <param name="styles">The places of the expressions to take out, in order.</param>
internal sealed class ClassEdit(ViewFile view, WrittenClassAttribute attribute, List<TextSpan> styles)
{
    /// <summary>Puts one expression in the place of the first style. Null if that cannot be done safely.</summary>
    /// <param name="expression">The expression.</param>
    /// <param name="without">Another attribute, to take out with the styles.</param>
    public TextChange? JoinAs(string expression, TextSpan? without = null)
    {
        if (SafePlace() is null)
        {
            return null;
        }

        var removed = without is { } other ? styles.Skip(1).Append(other) : styles.Skip(1);
        var others = removed.Select(style => new TextChange(view.WithSpaceBefore(style), ""));
        return Merge([new TextChange(styles[0], expression), .. others]);
    }

    /// <summary>Gives the element this <c>style-name</c> attribute. Null if that cannot be done safely.</summary>
    public TextChange? MoveTo(string styleName)
    {
        if (SafePlace() is not { } place)
        {
            return null;
        }

        var rest = Apply(place.Value, styles.Select(style => new TextChange(view.WithSpaceBefore(style), ""))).Trim();
        var kept = rest.Length == 0 ? null : Apply(place.Whole, [new TextChange(place.Value, rest)]);
        if (attribute.StyleName is null)
        {
            return new TextChange(place.Whole, kept is null ? styleName : $"{kept} {styleName}");
        }

        if (attribute.StyleName.Place is not { } old)
        {
            return null;
        }

        var ofClass = kept is null ? new TextChange(view.WithSpaceBefore(place.Whole), "") : new(place.Whole, kept);
        return Merge([ofClass, new TextChange(old.Whole, styleName)]);
    }

    // Each style must be a word of its own, or taking it out would change another class.
    private AttributePlace? SafePlace()
    {
        if (attribute.Place is not { Value: var value } place)
        {
            return null;
        }

        bool StartsWord(TextSpan style) =>
            style.Start == value.Start || char.IsWhiteSpace(view.Source[style.Start - 1]);
        bool EndsWord(TextSpan style) => style.End == value.End || char.IsWhiteSpace(view.Source[style.End]);
        return styles.TrueForAll(style => value.Contains(style) && StartsWord(style) && EndsWord(style)) ? place : null;
    }

    private TextChange Merge(List<TextChange> changes)
    {
        var all = TextSpan.FromBounds(changes.Min(change => change.Span.Start), changes.Max(change => change.Span.End));
        return new TextChange(all, Apply(all, changes));
    }

    /// <summary>The text of a span, after some changes inside it.</summary>
    private string Apply(TextSpan span, IEnumerable<TextChange> changes)
    {
        var text = view.Text.ToString(span);
        foreach (var change in changes.OrderByDescending(change => change.Span.Start))
        {
            var start = change.Span.Start - span.Start;
            text = text.Remove(start, change.Span.Length).Insert(start, change.NewText);
        }

        return text;
    }
}
