using StyleMiddleware;

[assembly: GlobalCss("@custom-media --wide (width > 70em); @import 'a.css'; body { margin: 0 }")]

namespace Kit;

public static partial class Parts
{
    [Marker] public static partial StyleSet Row { get; }
    [Keyframes("to { rotate: 1turn }")] private static partial CssName Spin { get; }
    [Css("height: 1vh; height: 1dvh; $Row:hover &::before { animation: $Spin 1s !important } @media (--wide) { background: url(a.png) }")] public static partial StyleSet Box { get; }
    [Css("height: ${percent}%")] public static partial StyleSet Bar(double percent);
}
