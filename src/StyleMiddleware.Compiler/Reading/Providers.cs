using Microsoft.CodeAnalysis;
using StyleMiddleware.Compiler.Model;

namespace StyleMiddleware.Compiler.Reading;

/// <summary>Ways to join the steps of a generator's pipeline.</summary>
internal static class Providers
{
    /// <summary>Collects the values that are not null into a list that compares by its items.</summary>
    public static IncrementalValueProvider<EquatableArray<T>> ToList<T>(this IncrementalValuesProvider<T?> values)
        where T : class => values.Collect().Select((all, _) => new EquatableArray<T>([.. all.OfType<T>()]));

    /// <summary>Makes one value of two, where <c>Combine</c> alone would nest a pair in a pair.</summary>
    public static IncrementalValueProvider<T> With<T, TPart>(
        this IncrementalValueProvider<T> whole,
        IncrementalValueProvider<TPart> part,
        Func<T, TPart, T> join
    ) => whole.Combine(part).Select((pair, _) => join(pair.Left, pair.Right));
}
