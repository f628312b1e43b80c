namespace InteractiveClient;

public static partial class Looks
{
    [Css("width: ${pixels}px")]
    public static partial StyleSet Wide(int pixels);

    [Css("& > * { order: $order; background-image: url(~/memory?$order) }")]
    public static partial StyleSet ChildOrder(int order);

    [Css("order: 3")]
    public static partial StyleSet Third { get; }

    [Css("padding: 1px")]
    public static partial StyleSet Padded { get; }

    [Css("padding-top: 9px")]
    public static partial StyleSet PaddedTop { get; }

    [Css("margin-left: 9px")]
    public static partial StyleSet Left { get; }

    [Css("margin-inline-start: 1px")]
    public static partial StyleSet Start { get; }
}
