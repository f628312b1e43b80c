namespace StyleMiddleware.StyleSets;

/// <summary>Lets a style be had from a boxed chain, whose type lies in a later layer.</summary>
internal interface IStyleSource
{
    StyleSet Style { get; }
}
