namespace Atomic_Namespace.Styles;

public static partial class Ui
{
    // A style can be CSS text,
    [Css(
        """
            padding: var(--space-sm) var(--space-lg);
            border: 1px solid transparent;
            border-radius: var(--radius-sm);
            background: var(--color-accent);
            color: var(--color-on-accent);
            font-weight: 600;
            text-decoration: none;
            &:hover { background: var(--color-accent-hover); }
            &:disabled { opacity: 0.6; }
            """
    )]
    public static partial StyleSet Button { get; }

    // or a chain, in which a number for a margin, padding or gap counts steps of the 'spacing' token.
    public static StyleSet Card =>
        Sx
            .Display.Grid.AlignContent.Start.Gap(2)
            .P(6)
            .Border($"1px solid {Tokens.Color.Line}")
            .BorderRadius(Tokens.Radius.Md)
            .Bg(Tokens.Color.Raised)
            .InTheme("default", Sx.BoxShadow($"0 1px 3px {Tokens.Color.Text.Alpha(0.06)}"));

    public static StyleSet Cards => Sx.Display.Grid.Gap(4).Md(Sx.GridCols(3));

    public static StyleSet Intro => Sx.Display.Grid.JustifyItems.Start.Gap(5).MaxW("42rem");

    public static StyleSet Title => Sx.FontSize(Tokens.Text.Xxl).LineHeight(1.1).LetterSpacing("-0.025em");

    public static StyleSet Heading => Sx.FontSize(Tokens.Text.Lg);

    public static StyleSet Muted => Sx.Color(Tokens.Color.Muted);

    public static StyleSet Lead => Sx.With(Muted).FontSize(Tokens.Text.Lg);
}
