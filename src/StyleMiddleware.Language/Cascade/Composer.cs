namespace StyleMiddleware.Language.Cascade;

/// <summary>Composition, for the build and for requests alike: classes that compute what the styles' CSS would, written in order in one class.</summary>
internal static class Composer
{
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
            markers = parts[i].Markers.Count == 0 ? markers : [.. markers.Union(parts[i].Markers)];
        }

        return new Style(markers, AreUnrelated(all) ? all : WithoutOverridden(parts));
    }

    /// <summary>The classes for a style: atoms where the sheet's order gives the written result, else one fused class for the competing group.</summary>
    public static IReadOnlyList<Rule> Rules(Style style)
    {
        if (AreUnrelated(style.Declarations))
        {
            return style.Declarations.Select(declaration => declaration.Atom).ToArray();
        }

        var declarations = WithoutRepeats(style.Declarations);
        var groups = new Groups(declarations.Count);
        foreach (var rivals in PossibleRivals(declarations))
        {
            for (var j = 1; j < rivals.Count; j++)
            {
                for (var i = 0; i < j; i++)
                {
                    var (earlier, later) = (declarations[rivals[i]], declarations[rivals[j]]);
                    if (!groups.AreFused(rivals[i], rivals[j]) && earlier.CompetesWith(later))
                    {
                        // A dynamic declaration has no place in the sheet, so the sheet's order cannot speak for it.
                        groups.Unite(
                            rivals[i],
                            rivals[j],
                            fuse: earlier.IsDynamic || later.IsDynamic || SheetOrder.Compare(earlier, later) > 0
                        );
                    }
                }
            }
        }

        return
        [
            .. Enumerable
                .Range(0, declarations.Count)
                .GroupBy(groups.ClassOf, i => declarations[i])
                .Select(group => group.Count() == 1 ? group.First().Atom : new Rule([.. group])),
        ];
    }

    // A quick test that spares most short lists the rest. It pays with dynamic values, where each value makes a new list.
    private static bool AreUnrelated(IReadOnlyList<Declaration> declarations)
    {
        var unrelated = declarations.Count <= 24;
        for (var j = 0; unrelated && j < declarations.Count; j++)
        {
            var later = declarations[j];
            for (var i = 0; unrelated && i < j; i++)
            {
                var earlier = declarations[i];
                unrelated =
                    earlier.Selector.Specificity != later.Selector.Specificity
                    || (
                        earlier.Property.Family != later.Property.Family
                        && !earlier.Property.IsAll
                        && !later.Property.IsAll
                    );
            }
        }

        return unrelated;
    }

    private static List<Declaration> WithoutOverridden(IReadOnlyList<Style> parts)
    {
        var kept = new List<Declaration>();
        var later = new Dictionary<(string, string), List<Declaration>>();
        for (var i = parts.Count - 1; i >= 0; i--)
        {
            var first = kept.Count;
            kept.AddRange(
                parts[i]
                    .Declarations.Reverse()
                    .Where(declaration =>
                        !later.TryGetValue((declaration.Property.Family, declaration.Selector.Text), out var rivals)
                        || !IsOverridden(declaration, rivals)
                    )
            );
            for (var k = first; k < kept.Count && i > 0; k++)
            {
                Bucket(later, (kept[k].Property.Family, kept[k].Selector.Text)).Add(kept[k]);
            }
        }

        kept.Reverse();
        return kept;
    }

    // One declaration has to do it alone. If several could do it together, [[a, b], c] would keep what [a, b, c] drops.
    private static bool IsOverridden(Declaration declaration, List<Declaration> later) =>
        later.Exists(rival =>
            rival.AlwaysBeats(declaration)
            && (rival.Property.Name == declaration.Property.Name || declaration.Property.IsCoveredBy([rival.Property]))
        );

    // Of two equal declarations the first can never matter, whatever a browser supports.
    private static List<Declaration> WithoutRepeats(IReadOnlyList<Declaration> declarations)
    {
        var seen = new HashSet<string>();
        var result = declarations
            .Reverse()
            .Where(declaration => seen.Add(declaration.Atom.Name) || !IsRepeated(declaration, declarations))
            .ToList();
        result.Reverse();
        return result;
    }

    // Equal names with other content are a hash collision, which has to stay visible to be reported.
    private static bool IsRepeated(Declaration declaration, IReadOnlyList<Declaration> declarations) =>
        declarations.Last(other => other.Atom.Name == declaration.Atom.Name).Content == declaration.Content;

    private static Dictionary<(string, long), List<int>>.ValueCollection PossibleRivals(List<Declaration> declarations)
    {
        var hasAll = declarations.Exists(declaration => declaration.Property.IsAll);
        var buckets = new Dictionary<(string, long), List<int>>();
        for (var i = 0; i < declarations.Count; i++)
        {
            var property = declarations[i].Property;
            Bucket(buckets, (hasAll && !property.IsCustom ? "" : property.Family, declarations[i].Selector.Specificity))
                .Add(i);
        }

        return buckets.Values;
    }

    private static List<T> Bucket<TKey, T>(Dictionary<TKey, List<T>> buckets, TKey key) =>
        buckets.TryGetValue(key, out var bucket) ? bucket : buckets[key] = [];

    /// <summary>Groups of competing declarations, as a union-find over their indexes.</summary>
    private sealed class Groups(int count)
    {
        private readonly int[] parents = [.. Enumerable.Range(0, count)];
        private readonly bool[] fused = new bool[count];

        public bool AreFused(int a, int b) => ClassOf(a) == ClassOf(b);

        public int ClassOf(int index) => Root(index) is var root && fused[root] ? root : index;

        public void Unite(int a, int b, bool fuse)
        {
            (a, b) = (Root(a), Root(b));
            parents[b] = a;
            fused[a] |= fused[b] || fuse;
        }

        private int Root(int index)
        {
            while (parents[index] != index)
            {
                index = parents[index] = parents[parents[index]];
            }

            return index;
        }
    }
}
