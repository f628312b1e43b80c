using StyleMiddleware.StyleSets;

namespace StyleMiddleware;

public readonly partial struct StyleChain : IStyleSource
{
    StyleSet IStyleSource.Style => Style;

    /// <summary>The class list, for a parameter that takes one as text.</summary>
    /// <param name="chain">The chain.</param>
    public static implicit operator string(StyleChain chain) => chain.ToString();
}
