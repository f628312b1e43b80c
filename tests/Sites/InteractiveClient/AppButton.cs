using Microsoft.AspNetCore.Components;

namespace InteractiveClient;

[StyleAllows("padding", "width")]
public sealed class AppButton() : StyledComponent("button", new { type = "button", data_kind = "app" })
{
    [Parameter]
    public bool Late { get; set; }

    protected override StyleSet Style => [Sx.P(4), Late ? Looks.Third : null];
}
