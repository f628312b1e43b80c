using System.Diagnostics.CodeAnalysis;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

// Every project imports StyleMiddleware, where this would clash with a site's own generic type of the same name. No
// alias can settle that, as one does for the other StyledComponent.
namespace StyleMiddleware.Components;

/// <summary>
/// The base of a Razor component that is another one with a style. That gets <see cref="Style"/>, with the caller's
/// <c>class</c> composed last, and all else that the caller gives. A parameter that you declare is passed on too, if
/// <typeparamref name="TComponent"/> has one of its name and type.
/// </summary>
/// <typeparam name="TComponent">A component with a <c>Class</c> parameter, or one that takes any attribute.</typeparam>
public abstract class StyledComponent<[DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.All)] TComponent>
    : ComponentBase
    where TComponent : IComponent
{
    private const string Class = "class";
    private const string ValueExpression = "ValueExpression";

    private readonly Dictionary<string, object?> defaults;
    private readonly Dictionary<string, object?> given = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Passes on only what the caller gives.</summary>
    protected StyledComponent()
        : this(null) { }

    /// <summary>Sets what the component is given unless the caller says otherwise.</summary>
    /// <param name="defaultAttributes">
    /// Parameters and attributes: <c>new { Match = NavLinkMatch.All, aria_live = "off" }</c>, or a dictionary.
    /// </param>
    protected StyledComponent(object? defaultAttributes) =>
        defaults = new(AttributeObject.Read(defaultAttributes), StringComparer.OrdinalIgnoreCase);

    /// <summary>What the component holds.</summary>
    [Parameter]
    public RenderFragment? ChildContent { get; set; }

    /// <summary>What the caller gives besides. Its <c>class</c> may be a style, a chain or text.</summary>
    [Parameter(CaptureUnmatchedValues = true)]
    public IReadOnlyDictionary<string, object?>? AdditionalAttributes { get; set; }

    /// <summary>The component inside, once it has been rendered.</summary>
    public TComponent? Component { get; private set; }

    /// <summary>Its own style, usually chosen by its parameters.</summary>
    protected abstract StyleSet Style { get; }

    private string Name => ParameterValues.NameOf(GetType());

    /// <inheritdoc/>
    public override Task SetParametersAsync(ParameterView parameters)
    {
        // Only what was given is passed on, so that the component keeps its own defaults.
        given.Clear();
        foreach (var parameter in parameters)
        {
            if (parameter is { Name: nameof(AdditionalAttributes), Value: IReadOnlyDictionary<string, object?> all })
            {
                all.ToList().ForEach(attribute => given[attribute.Key] = attribute.Value);
            }
            else if (!parameter.Cascading && parameter.Name != nameof(AdditionalAttributes))
            {
                given[parameter.Name] = parameter.Value;
            }
        }

        return base.SetParametersAsync(parameters);
    }

    /// <inheritdoc/>
    protected override void BuildRenderTree(RenderTreeBuilder builder)
    {
        builder.OpenComponent<TComponent>(0);
        foreach (var (name, value) in ParametersFor(ComponentParameters.Of(typeof(TComponent))))
        {
            builder.AddComponentParameter(1, name, value);
        }

        builder.AddComponentReferenceCapture(2, component => Component = (TComponent)component);
        builder.CloseComponent();
    }

    private static bool Fits(object? value, Type? type) =>
        type is not null && (value is null || type.IsInstanceOfType(value));

    private Dictionary<string, object?> ParametersFor(ComponentParameters inner)
    {
        var own = ComponentParameters.Of(GetType());
        var parameters = new Dictionary<string, object?>(defaults, StringComparer.OrdinalIgnoreCase);
        foreach (var (name, value) in given.Where(each => !each.Key.Equals(Class, StringComparison.OrdinalIgnoreCase)))
        {
            var type = inner.TypeOf(name);
            if (own.TypeOf(name) is null || name == nameof(ChildContent))
            {
                parameters[name] = Checked(name, value, type, inner);
            }
            else if (Fits(value, type))
            {
                parameters[name] = value;
            }
        }

        parameters[Class] = ClassFor(inner);
        return parameters;
    }

    private object? Checked(string name, object? value, Type? type, ComponentParameters inner)
    {
        var component = ParameterValues.NameOf(typeof(TComponent));
        if (name == "ValueChanged" && inner.TypeOf(ValueExpression) is not null && !given.ContainsKey(ValueExpression))
        {
            throw new InvalidOperationException(
                $"<{Name}> cannot take @bind-Value, because Razor does not know the value's type. "
                    + $"Derive it from StyledComponent<{component}, TValue>."
            );
        }

        if (type is null && (!inner.TakesAny || value is RenderFragment))
        {
            throw new InvalidOperationException($"<{Name}> cannot take '{name}': {component} has no such parameter.");
        }

        var converted = type is null ? value : ParameterValues.Convert(value, type);
        if (type is null || Fits(converted, type))
        {
            return converted;
        }

        var fix =
            value is string
                ? "Razor does not know that type here, so it takes a value without '@' for text. "
                    + $"Write {name}=\"@…\", or declare the [Parameter] in {Name} too."
                : $"Declare that [Parameter] in {Name} too, so that Razor knows its type.";
        throw new InvalidOperationException(
            $"<{Name}> gave '{name}' a {ParameterValues.NameOf(value?.GetType())}, "
                + $"but {component} takes a {ParameterValues.NameOf(type)}. {fix}"
        );
    }

    private object? ClassFor(ComponentParameters inner)
    {
        var type = inner.TypeOf(Class);
        if (type is null && !inner.TakesAny)
        {
            throw new InvalidOperationException(
                $"<{Name}> cannot style {ParameterValues.NameOf(typeof(TComponent))}, which has no Class parameter and captures no "
                    + "attributes. Put the style on an element around it."
            );
        }

        var callers = StyleSet.From(given.GetValueOrDefault(Class));
        var allowed = AllowedProperties.DeclaredOn(GetType())?.Filter(callers) ?? callers;
        var style = StyleSet.Create(StyleSet.From(defaults.GetValueOrDefault(Class)), Style, allowed);
        if (type == typeof(StyleSet))
        {
            return style;
        }

        return style.ToString() is { Length: > 0 } classes ? classes : null;
    }
}
