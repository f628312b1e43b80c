namespace StyleMiddleware.Language.Cascade;

/// <summary>What an element is given: marker classes, and declarations in the order in which they apply.</summary>
internal sealed record Style(IReadOnlyList<string> Markers, IReadOnlyList<Declaration> Declarations)
{
    public static Style Empty { get; } = new([], []);
}
