using Atomic_Namespace.Styles;

namespace Atomic_Namespace.Components;

// A caller's attributes replace the defaults, and its class is composed after this style.
public sealed class AppButton() : StyledComponent("button", new { type = "button" })
{
    protected override StyleSet Style => Ui.Button;
}
