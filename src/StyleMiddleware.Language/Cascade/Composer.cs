namespace StyleMiddleware.Language.Cascade;

/// <summary>
/// Composition, for the build and for requests alike: classes that compute what the styles' CSS would, written in
/// order in one class.
/// </summary>
internal static class Composer
{
    // Past this many declarations, comparing every pair costs more than it can save.
    private const int ShortList = 24;

    /// <summary>
    /// Joins styles, leaving out each declaration that later styles always override. Inside one style nothing is left
    /// out, because what is overridden there may be a fallback.
    /// </summary>
    public static Style Join(IReadOnlyList<Style> parts)
    {
        if (parts.Count <= 1)
        {
            return parts.Count == 1 ? parts[0] : Style.Empty;
        }

        var all = new List<Declaration>();
        IReadOnlyList<string> markers = [];
        for (var i = 0; i < parts.Count; i++)
        {
            all.AddRange(parts[i].Declarations);
            if (parts[i].Markers.Count > 0)
            {
                markers = [.. markers.Union(parts[i].Markers)];
            }
        }

        return new Style(markers, AreUnrelated(all) ? all : Pruning.WithoutOverridden(parts));
    }

    /// <summary>
    /// The classes for a style: atoms where the sheet's order gives the written result, else one fused class for the
    /// competing group.
    /// </summary>
    public static IReadOnlyList<Rule> Rules(Style style) =>
        AreUnrelated(style.Declarations)
            ? style.Declarations.Select(declaration => declaration.Atom).ToArray()
            : Fusing.Rules(Pruning.WithoutRepeats(style.Declarations));

    // A quick test that spares most short lists the rest. It pays with dynamic values, where each makes a new list.
    private static bool AreUnrelated(IReadOnlyList<Declaration> declarations)
    {
        if (declarations.Count > ShortList)
        {
            return false;
        }

        for (var j = 1; j < declarations.Count; j++)
        {
            var later = declarations[j];
            for (var i = 0; i < j; i++)
            {
                if (MayBeRelated(declarations[i], later))
                {
                    return false;
                }
            }
        }

        return true;
    }

    private static bool MayBeRelated(Declaration a, Declaration b)
    {
        if (a.Selector.Specificity != b.Selector.Specificity)
        {
            return false;
        }

        return a.Property.Family == b.Property.Family || a.Property.IsAll || b.Property.IsAll;
    }
}
