namespace TestSite;

/// <summary>Styles whose arguments a browser may reject.</summary>
public static partial class Fallible
{
    [Css("color: red")]
    public static partial StyleSet Red { get; }

    [Css("color: $text")]
    public static partial StyleSet Ink(string text);

    [Css("@include $Red; color: $text")]
    public static partial StyleSet InkOverRed(string text);

    [Css("padding: ${pixels}px")]
    public static partial StyleSet Padding(int pixels);

    [Css("color: $spread")]
    public static partial StyleSet Named(Spread spread);

    [Css("@media (min-width: $spread) { color: blue }")]
    public static partial StyleSet From(Spread spread);
}
