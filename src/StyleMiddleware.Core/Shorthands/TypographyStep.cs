using StyleMiddleware.Language.Chains;

namespace StyleMiddleware.Chains.Theming;

/// <summary>The build imports this, unless the project has a step of its own called <c>Typography</c>.</summary>
public static class TypographyStep
{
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
}
