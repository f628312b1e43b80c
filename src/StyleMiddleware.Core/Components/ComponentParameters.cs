using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Reflection.Metadata;
using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Components;

namespace StyleMiddleware.Components;

/// <summary>The parameters that a component declares, by name in any case, as Blazor matches them.</summary>
internal sealed class ComponentParameters
{
    private static readonly ConditionalWeakTable<Type, ComponentParameters> Known = [];

    private readonly Dictionary<string, Type> types = new(StringComparer.OrdinalIgnoreCase);

    [UnconditionalSuppressMessage(
        "Trimming",
        "IL2070",
        Justification = "Blazor keeps all members of a component that it renders."
    )]
    private ComponentParameters(Type component)
    {
        foreach (var property in component.GetProperties())
        {
            if (property.GetCustomAttribute<ParameterAttribute>() is { } parameter)
            {
                TakesAny |= parameter.CaptureUnmatchedValues;
                types.TryAdd(property.Name, property.PropertyType);
            }
        }
    }

    /// <summary>Whether it captures the attributes that match no parameter.</summary>
    public bool TakesAny { get; }

    // Hot reload can add a parameter.
    public static ComponentParameters Of(Type component) =>
        MetadataUpdater.IsSupported ? new(component) : Known.GetValue(component, static type => new(type));

    /// <summary>Null if it has no such parameter.</summary>
    public Type? TypeOf(string name) => types.GetValueOrDefault(name);
}
