namespace StyleMiddleware.Chains.Theming;

/// <summary>The build imports this, unless the project has a step of its own called <c>InTheme</c>.</summary>
public static class AxisStep
{
    /// <summary>
    /// <c>@container style(--atomic-theme-axis: choice) { style }</c>, and the same for an element that makes the
    /// choice itself. It follows the switcher and nested choices.
    /// </summary>
    /// <param name="chain">The chain so far.</param>
    /// <param name="axis">A constant: the name of an axis, such as <c>density</c>.</param>
    /// <param name="choice">A constant: one of its choices, such as <c>compact</c> or <c>default</c>.</param>
    /// <param name="style">What applies then.</param>
    /// <exception cref="ArgumentException">A name is wrong, or not a constant.</exception>
    public static StyleChain InTheme(this in StyleChain chain, string axis, string choice, StyleSet? style)
    {
        ArgumentNullException.ThrowIfNull(axis);
        ArgumentNullException.ThrowIfNull(choice);
        return chain.UnderTheme(axis, choice, style);
    }
}
