namespace StyleMiddleware.Caching;

/// <summary>What the caches of one kind may each hold, and how often they have lacked something.</summary>
internal sealed class Budget(string name, long bytes)
{
    private long misses;

    public string Name => name;

    public long Bytes => bytes;

    public long Misses => Volatile.Read(ref misses);

    public void CountMiss() => Interlocked.Increment(ref misses);
}

/// <summary>How much each cache may hold, in estimated bytes. docs/settings.md gives their sum.</summary>
internal static class Budgets
{
    // What comes from dynamic values is kept apart, so that a flood of them cannot push out what every page uses.
    public static Budget Compositions { get; } = new("compositions", 32 * MiB);
    public static Budget DynamicCompositions { get; } = new("dynamic_compositions", 16 * MiB);
    public static Budget Chains { get; } = new("chains", 32 * MiB);
    public static Budget DynamicChains { get; } = new("dynamic_chains", 16 * MiB);
    public static Budget MethodCalls { get; } = new("method_calls", 16 * MiB);

    public static Budget ChainTemplates { get; } = new("chain_templates", 4 * MiB);
    public static Budget ChainValues { get; } = new("chain_values", 2 * MiB);
    public static Budget ClassLists { get; } = new("class_lists", 8 * MiB);
    public static Budget LoweredViews { get; } = new("lowered_views", 6 * MiB);
    public static Budget RulesByName { get; } = new("rules_by_name", 8 * MiB);
    public static Budget NumberTemplatesByName { get; } = new("number_templates_by_name", 4 * MiB);

    /// <summary>In each host: assembled blocks, cached markup's rules and request tokens.</summary>
    public static Budget Site { get; } = new("site", 32 * MiB);

    /// <summary>In each host: the site's own stylesheets, parsed.</summary>
    public static Budget Stylesheets { get; } = new("stylesheets", 64 * MiB);

    public static Budget[] All { get; } =
    [
        Compositions,
        DynamicCompositions,
        Chains,
        DynamicChains,
        MethodCalls,
        ChainTemplates,
        ChainValues,
        ClassLists,
        LoweredViews,
        RulesByName,
        NumberTemplatesByName,
        Site,
        Stylesheets,
    ];

    /// <summary>Not bytes, but styles with one dynamic number. A power of two.</summary>
    public const int NumberedStyles = 8192;

    private const long MiB = 1 << 20;
}
