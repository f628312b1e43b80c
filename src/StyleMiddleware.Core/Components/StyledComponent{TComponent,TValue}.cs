using System.Diagnostics.CodeAnalysis;
using System.Linq.Expressions;
using Microsoft.AspNetCore.Components;

namespace StyleMiddleware.Components;

/// <summary>
/// A <see cref="StyledComponent{TComponent}"/> around an input. Razor writes <c>@bind-Value</c> in full only for a
/// component that declares these parameters.
/// </summary>
/// <typeparam name="TComponent">A component with a <c>Value</c>, such as <c>InputText</c>.</typeparam>
/// <typeparam name="TValue">That value's type.</typeparam>
public abstract class StyledComponent<
    [DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.All)] TComponent,
    TValue
> : StyledComponent<TComponent>
    where TComponent : IComponent
{
    /// <inheritdoc cref="StyledComponent{TComponent}()"/>
    protected StyledComponent()
        : this(null) { }

    /// <inheritdoc cref="StyledComponent{TComponent}(object?)"/>
    protected StyledComponent(object? defaultAttributes)
        : base(defaultAttributes)
    {
        // The value would otherwise be kept from it without a word.
        if (ComponentParameters.Of(typeof(TComponent)).TypeOf(nameof(Value)) != typeof(TValue))
        {
            throw new InvalidOperationException(
                $"{GetType().Name} cannot be bound: {typeof(TComponent).Name} has no Value of the type {typeof(TValue).Name}."
            );
        }
    }

    /// <summary>The input's value. Use <c>@bind-Value</c>.</summary>
    [Parameter]
    public TValue? Value { get; set; }

    /// <summary>Called when the value changes.</summary>
    [Parameter]
    public EventCallback<TValue> ValueChanged { get; set; }

    /// <summary>Names the field, for validation and for a form that is posted.</summary>
    [Parameter]
    public Expression<Func<TValue>>? ValueExpression { get; set; }
}
