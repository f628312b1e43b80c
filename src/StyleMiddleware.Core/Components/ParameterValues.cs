using Microsoft.AspNetCore.Components;
using StyleMiddleware.StyleSets;

namespace StyleMiddleware.Components;

/// <summary>Does for a value what Razor would, if it knew the parameter that the value is passed on to.</summary>
internal static class ParameterValues
{
    /// <summary>The value itself, if nothing makes it one of that type.</summary>
    public static object? Convert(object? value, Type type) =>
        value switch
        {
            StyleSet or IStyleSource when type == typeof(string) => value.ToString(),
            RenderFragment content when TakesContext(type) => IgnoringContext(content, type),
            _ => value,
        };

    /// <summary>As C# writes it.</summary>
    public static string NameOf(Type? type) =>
        type is { IsGenericType: true }
            ? $"{type.Name.Split('`')[0]}<{string.Join(", ", type.GenericTypeArguments.Select(NameOf))}>"
            : type?.Name ?? "null";

    // Only a delegate for a class can be bound to a method that takes any object.
    private static bool TakesContext(Type type) =>
        type is { GenericTypeArguments: [{ IsValueType: false }] }
        && type.GetGenericTypeDefinition() == typeof(RenderFragment<>);

    private static Delegate IgnoringContext(RenderFragment content, Type type)
    {
        RenderFragment<object> any = _ => content;
        return Delegate.CreateDelegate(type, any.Target, any.Method);
    }
}
