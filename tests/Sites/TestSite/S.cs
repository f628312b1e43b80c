using TestLibrary;

[assembly: GlobalCss(
    """
        .by-library { order: 2; }
        body { margin: 0; color: var(--color-text); }
        .global { order: 3; z-index: 3; animation: $S.Fade 1s paused; }
        .extended { @include $S.Hovered; @media (--tablet) { z-index: 4 } }
        @custom-media --tablet (600px <= width < 1000px);
        @import "imported.css";
        @property --size { syntax: "<length>"; inherits: false; initial-value: 7px; }
        @font-face { font-family: "Used Face"; src: local("DejaVu Sans"); }
        @font-face { font-family: "Other Face"; src: local("DejaVu Sans"); }
        """
)]

namespace TestSite;

public enum Spread
{
    FlexStart,
    SpaceBetween,
}

public static partial class S
{
#if NEXT_BUILD
    private const string Changing = "padding: 2px; padding-top: 9px; column-gap: 2px";
#else
    private const string Changing = "padding: 2px; padding-top: 0.09e2px; row-gap: 1px";
#endif
    private const string Gap = "13px";

    [Css("order: 1")]
    public static partial StyleSet One { get; }

    [Css("order: 2")]
    public static partial StyleSet Two { get; }

    [Css("padding: 1px")]
    public static partial StyleSet Padded { get; }

    [Css("padding-top: 9px")]
    public static partial StyleSet PaddedTop { get; }

    [Css("z-index: 5; &:hover { z-index: 6 }")]
    public static partial StyleSet Hovered { get; }

    [Css("& > * { width: 1px; order: 9 }")]
    public static partial StyleSet Parent { get; }

    [Css(Changing)]
    public static partial StyleSet Deployed { get; }

    [Css($"margin: {Gap}; &::before {{ content: '{nameof(Gap)}' }}")]
    public static partial StyleSet Constant { get; }

    [Css("@include $Kit.Badge, $Constant; padding-top: 3px; &[title] { @include $Two; }")]
    public static partial StyleSet Extended { get; }

    [Css(
        """
            order: 0;
            @media (--sm) { order: 1 } @media (--md) { order: 2 } @media (--lg) { order: 3 } @media (--xl) { order: 4 } @media (--2xl) { order: 5 }
            @media (--tablet) and (min-height: 1px) { z-index: 1 }
            @media screen and (--kit-wide) { z-index: 2 }
            """
    )]
    public static partial StyleSet Responsive { get; }

    [Marker]
    public static partial StyleSet Row { get; }

    [Marker]
    public static partial StyleSet Field { get; }

    [Css("$Row:hover & { order: 1 } &:has($Field:invalid) { z-index: 2 } $Field:invalid ~ & { flex-grow: 3 }")]
    public static partial StyleSet Related { get; }

    [Keyframes("from { opacity: .25 }")]
    public static partial CssName Fade { get; }

    [Keyframes("from { opacity: .5 }")]
    public static partial CssName Dim { get; }

    [Keyframes("from { opacity: .125 }")]
    public static partial CssName Ghost { get; }

    [ViewTransition(
        "group { animation-duration: 30s } image-pair { order: 2 } old { animation: $Ghost 31s reverse } new { animation: $Ghost 32s }"
    )]
    public static partial CssName Swap { get; }

    [Css("font-family: 'Other Face'; text-indent: 123px")]
    public static partial StyleSet OnNoPage { get; }

    [Css(
        "color: var(--color-text); background: var(--color-hover); outline-color: var(--color-accent); border-radius: var(--radius); margin: var(--glow, 1px)"
    )]
    public static partial StyleSet Themed { get; }

    [Css("content: $text")]
    public static partial StyleSet Content(string text);

    [Css("width: ${pixels}px")]
    public static partial StyleSet Width(double pixels);

    [Css("& > * { order: $order }")]
    public static partial StyleSet ChildOrder(int order);

    [Css("width: ${percent}%; background: $color;")]
    public static partial StyleSet Bar(double percent, string color);

    [Css("&::before { content: \"$label\"; @media (--sm) { order: $order } }")]
    public static partial StyleSet Label(string label, int? order = null);

    [Css("@media (min-width: ${from}px) { justify-content: $spread; --on: $on; animation: $name $time paused }")]
    public static partial StyleSet Typed(int from, Spread spread, bool on, CssName name, TimeSpan time);

    [Css("background-image: $image; list-style-image: url($image)")]
    public static partial StyleSet Picture(Uri image);

    [Css("--w: ${width}px; width: var(--w)")]
    public static partial StyleSet Scripted(int width);

    [Css("margin: -${size}px calc(1px - ${size}px); grid-area: a-$size")]
    public static partial StyleSet Pull(int size);

    [Css("mask-image: url(~/img/dot.svg?mask); min-height: 9px")]
    public static partial StyleSet Masked { get; }

    [Css("--value: $value")]
    public static partial StyleSet Value(object value);

    public static StyleSet Variant(bool wide = false, bool second = false) =>
        [second ? Two : One, wide ? Padded : null, wide && second ? PaddedTop : null];

    public static StyleSet OverLibrary => [Kit.Badge, Two];
}
