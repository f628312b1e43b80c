using Microsoft.Extensions.ObjectPool;
using StyleMiddleware.Language.Cascade;
using StyleMiddleware.Sheets;
using StyleMiddleware.StyleSets;

namespace StyleMiddleware.Delivery;

/// <summary>What one response has used so far. Pooled, so that keeping track allocates nothing.</summary>
internal sealed class UsedStyles : IResettable
{
    private const int MostKept = 4096;
    private const int Slots = 512;

    private readonly StaticUsage?[] recent = new StaticUsage?[Slots];
    private readonly HashSet<StaticUsage> seen = [];
    private readonly HashSet<string> dynamicNames = [];

    public static ObjectPool<UsedStyles> Pool { get; } =
        new DefaultObjectPool<UsedStyles>(new DefaultPooledObjectPolicy<UsedStyles>(), 256);

    /// <summary>In the order of first use.</summary>
    public List<StaticUsage> Static { get; } = [];

    public List<Rule> Dynamic { get; } = [];

    /// <summary>For looking up a block by what was used, without copying the list.</summary>
    public BlockKey Probe { get; } = new();

    public bool IsEmpty => Static.Count == 0 && Dynamic.Count == 0;

    public IEnumerable<Definition> Definitions =>
        Static.SelectMany(usage => usage.Definitions).DistinctBy(definition => definition.Name);

    /// <summary>A quick answer that needs no lock: true is certain, false is not.</summary>
    public bool SurelyHas(StaticUsage usage) => ReferenceEquals(recent[usage.GetHashCode() & (Slots - 1)], usage);

    public void Add(Usage usage)
    {
        recent[usage.Static.GetHashCode() & (Slots - 1)] = usage.Static;
        if (!usage.Static.IsEmpty && seen.Add(usage.Static))
        {
            Static.Add(usage.Static);
        }

        foreach (var rule in usage.Dynamic)
        {
            if (dynamicNames.Add(rule.Name))
            {
                Dynamic.Add(rule);
            }
        }
    }

    /// <summary>Each rule once, in the sheet's order.</summary>
    public List<Rule> Rules(bool withDynamic)
    {
        var rules = new Dictionary<string, Rule>();
        foreach (var rule in Static.SelectMany(usage => usage.Rules).Concat(withDynamic ? Dynamic : []))
        {
            _ = rules.TryAdd(rule.Name, rule) || Catalog.RequireSame(rules[rule.Name], rule);
        }

        return [.. rules.Values.Order(SheetOrder.Rules)];
    }

    public bool TryReset()
    {
        var isSmall = Static.Count <= MostKept && Dynamic.Count <= MostKept;
        Array.Clear(recent);
        seen.Clear();
        dynamicNames.Clear();
        Static.Clear();
        Dynamic.Clear();
        return isSmall;
    }
}
