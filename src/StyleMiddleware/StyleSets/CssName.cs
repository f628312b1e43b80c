using StyleMiddleware.Delivery;
using StyleMiddleware.Language.Cascade;
using StyleMiddleware.StyleSets;

namespace StyleMiddleware;

/// <summary>The generated name of keyframes or of a view transition.</summary>
public sealed class CssName
{
    private readonly Usage usage;

    internal CssName(Definition definition)
    {
        Definition = definition;
        usage = new Usage([], [.. definition.WithNeeds], []);
    }

    internal Definition Definition { get; }

    /// <summary>The name. During a request, this also adds what it names to the page's critical CSS.</summary>
    public override string ToString()
    {
        PageStyles.Current?.Use(usage);
        return Definition.Name;
    }
}
