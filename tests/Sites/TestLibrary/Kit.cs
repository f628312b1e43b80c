[assembly: GlobalCss(
    """
        @custom-media --kit-wide (width >= 1000px);
        .by-library { order: 1; z-index: 1; }
        """
)]

namespace TestLibrary;

public static partial class Kit
{
    [Css("order: 1; padding: 11px; animation: $Pulse 1s paused;")]
    public static partial StyleSet Badge { get; }

    [Css("outline-offset: 77px")]
    public static partial StyleSet NeverRendered { get; }

    [Keyframes("from { opacity: .75 }")]
    private static partial CssName Pulse { get; }
}
