namespace StyleMiddleware.Language.Cascade;

/// <summary>The first step of composition: leaves out the declarations that can never apply.</summary>
internal static class Pruning
{
    /// <summary>The declarations of all parts, less those that one from a later part always overrides.</summary>
    public static List<Declaration> WithoutOverridden(IReadOnlyList<Style> parts)
    {
        var kept = new List<Declaration>();
        var later = new Buckets<Target, Declaration>();
        for (var part = parts.Count - 1; part >= 0; part--)
        {
            var firstOfPart = kept.Count;
            var declarations = parts[part].Declarations;
            for (var i = declarations.Count - 1; i >= 0; i--)
            {
                if (!IsOverridden(declarations[i], later))
                {
                    kept.Add(declarations[i]);
                }
            }

            var hasEarlierPart = part > 0;
            for (var i = firstOfPart; hasEarlierPart && i < kept.Count; i++)
            {
                later.Put(Target.Of(kept[i]), kept[i]);
            }
        }

        kept.Reverse();
        return kept;
    }

    /// <summary>Of two equal declarations the first can never matter, whatever a browser supports.</summary>
    public static List<Declaration> WithoutRepeats(IReadOnlyList<Declaration> declarations)
    {
        var kept = new List<Declaration>(declarations.Count);
        var lastByName = new Dictionary<string, Declaration>();
        for (var i = declarations.Count - 1; i >= 0; i--)
        {
            var declaration = declarations[i];
            if (!lastByName.TryGetValue(declaration.Atom.Name, out var last))
            {
                lastByName.Add(declaration.Atom.Name, declaration);
                kept.Add(declaration);
            }
            else if (last.Content != declaration.Content)
            {
                // Equal names with other content are a hash collision, which has to stay visible to be reported.
                kept.Add(declaration);
            }
        }

        kept.Reverse();
        return kept;
    }

    // One declaration has to do it alone. If several could together, [[a, b], c] would keep what [a, b, c] drops.
    private static bool IsOverridden(Declaration declaration, Buckets<Target, Declaration> later)
    {
        if (!later.TryGetValue(Target.Of(declaration), out var rivals))
        {
            return false;
        }

        foreach (var rival in rivals)
        {
            if (rival.AlwaysBeats(declaration) && declaration.Property.IsReplacedBy(rival.Property))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>What two declarations must share for one to override the other.</summary>
    private readonly record struct Target(string Family, string Selector)
    {
        public static Target Of(Declaration declaration) => new(declaration.Property.Family, declaration.Selector.Text);
    }
}
