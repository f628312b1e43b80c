[assembly: GlobalCss(
    "body { background: var(--color-surface); color: var(--color-text); font-family: system-ui, sans-serif; }"
)]

namespace BlazorSite;

public static partial class Styles
{
    [Css("display: grid; gap: 1.5rem; max-inline-size: 32rem; margin-inline: auto; padding: 3rem 1.5rem;")]
    public static partial StyleSet Page { get; }

    [Css("display: grid; gap: .25rem; font-weight: 600; accent-color: var(--color-accent);")]
    public static partial StyleSet Field { get; }

    [Css("block-size: 10rem; background: oklch(70% .15 $hue); border-radius: ${radius}px; forced-color-adjust: none;")]
    public static partial StyleSet Swatch(int hue, int radius);
}
