namespace StyleMiddleware.Collecting;

/// <summary>
/// Finds who should hear of a style that has been turned into text, with nothing at hand that could say.
/// </summary>
internal static class Rendering
{
    public static void Use(RequiredCss required)
    {
        RuleIndex.Note(required);
        var renderer = RendererStyles.Current;
        if (renderer?.Use(required) == true)
        {
            return;
        }

        if (Collector.Current is { } collector)
        {
            collector.Use(required);
        }
        else if (OperatingSystem.IsBrowser() && required.Rules.Any(rule => rule.StandsAlone))
        {
            // A WebAssembly app has no logger at hand, and writing to Console.Error would show Blazor's error bar.
            renderer?.ReportUnlessTaken(() => Console.WriteLine(RendererStyles.NoOutlet));
        }
    }
}
