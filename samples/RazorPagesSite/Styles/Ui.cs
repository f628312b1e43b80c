namespace RazorPagesSite.Styles;

/// <summary>Layout and text that every page uses.</summary>
public static partial class Ui
{
    private const string Gutter = "clamp(1rem, 4vw, 2rem)";

    [Css($"max-inline-size: 70rem; margin-inline: auto; padding-inline: {Gutter};")]
    public static partial StyleSet Container { get; }

    [Css("display: grid; gap: 1rem; align-content: start;")]
    public static partial StyleSet Stack { get; }

    [Css("display: flex; flex-wrap: wrap; align-items: center; gap: .75rem;")]
    public static partial StyleSet Row { get; }

    [Css("display: grid; gap: 1rem; @media (--md) { grid-template-columns: repeat(3, 1fr); }")]
    public static partial StyleSet Thirds { get; }

    [Css(
        """
            padding: 1.5rem;
            border: 1px solid var(--color-line);
            border-radius: var(--radius);
            background: var(--color-raised);
            color: var(--color-text);
            """
    )]
    public static partial StyleSet Card { get; }

    [Css("@include $Card; box-shadow: 0 1.5rem 3rem -2rem color-mix(in srgb, var(--color-accent) 60%, transparent);")]
    public static partial StyleSet Featured { get; }

    [Css("font-size: clamp(2.25rem, 6vw, 3.5rem); line-height: 1.05; letter-spacing: -.03em;")]
    public static partial StyleSet Title { get; }

    [Css("font-size: 1.6rem; letter-spacing: -.02em;")]
    public static partial StyleSet Heading { get; }

    [Css("color: var(--color-muted);")]
    public static partial StyleSet Muted { get; }

    [Css("@include $Muted; max-inline-size: 34rem; font-size: 1.125rem;")]
    public static partial StyleSet Lead { get; }

    [Css(
        "color: var(--color-accent); font-size: .8rem; font-weight: 700; letter-spacing: .08em; text-transform: uppercase;"
    )]
    public static partial StyleSet Eyebrow { get; }

    [Css(
        """
            padding: .35rem .7rem;
            border: 0;
            border-radius: calc(var(--radius) / 1.5);
            background: none;
            color: var(--color-muted);
            font-size: .9rem;
            font-weight: 500;
            text-decoration: none;
            &:hover { color: var(--color-text); }
            &[aria-current], &[aria-pressed=true] {
                background: var(--color-tint);
                color: var(--color-accent);
                @media (--forced) { text-decoration: underline 2px; text-underline-offset: .3em; }
            }
            """
    )]
    public static partial StyleSet Tab { get; }
}
