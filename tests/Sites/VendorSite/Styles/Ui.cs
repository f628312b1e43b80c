namespace VendorSite;

public static partial class Ui
{
    [Css("padding: 21px")]
    public static partial StyleSet Roomy { get; }
}
