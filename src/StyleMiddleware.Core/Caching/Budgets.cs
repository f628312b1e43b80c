namespace StyleMiddleware.Caching;

/// <summary>How much each cache may hold, in estimated bytes. docs/settings.md gives their sum.</summary>
internal static class Budgets
{
    // What comes from dynamic values is kept apart, so that a flood of them cannot push out what every page uses.
    public const long Compositions = 32 * MiB;
    public const long DynamicCompositions = 16 * MiB;
    public const long Chains = 32 * MiB;
    public const long DynamicChains = 16 * MiB;
    public const long MethodCalls = 16 * MiB;

    public const long ChainTemplates = 4 * MiB;
    public const long ChainValues = 2 * MiB;
    public const long ClassLists = 8 * MiB;
    public const long LoweredViews = 6 * MiB;
    public const long RulesByName = 8 * MiB;
    public const long NumberTemplatesByName = 4 * MiB;

    /// <summary>In each host: assembled blocks, cached markup's rules and request tokens.</summary>
    public const long Site = 32 * MiB;

    /// <summary>In each host: the site's own stylesheets, parsed.</summary>
    public const long Stylesheets = 64 * MiB;

    /// <summary>Not bytes, but styles with one dynamic number. A power of two.</summary>
    public const int NumberedStyles = 8192;

    private const long MiB = 1 << 20;
}
