using StyleMiddleware.Language.Cascade;

namespace StyleMiddleware.Language.Tables;

/// <summary>Stored in tables: add to the end only.</summary>
internal enum GlobalKind
{
    LayerOrder,
    Import,
    Rule,

    /// <summary>A font face or keyframes: of no effect on a page that does not name it.</summary>
    Named,
}

internal sealed record GlobalRule(GlobalKind Kind, string Name, string Css, IReadOnlyList<Definition> Needs);
