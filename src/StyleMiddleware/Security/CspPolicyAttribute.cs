namespace StyleMiddleware.Policies;

/// <summary>
/// Gives an action, a controller, a page or a routable component a policy from <see cref="CspOptions.Named"/>, in place
/// of the site's or its path's. A name that is not there stops start-up.
/// </summary>
/// <param name="name">The policy's name, in any case.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Method)]
public sealed class CspPolicyAttribute(string name) : Attribute
{
    /// <summary>The policy's name.</summary>
    public string Name { get; } = name ?? throw new ArgumentNullException(nameof(name));
}
