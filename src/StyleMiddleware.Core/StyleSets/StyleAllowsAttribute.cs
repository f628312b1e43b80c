namespace StyleMiddleware;

/// <summary>
/// Limits the properties that callers may set. Where the build can read a caller's style, any other property is an
/// error at the call. A <c>StyledComponent</c> or <c>StyledElement</c> also leaves it out when it renders.
/// </summary>
/// <param name="properties">
/// Names such as <c>margin</c>, <c>color</c> or <c>--gap</c>. A shorthand allows its longhands.
/// </param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Parameter | AttributeTargets.Property)]
public sealed class StyleAllowsAttribute(params string[] properties) : Attribute
{
    /// <summary>The names, as they were given.</summary>
    public IReadOnlyList<string> Properties { get; } = properties ?? [];
}
