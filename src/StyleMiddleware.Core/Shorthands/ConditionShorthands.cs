using StyleMiddleware.Language;

namespace StyleMiddleware.Shorthands;

/// <summary>Steps that apply a style under a common condition. A null style leaves its step out.</summary>
public static class ConditionShorthands
{
    /// <summary><c>@media print { style }</c>.</summary>
    public static StyleChain Print(this in StyleChain chain, StyleSet? style) => chain.Under(nameof(Print), style);

    /// <summary><c>@media (prefers-reduced-motion: no-preference) { style }</c>.</summary>
    public static StyleChain MotionSafe(this in StyleChain chain, StyleSet? style) =>
        chain.Under(nameof(MotionSafe), style);

    /// <summary><c>@media (prefers-reduced-motion: reduce) { style }</c>.</summary>
    public static StyleChain MotionReduce(this in StyleChain chain, StyleSet? style) =>
        chain.Under(nameof(MotionReduce), style);

    /// <summary><c>@media not (--sm) { style }</c>.</summary>
    public static StyleChain BelowSm(this in StyleChain chain, StyleSet? style) => chain.Under(nameof(BelowSm), style);

    /// <summary><c>@media not (--md) { style }</c>.</summary>
    public static StyleChain BelowMd(this in StyleChain chain, StyleSet? style) => chain.Under(nameof(BelowMd), style);

    /// <summary><c>@media not (--lg) { style }</c>.</summary>
    public static StyleChain BelowLg(this in StyleChain chain, StyleSet? style) => chain.Under(nameof(BelowLg), style);

    /// <summary><c>@media not (--xl) { style }</c>.</summary>
    public static StyleChain BelowXl(this in StyleChain chain, StyleSet? style) => chain.Under(nameof(BelowXl), style);

    /// <summary><c>@media not (--2xl) { style }</c>.</summary>
    public static StyleChain BelowXxl(this in StyleChain chain, StyleSet? style) =>
        chain.Under(nameof(BelowXxl), style);

    /// <summary><c>&amp;:first-child { style }</c>.</summary>
    public static StyleChain FirstChild(this in StyleChain chain, StyleSet? style) =>
        chain.Under(nameof(FirstChild), style);

    /// <summary><c>&amp;:last-child { style }</c>.</summary>
    public static StyleChain LastChild(this in StyleChain chain, StyleSet? style) =>
        chain.Under(nameof(LastChild), style);

    /// <summary><c>&amp;:nth-child(odd) { style }</c>.</summary>
    public static StyleChain Odd(this in StyleChain chain, StyleSet? style) => chain.Under(nameof(Odd), style);

    /// <summary><c>&amp;:nth-child(even) { style }</c>.</summary>
    public static StyleChain Even(this in StyleChain chain, StyleSet? style) => chain.Under(nameof(Even), style);

    /// <summary><c>&amp; &gt; * { style }</c>.</summary>
    public static StyleChain Children(this in StyleChain chain, StyleSet? style) =>
        chain.Under(nameof(Children), style);

    /// <summary><c>&amp;:invalid { style }</c>.</summary>
    public static StyleChain Invalid(this in StyleChain chain, StyleSet? style) => chain.Under(nameof(Invalid), style);

    /// <summary><c>&amp;:dir(rtl) { style }</c>.</summary>
    public static StyleChain Rtl(this in StyleChain chain, StyleSet? style) => chain.Under(nameof(Rtl), style);

    /// <summary>
    /// <c>@container style(--atomic-theme: theme) { style }</c>, and the same for an element that names the theme
    /// itself. It follows the switcher, <c>ThemeMedia</c> and nested themes.
    /// </summary>
    /// <param name="chain">The chain so far.</param>
    /// <param name="theme">A constant: a theme's name, such as <c>dark</c> or <c>default</c>.</param>
    /// <param name="style">What applies then.</param>
    /// <exception cref="ArgumentException">The name is empty, or not a constant.</exception>
    public static StyleChain InTheme(this in StyleChain chain, string theme, StyleSet? style)
    {
        ArgumentNullException.ThrowIfNull(theme);
        return chain.UnderTheme(AxisName.Theme, theme, style);
    }
}
