using Microsoft.AspNetCore.Razor.TagHelpers;

namespace RazorPagesSite.Styles;

public enum Tone
{
    Primary,
    Quiet,
}

public enum Size
{
    Normal,
    Small,
}

/// <summary>
/// &lt;app-button tone="Quiet" size="Small"&gt;: variants, their defaults and a compound case, in plain C#.
/// </summary>
[HtmlTargetElement("app-button")]
public sealed partial class AppButton() : StyledElement("button")
{
    private static readonly AllowedProperties Placement = new("margin", "align-self", "justify-self");

    public Tone Tone { get; set; } = Tone.Primary;

    public Size Size { get; set; } = Size.Normal;

    protected override StyleSet Style =>
        [
            Base,
            Tone switch
            {
                Tone.Quiet => Quiet,
                _ => Primary,
            },
            Size == Size.Small ? Small : null,
            (Tone, Size) is (Tone.Quiet, Size.Small) ? Ui.Muted : null,
        ];

    protected override AllowedProperties AllowedOverrides => Placement;

    [Css(
        """
            display: inline-block;
            padding: .65rem 1.25rem;
            border: 1px solid transparent;
            border-radius: calc(var(--radius) / 1.5);
            font-weight: 600;
            text-decoration: none;
            @media (--motion) { transition: background .15s; }
            """
    )]
    private static partial StyleSet Base { get; }

    [Css("background: var(--color-accent); color: var(--color-on-accent); &:hover { background: var(--color-hover); }")]
    private static partial StyleSet Primary { get; }

    [Css(
        "border-color: var(--color-line); background: var(--color-raised); color: var(--color-text); &:hover { background: var(--color-tint); }"
    )]
    private static partial StyleSet Quiet { get; }

    [Css("padding: .3rem .75rem; font-size: .875rem;")]
    private static partial StyleSet Small { get; }
}
