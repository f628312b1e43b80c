namespace TestLibrary;

public static class KitChains
{
    public static StyleSet Wide { get; } = Sx.Order(43).KitWide(Sx.ZIndex(43));
}
