using System.Diagnostics.CodeAnalysis;

namespace StyleMiddleware.Components;

/// <summary>Reads the anonymous object or dictionary that a styled component is given.</summary>
internal static class AttributeObject
{
    [UnconditionalSuppressMessage(
        "Trimming",
        "IL2075",
        Justification = "Only a library that asks to be trimmed loses an anonymous type's getters. "
            + "It passes a dictionary."
    )]
    public static IEnumerable<KeyValuePair<string, object?>> Read(object? attributes) =>
        attributes switch
        {
            null => [],
            IEnumerable<KeyValuePair<string, object?>> pairs => pairs,
            IEnumerable<KeyValuePair<string, string>> texts => texts.Select(pair => Pair(pair.Key, pair.Value)),
            _ => attributes
                .GetType()
                .GetProperties()
                .Select(each => Pair(each.Name.Replace('_', '-'), each.GetValue(attributes))),
        };

    private static KeyValuePair<string, object?> Pair(string name, object? value) => new(name, value);
}
