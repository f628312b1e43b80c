namespace StyleMiddleware.Collecting;

/// <summary>What gets a collector's rules to a browser. This is all that a collector knows of it.</summary>
internal interface IReceiver
{
    /// <summary>Reports what a style left out. Each text comes once.</summary>
    void Warn(string warning);

    /// <summary>Hears of a style that was used after collecting had stopped.</summary>
    void Missed(RequiredCss required);
}
