namespace VendorSite;

[CssFile("Buttons.css")]
public static partial class Buttons;

[CssFile("Setup.css")]
public static partial class Setup;

[CssFile("../wwwroot/lib/icons/css/all.css")]
public static partial class IconFile;
