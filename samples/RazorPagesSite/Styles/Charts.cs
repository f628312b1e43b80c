namespace RazorPagesSite.Styles;

/// <summary>Bars whose sizes are known only at request time, and the table around them.</summary>
public static partial class Charts
{
    [Keyframes("from { scale: 1 0 }")]
    public static partial CssName Rise { get; }

    [Marker]
    public static partial StyleSet TableRow { get; }

    [Css(
        """
            padding: .5rem;
            border-block-end: 1px solid var(--color-line);
            font-variant-numeric: tabular-nums;
            font-weight: 400;
            text-align: start;
            @media (--sm) { padding-inline: 1rem; white-space: nowrap; }
            $TableRow:hover & { background: var(--color-tint); }
            """
    )]
    public static partial StyleSet Cell { get; }

    [Css("@include $Cell; color: var(--color-muted); font-size: .85rem; font-weight: 600;")]
    public static partial StyleSet HeadCell { get; }

    /// <summary>Forced colours take away every background that is not a system colour.</summary>
    [Css("@media (--forced) { background: CanvasText; }")]
    public static partial StyleSet Ink { get; }

    [Css(
        """
            inline-size: ${percent}%;
            block-size: .5rem;
            border-radius: var(--radius);
            background: var(--color-accent);
            @include $Ink;
            """
    )]
    public static partial StyleSet Bar(double percent);

    [Css(
        """
            flex: 1;
            block-size: ${percent}%;
            border-radius: calc(var(--radius) / 3);
            background: linear-gradient(var(--color-accent), var(--color-tint));
            transform-origin: bottom;
            @include $Ink;
            @media (--motion) { animation: $Rise .5s ${delay}ms backwards; }
            """
    )]
    public static partial StyleSet Column(double percent, int delay);
}
