using StyleMiddleware.Chains;
using StyleMiddleware.Language.Chains;

namespace StyleMiddleware.Shorthands;

/// <summary>Steps that set text, cut it short, or hide it.</summary>
public static class TextShorthands
{
    /// <summary>
    /// <c>overflow: hidden; display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: lines</c>: at most
    /// so many lines, and then an ellipsis.
    /// </summary>
    public static StyleChain Clamp(this in StyleChain chain, int? lines) =>
        chain.Expand(nameof(Clamp), StyleValue.From(lines));

    /// <summary>
    /// <c>font-family</c>, <c>font-size</c>, <c>font-weight</c>, <c>letter-spacing</c> and <c>line-height</c>, each
    /// from its part of a typography token. A part that the token lacks is inherited.
    /// </summary>
    /// <param name="chain">The chain so far.</param>
    /// <param name="token">Such as <c>Tokens.Text.Body</c>. Null and empty text add nothing.</param>
    /// <exception cref="ArgumentException">It is not a token.</exception>
    public static StyleChain Typography(this in StyleChain chain, string? token)
    {
        if (string.IsNullOrWhiteSpace(token))
        {
            return chain;
        }

        var result = chain;
        foreach (var property in TypographyToken.Properties)
        {
            var part = TypographyToken.PartOf(token, property)
                ?? throw new ArgumentException(TypographyToken.NoToken, nameof(token));
            result = result.Declare(property, NumberForm.Plain, StyleValue.From(part));
        }

        return result;
    }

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
