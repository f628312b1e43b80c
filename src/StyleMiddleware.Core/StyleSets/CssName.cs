using StyleMiddleware.Collecting;
using StyleMiddleware.Language.Cascade;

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

    /// <summary>The name. While rendering, this also sends what it names to the browser.</summary>
    public override string ToString()
    {
        Rendering.Use(usage);
        return Definition.Name;
    }
}
