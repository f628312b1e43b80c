namespace StyleMiddleware.Benchmarks;

internal static class SmallChain
{
    /// <summary>A constant chain about as large as a <see cref="SmallStyle"/>. Each number gives another.</summary>
    public static string Code(int number)
    {
        var steps = $"Sx.Display.Flex.P({number % 9}).Mt({number % 7}).Color(\"#{number * 41 % 4096:x3}\")";
        return number % 4 == 0 ? $"{steps}.Hover(Sx.Opacity(.{1 + (number % 9)}))" : steps;
    }
}
