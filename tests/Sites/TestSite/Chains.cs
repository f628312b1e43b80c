namespace TestSite;

[ThemeTokens]
public static partial class Tokens;

public static class Chained
{
    public static StyleSet Card { get; } = Sx.Display.Flex.Gap(2).Color(Tokens.Color.Accent).Md(Sx.Order(41));

    public static StyleChain Base => Sx.Order(42).BorderRadius(Tokens.Radius);

    extension(StyleChain chain)
    {
        public StyleChain Dg => chain.Display.Grid;
    }
}
