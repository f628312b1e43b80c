[assembly: GlobalCss("@custom-media --old-narrow (width >= 100px);")]

namespace OldKit;

[CssFile("Panel.css")]
public static partial class Panel;

public static class Newer
{
    public static StyleSet Chained => Sx.Display.Flex.P(2).OldNarrow(Sx.Order(8)).MaskImage("url(/none.png)");

    public static StyleSet Sized(int pixels, string colour) => Sx.W(pixels).Color(colour);
}
