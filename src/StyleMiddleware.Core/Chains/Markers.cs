using StyleMiddleware.CompilerServices;
using StyleMiddleware.Language.Cascade;

namespace StyleMiddleware.Chains;

/// <summary>Finds what a relation such as <c>WhenAncestor</c> points at.</summary>
internal static class Markers
{
    /// <summary>
    /// A class of a CSS file has declarations beside its marker, and the markers of what it composes. Only its member
    /// knows which marker is its own.
    /// </summary>
    public static Style Of(StyleSet set)
    {
        if (set.Style is { Markers.Count: 0 } or { Markers.Count: 1, Declarations.Count: 0 })
        {
            return set.Style;
        }

        var member = CompiledStyles
            .Loaded.SelectMany(styles => styles.Table.Members)
            .Where(member => set.Names is [var name] && TableValues.ShortName(member) == name)
            .FirstOrDefault(member => set.Style.Markers.Contains(member.OwnMarker));
        return member?.AsMarker() ?? set.Style;
    }
}
