using StyleMiddleware.Chains;

namespace StyleMiddleware.Shorthands;

/// <summary>Steps that cut text short, or hide it.</summary>
public static class TextShorthands
{
    /// <summary>
    /// <c>overflow: hidden; display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: lines</c>: at most
    /// so many lines, and then an ellipsis.
    /// </summary>
    public static StyleChain Clamp(this in StyleChain chain, int? lines) =>
        chain.Expand(nameof(Clamp), StyleValue.From(lines));

    extension(in StyleChain chain)
    {
        /// <summary>
        /// <c>overflow: hidden; text-overflow: ellipsis; white-space: nowrap</c>: one line, and then an ellipsis.
        /// </summary>
        public StyleChain Truncate => chain.Expand("Truncate");

        /// <summary>
        /// <c>position: absolute; width: 1px; height: 1px; margin: -1px; padding: 0; border-width: 0; overflow: hidden;
        /// clip-path: inset(50%); white-space: nowrap</c>: only screen readers get it.
        /// </summary>
        public StyleChain SrOnly => chain.Expand("SrOnly");
    }
}
