using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Forms;
using Microsoft.AspNetCore.Components.Routing;
using MudBlazor;
using StyleMiddleware.Components;

namespace VendorSite;

public sealed class MenuLink : StyledComponent<NavLink>
{
    protected override StyleSet Style => Sx.Padding("21px").Order(1).When("&.active", Sx.Order(2));
}

public sealed class Field : StyledComponent<InputText, string>
{
    protected override StyleSet Style => Sx.Padding("21px").When("&.invalid", Sx.Order(3));
}

public sealed class ActionButton() : StyledComponent<MudButton>(new { Variant = Variant.Filled })
{
    [Parameter]
    public Color Color { get; set; }

    protected override StyleSet Style => Ui.Roomy;
}

public sealed class Person
{
    [System.ComponentModel.DataAnnotations.MinLength(3)]
    public string Name { get; set; } = "Ada";
}
