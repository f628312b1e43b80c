using StyleMiddleware.Shorthands;

namespace RazorPagesSite.Styles;

/// <summary>The styles of the Harbours page, which is written wholly with chains and tokens.</summary>
public static partial class Harbours
{
    /// <summary>A class for the gauge to look for on its card.</summary>
    [Marker]
    public static partial StyleSet Hoverable { get; }

    public static StyleSet Card =>
        Sx.With(Hoverable)
            .Stack(3)
            .P(5)
            .Border($"1px solid {Tokens.Color.Line}")
            .BorderRadius(Tokens.Radius)
            .Bg(Tokens.Color.Raised)
            .MotionSafe(Sx.Transition("border-color .15s"))
            .Hover(Sx.BorderColor(Tokens.Color.Accent));

    public static StyleSet Badge => Sx.Px(2).Py(0.5).BorderRadius(999).FontSize(".8rem").FontWeight(600);

    public static StyleSet Open => Sx.Bg(Tokens.Color.Tint).Color(Tokens.Color.Accent);

    public static StyleSet Closed =>
        Sx.Color(Tokens.Color.Danger).BoxShadow($"inset 0 0 0 1px {Tokens.Color.Danger.Alpha(0.5)}");

    public static StyleSet Gauge =>
        Sx.H("100%")
            .Bg(Tokens.Color.Accent)
            .WhenAncestor(Hoverable, ":hover", Sx.Bg(Tokens.Color.Hover))
            .Forced(Sx.Important(Sx.Bg("CanvasText")));

    // This site's own abbreviations.
    extension(StyleChain chain)
    {
        public StyleChain Muted => chain.Color(Tokens.Color.Muted);

        public StyleChain Stack(int gap) => chain.Display.Grid.AlignContent.Start.Gap(gap);
    }
}
