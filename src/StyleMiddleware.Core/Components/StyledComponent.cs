using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using StyleMiddleware.Components;

namespace StyleMiddleware;

/// <summary>
/// The base of a Razor component that is an element with a style, such as <c>&lt;AppButton Danger&gt;</c>. The caller's
/// attributes replace the defaults, and its <c>class</c> is composed after <see cref="Style"/>.
/// </summary>
public abstract class StyledComponent : ComponentBase
{
    private const string Class = "class";

    private readonly string tagName;
    private readonly Dictionary<string, object?> defaults;

    /// <summary>Sets what the element is.</summary>
    /// <param name="tagName">The tag to render, unless the caller gives <see cref="As"/>.</param>
    /// <param name="defaultAttributes">
    /// Attributes that the tag has unless the caller sets them: <c>new { type = "button", aria_live = "off" }</c>, or a
    /// dictionary.
    /// </param>
    protected StyledComponent(string tagName, object? defaultAttributes = null)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(tagName);
        this.tagName = tagName;
        defaults = new(AttributeObject.Read(defaultAttributes), StringComparer.OrdinalIgnoreCase);
    }

    /// <summary>Another tag to render, such as <c>a</c>.</summary>
    [Parameter]
    public string? As { get; set; }

    /// <summary>What the element holds.</summary>
    [Parameter]
    public RenderFragment? ChildContent { get; set; }

    /// <summary>The caller's attributes and event handlers. Its <c>class</c> may be a style, a chain or text.</summary>
    [Parameter(CaptureUnmatchedValues = true)]
    public IReadOnlyDictionary<string, object?>? AdditionalAttributes { get; set; }

    /// <summary>The element's own style, usually chosen by its parameters.</summary>
    protected abstract StyleSet Style { get; }

    /// <inheritdoc/>
    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        var tag = CheckedTag();
        builder.OpenElement(0, tag);

        // Blazor takes a null for an attribute that is left out, though its parameter's type does not say so.
        builder.AddMultipleAttributes(1, AttributesFor(tag)!);
        builder.AddContent(2, ChildContent);
        builder.CloseElement();
    }

    private static bool IsClass(string name) => name.Equals(Class, StringComparison.OrdinalIgnoreCase);

    private Dictionary<string, object?> AttributesFor(string tag)
    {
        var attributes = new Dictionary<string, object?>(defaults, StringComparer.OrdinalIgnoreCase);
        if (!tag.Equals(tagName, StringComparison.OrdinalIgnoreCase))
        {
            // It means something else on each element.
            attributes.Remove("type");
        }

        StyleSet? callers = null;
        foreach (var (name, value) in AdditionalAttributes ?? Enumerable.Empty<KeyValuePair<string, object?>>())
        {
            callers = IsClass(name) ? StyleSet.From(value) : callers;
            attributes[name] = value;
        }

        var allowed = AllowedProperties.DeclaredOn(GetType())?.Filter(callers) ?? callers;
        var own = defaults.TryGetValue(Class, out var ownClass) ? StyleSet.From(ownClass) : null;
        var classes = StyleSet.Create(own, Style, allowed).ToString();
        attributes[Class] = classes.Length > 0 ? classes : null;
        return attributes;
    }

    private string CheckedTag()
    {
        if (string.IsNullOrEmpty(As) || As == tagName)
        {
            return tagName;
        }

        return TagNames.IsName(As) && !TagNames.HoldsCode(As)
            ? As
            : throw new InvalidOperationException(
                $"<{GetType().Name}> cannot be rendered as '{As}'. "
                    + "Give 'As' the name of an element, such as 'a' or 'section'."
            );
    }
}
