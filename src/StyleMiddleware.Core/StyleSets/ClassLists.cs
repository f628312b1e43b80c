using System.Runtime.CompilerServices;
using StyleMiddleware.Caching;
using StyleMiddleware.Collecting;
using StyleMiddleware.Language.Cascade;

namespace StyleMiddleware.StyleSets;

/// <summary>Reads the value of a <c>class</c> attribute back into a style.</summary>
internal static class ClassLists
{
    private static readonly char[] HtmlSpaces = [' ', '\t', '\n', '\f', '\r'];
    private static readonly BoundedCache<string, StyleSet> ByText = new(Budgets.ClassLists);

    // A component may render again long after its parameter was made, when no cache has those rules any more.
    private static readonly ConditionalWeakTable<string, StyleSet> WhileHeld = [];

    public static StyleSet Read(string list)
    {
        if (WhileHeld.TryGetValue(list, out var held) && IsCurrent(held))
        {
            return held;
        }

        var set = ByText.Find(list) is { } known && IsCurrent(known) ? known : Parse(list);
        if (set.Rules.Any(rule => LoadedRules.Current.Rules.Find(rule.Name) is null))
        {
            WhileHeld.AddOrUpdate(list, set);
        }

        return set;
    }

    /// <summary>The declarations of our names in the list's order, with the other names as markers.</summary>
    private static Style StyleOf(string list)
    {
        var plain = new List<string>();
        var declarations = new List<Declaration>();

        // Of two equal names the later counts, as in a composition.
        foreach (
            var name in Enumerable
                .Reverse(list.Split(HtmlSpaces, StringSplitOptions.RemoveEmptyEntries))
                .Distinct()
                .Reverse()
        )
        {
            if (RuleIndex.Find(name) is { } rule)
            {
                declarations.AddRange(rule.Declarations);
            }
            else
            {
                plain.Add(PlainNames.Escape(name));
            }
        }

        return new Style(plain, declarations);
    }

    // A name that meant nothing may since have been given its rule.
    private static bool IsCurrent(StyleSet set) => set.Style.Markers.All(name => RuleIndex.Find(name) is null);

    private static StyleSet Parse(string list)
    {
        var set = new StyleSet(StyleOf(list), names: [], warnings: [], isTransient: true);
        var kept = ByText.Add(list, set, (list.Length * 2L) + set.Bytes);
        return IsCurrent(kept) ? kept : set;
    }
}
