namespace StyleMiddleware;

public readonly partial struct StyleChain
{
    /// <summary><c>&amp;:hover { style }</c>.</summary>
    public StyleChain Hover(StyleSet? style) => Nest(nameof(Hover), style);

    /// <summary><c>&amp;:focus { style }</c>.</summary>
    public StyleChain Focus(StyleSet? style) => Nest(nameof(Focus), style);

    /// <summary><c>&amp;:focus-visible { style }</c>.</summary>
    public StyleChain FocusVisible(StyleSet? style) => Nest(nameof(FocusVisible), style);

    /// <summary><c>&amp;:focus-within { style }</c>.</summary>
    public StyleChain FocusWithin(StyleSet? style) => Nest(nameof(FocusWithin), style);

    /// <summary><c>&amp;:active { style }</c>.</summary>
    public StyleChain Active(StyleSet? style) => Nest(nameof(Active), style);

    /// <summary><c>&amp;:disabled { style }</c>.</summary>
    public StyleChain Disabled(StyleSet? style) => Nest(nameof(Disabled), style);

    /// <summary><c>&amp;:checked { style }</c>.</summary>
    public StyleChain Checked(StyleSet? style) => Nest(nameof(Checked), style);

    /// <summary><c>&amp;::before { style }</c>.</summary>
    public StyleChain Before(StyleSet? style) => Nest(nameof(Before), style);

    /// <summary><c>&amp;::after { style }</c>.</summary>
    public StyleChain After(StyleSet? style) => Nest(nameof(After), style);

    /// <summary><c>&amp;::placeholder { style }</c>.</summary>
    public StyleChain Placeholder(StyleSet? style) => Nest(nameof(Placeholder), style);

    /// <summary><c>@media (--sm) { style }</c>: from 640px, unless the app defines it otherwise.</summary>
    public StyleChain Sm(StyleSet? style) => Nest(nameof(Sm), style);

    /// <summary><c>@media (--md) { style }</c>: from 768px, unless the app defines it otherwise.</summary>
    public StyleChain Md(StyleSet? style) => Nest(nameof(Md), style);

    /// <summary><c>@media (--lg) { style }</c>: from 1024px, unless the app defines it otherwise.</summary>
    public StyleChain Lg(StyleSet? style) => Nest(nameof(Lg), style);

    /// <summary><c>@media (--xl) { style }</c>: from 1280px, unless the app defines it otherwise.</summary>
    public StyleChain Xl(StyleSet? style) => Nest(nameof(Xl), style);

    /// <summary><c>@media (--2xl) { style }</c>: from 1536px, unless the app defines it otherwise.</summary>
    public StyleChain Xxl(StyleSet? style) => Nest(nameof(Xxl), style);
}
