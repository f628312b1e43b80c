namespace TestSite;

public static partial class Numbered
{
    [Css("width: 5px; height: 1px; &:hover { width: 6px }")]
    public static partial StyleSet Sized { get; }

    [Css("top: ${size}px; @media print { top: calc(${size}px * 2) } &::after { content: '$size'; left: -${size}px }")]
    public static partial StyleSet Everywhere(decimal size);

    [Css("translate: ${x}px ${y}px")]
    public static partial StyleSet Moved(int x, int y);

    [Css("@media (min-width: ${from}px) { order: 1 }")]
    public static partial StyleSet From(int from);
}
