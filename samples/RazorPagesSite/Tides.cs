namespace RazorPagesSite;

public sealed record Station(int Number, double Metres, bool IsRising)
{
    public double Percent => Math.Round(Metres / Tides.Highest * 100, 1);
}

/// <summary>Made-up water levels: two sine waves, which is roughly what tides are.</summary>
public static class Tides
{
    public const double Highest = 6;
    public const int Count = 1000;

    public static IReadOnlyList<Station> Stations { get; } =
    [.. Enumerable.Range(1, Count).Select(number => At(number, 0))];

    public static Station At(int number, int hour) =>
        new(number, Level(number, hour), Level(number, hour + 0.1) > Level(number, hour));

    private static double Level(int number, double hour) =>
        3 + (2.1 * Math.Sin((hour / 1.98) + (number * 0.7))) + (0.7 * Math.Sin((hour / 3.9) + (number * 1.3)));
}
