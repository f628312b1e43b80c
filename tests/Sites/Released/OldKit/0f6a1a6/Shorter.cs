using Microsoft.AspNetCore.Components;
using StyleMiddleware.Shorthands;

namespace OldKit;

public static class Shorter
{
    private const string Ink = "var(--old-ink, red)";

    public static StyleSet Cut => Sx.Truncate.MaxW(30).Ps(2).Color(Ink.Alpha(.5)).Mt("3px".Negated);

    public static StyleSet Unprinted => Sx.Order(13).Print(Sx.Order(0)).InTheme("dark", Sx.Order(14));

    public static string Classes => Sx.Order(15).ZIndex(15);

    public static StyleSet Sized(double pixels) => Sx.W($"{pixels}px").MinH(pixels);
}

[StyleAllows("order")]
public sealed class OldPill() : StyledComponent("button", new { type = "button" })
{
    [Parameter]
    public int Level { get; set; }

    protected override StyleSet Style => Sx.Order(0).ZIndex(Level);
}
