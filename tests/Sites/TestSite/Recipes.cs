namespace TestSite;

public static partial class Recipes
{
    // The whole page has this background, for as long as an element with the style is in it.
    [Css("body:has(&) { background: $color }")]
    public static partial StyleSet PageBackground(string color);

    // Keyframes take no parameter, so they read a custom property, which each element sets.
    [Keyframes("from { translate: var(--slide-from) }")]
    private static partial CssName Slide { get; }

    [Css("--slide-from: ${pixels}px; animation: $Slide .3s ease-out")]
    public static partial StyleSet SlideIn(int pixels);
}
