using System.Text.Json.Serialization;
using StyleMiddleware.CompilerServices;
using StyleMiddleware.StyleSets;

namespace StyleMiddleware;

[JsonConverter(typeof(StyleChainJson))]
public readonly partial struct StyleChain : IStyleSource
{
    StyleSet IStyleSource.Style => Style;

    /// <summary>The class list, for a parameter that takes one as text.</summary>
    /// <param name="chain">The chain.</param>
    public static implicit operator string(StyleChain chain) => chain.ToString();
}
