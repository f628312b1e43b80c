using Microsoft.AspNetCore.Razor.TagHelpers;

[assembly: GlobalCss("@custom-media --old-wide (width >= 1000px); .old-global { order: 4 }")]

namespace OldKit;

public static partial class Old
{
    [Css("padding: 11px; order: 1; animation: $Pulse 1s paused")]
    public static partial StyleSet Badge { get; }

    [Css("margin-left: 9px")]
    public static partial StyleSet Left { get; }

    [Css("margin-inline-start: 1px")]
    public static partial StyleSet Start { get; }

    [Marker]
    public static partial StyleSet Row { get; }

    [Keyframes("from { opacity: .75 }")]
    public static partial CssName Pulse { get; }

    [Css("width: ${pixels}px")]
    public static partial StyleSet Width(int pixels);

    public static string Text => StyleText.Of([Left, Width(1)]);
}

[HtmlTargetElement("old-button")]
public sealed class OldButton() : StyledElement("button", new { type = "button" })
{
    protected override StyleSet Style => Old.Badge;

    protected override AllowedProperties AllowedOverrides { get; } = new("order");
}
