using StyleMiddleware.Language.Cascade;

namespace StyleMiddleware.Collecting;

/// <summary>What gets a collector's rules to a browser. This is all that a collector knows of it.</summary>
internal interface IReceiver
{
    /// <summary>
    /// Whether the browser has the rule without being sent it, as from a sheet that is sure to be there.
    /// </summary>
    bool Has(Rule rule);

    /// <inheritdoc cref="Has(Rule)"/>
    bool Has(Definition definition);

    /// <summary>Reports what a style left out. Each text comes once.</summary>
    void Warn(string warning);

    /// <summary>Hears of a style that was used after collecting had stopped.</summary>
    void Missed(RequiredCss required);
}
