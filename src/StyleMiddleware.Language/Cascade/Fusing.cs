namespace StyleMiddleware.Language.Cascade;

/// <summary>
/// The second step of composition: finds the groups of declarations that compete, and makes one class of each group
/// whose written order the sheet would not keep.
/// </summary>
internal static class Fusing
{
    public static IReadOnlyList<Rule> Rules(List<Declaration> declarations)
    {
        var groups = new Groups(declarations.Count);
        foreach (var rivals in PossibleRivals(declarations).Values)
        {
            UniteCompeting(rivals, declarations, groups);
        }

        var classes = Enumerable.Range(0, declarations.Count).GroupBy(groups.ClassOf, i => declarations[i]);
        return [.. classes.Select(members => members.Count() == 1 ? members.First().Atom : new Rule([.. members]))];
    }

    private static Buckets<Contest, int> PossibleRivals(List<Declaration> declarations)
    {
        var hasAll = declarations.Exists(declaration => declaration.Property.IsAll);
        var buckets = new Buckets<Contest, int>();
        for (var i = 0; i < declarations.Count; i++)
        {
            // 'all' makes one family of everything but custom properties.
            var property = declarations[i].Property;
            var family = hasAll && !property.IsCustom ? "" : property.Family;
            buckets.Put(new Contest(family, declarations[i].Selector.Specificity), i);
        }

        return buckets;
    }

    private static void UniteCompeting(List<int> rivals, List<Declaration> declarations, Groups groups)
    {
        for (var j = 1; j < rivals.Count; j++)
        {
            var later = declarations[rivals[j]];
            for (var i = 0; i < j; i++)
            {
                var earlier = declarations[rivals[i]];
                if (!groups.AreFused(rivals[i], rivals[j]) && earlier.CompetesWith(later))
                {
                    groups.Unite(rivals[i], rivals[j], fuse: !SheetKeepsOrder(earlier, later));
                }
            }
        }
    }

    // A dynamic declaration has no place in the sheet, so the sheet's order cannot speak for it.
    private static bool SheetKeepsOrder(Declaration earlier, Declaration later)
    {
        var areInSheet = !earlier.IsDynamic && !later.IsDynamic;
        return areInSheet && SheetOrder.Compare(earlier, later) <= 0;
    }

    /// <summary>What two declarations must share to compete.</summary>
    private readonly record struct Contest(string Family, long Specificity);

    /// <summary>Groups of competing declarations, as a union-find over their indexes.</summary>
    private sealed class Groups(int count)
    {
        private readonly int[] parents = [.. Enumerable.Range(0, count)];
        private readonly bool[] isFused = new bool[count];

        public bool AreFused(int a, int b) => ClassOf(a) == ClassOf(b);

        /// <summary>A number that is the same for the declarations of one class.</summary>
        public int ClassOf(int index)
        {
            var root = Root(index);
            return isFused[root] ? root : index;
        }

        public void Unite(int a, int b, bool fuse)
        {
            var root = Root(a);
            var joining = Root(b);
            parents[joining] = root;
            isFused[root] |= isFused[joining] || fuse;
        }

        private int Root(int index)
        {
            while (parents[index] != index)
            {
                // Pointing past the parent keeps later searches short.
                parents[index] = parents[parents[index]];
                index = parents[index];
            }

            return index;
        }
    }
}
