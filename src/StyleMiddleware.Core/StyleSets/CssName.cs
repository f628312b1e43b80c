using StyleMiddleware.Collecting;
using StyleMiddleware.Language.Cascade;

namespace StyleMiddleware;

/// <summary>The generated name of keyframes or of a view transition.</summary>
public sealed class CssName
{
    private readonly RequiredCss required;

    internal CssName(Definition definition)
    {
        Definition = definition;
        required = new RequiredCss([], [.. definition.WithNeeds], []);
    }

    internal Definition Definition { get; }

    /// <summary>The name. While rendering, this also sends what it names to the browser.</summary>
    public override string ToString()
    {
        Rendering.Use(required);
        return Definition.Name;
    }
}
