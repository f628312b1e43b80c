using System.Runtime.CompilerServices;
using StyleMiddleware.Language.Cascade;
using StyleMiddleware.Language.Tables;

namespace StyleMiddleware.Collecting;

/// <summary>The rules of the tables in this process, which are in the page's sheet too.</summary>
internal sealed class LoadedRules(List<StyleTable> tables)
{
    private static readonly ConditionalWeakTable<Type, StyleTable> ByTableClass = [];
    private static readonly Lock Changing = new();
    private static LoadedRules? current;

    /// <summary>Made again when an assembly's first style is used, and after a hot reload.</summary>
    public static LoadedRules Current => current ?? Read();

    public List<StyleTable> Tables => tables;

    // A site reports two rules of one name. Those of a process may belong to sites that never meet.
    public RuleSet Rules => field ??= new(tables.SelectMany(RulesOf).DistinctBy(rule => rule.Name));

    /// <summary>The classes that a table puts in the sheet; some more than once.</summary>
    public static IEnumerable<Rule> RulesOf(StyleTable table) =>
        table.Members.SelectMany(member => member.StaticRules).Concat(table.Composed);

    public static void Register(Type tableClass, StyleTable table)
    {
        lock (Changing)
        {
            ByTableClass.AddOrUpdate(tableClass, table);
            current = null;
        }
    }

    private static LoadedRules Read()
    {
        lock (Changing)
        {
            return current ??= new([.. ByTableClass.Select(entry => entry.Value)]);
        }
    }
}
