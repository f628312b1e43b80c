using StyleMiddleware.Collecting;
using StyleMiddleware.CompilerServices;
using StyleMiddleware.Language.Cascade;
using StyleMiddleware.Language.Tables;

namespace StyleMiddleware.Components;

/// <summary>The rules of the tables in this process, which are in the page's sheet too.</summary>
internal sealed class LoadedRules
{
    private static LoadedRules? latest;

    private readonly RuleSet rules;

    private LoadedRules(List<CompiledStyles> assemblies)
    {
        Tables = [.. assemblies.Select(styles => styles.Table)];
        rules = new RuleSet(assemblies.SelectMany(styles => styles.Rules));
        InOrder = rules.InSheetOrder();
    }

    /// <summary>Made again when an assembly's first style is used, and after a hot reload.</summary>
    public static LoadedRules Current
    {
        get
        {
            var assemblies = CompiledStyles.Loaded.ToList();
            var known = latest;
            var isCurrent = known?.Tables.SequenceEqual(
                assemblies.Select(styles => styles.Table),
                ReferenceEqualityComparer.Instance
            );
            return known is not null && isCurrent == true ? known : latest = new LoadedRules(assemblies);
        }
    }

    public List<StyleTable> Tables { get; }

    public List<Rule> InOrder { get; }

    public bool Contains(Rule rule) => !rule.IsDynamic && rules.Contains(rule);
}
