using Microsoft.AspNetCore.Builder;

namespace StyleMiddleware.Policies;

/// <summary>Chooses a Content-Security-Policy for endpoints.</summary>
public static class CspPolicyExtensions
{
    /// <summary>
    /// Gives endpoints a policy from <see cref="CspOptions.Named"/>, in place of the site's or their path's. A name that
    /// is not there stops start-up.
    /// </summary>
    /// <typeparam name="TBuilder">The kind of builder.</typeparam>
    /// <param name="builder">An endpoint, or a group of them.</param>
    /// <param name="name">The policy's name, in any case.</param>
    public static TBuilder WithCspPolicy<TBuilder>(this TBuilder builder, string name)
        where TBuilder : IEndpointConventionBuilder => builder.WithMetadata(new CspPolicyAttribute(name));
}
