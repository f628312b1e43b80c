using System.Runtime.InteropServices;
using StyleMiddleware.StyleSets;

namespace StyleMiddleware.Delivery;

/// <summary>Who a block is for, which decides what it must hold.</summary>
internal enum Audience
{
    /// <summary>A page's head, before the sheet has loaded.</summary>
    Page,

    /// <summary>A page that has the current sheet, and may show anything in it.</summary>
    FragmentOverSheet,

    /// <summary>A page whose sheet is missing, old or unknown.</summary>
    Fragment,
}

/// <summary>What an assembled block depends on. A stored key is a copy that never changes.</summary>
internal sealed class BlockKey
{
    private Audience audience;
    private string root = "";
    private List<StaticUsage> usages = [];
    private int hash;

    public BlockKey Set(Audience forAudience, string rootUrl, List<StaticUsage> used)
    {
        (audience, root, usages, hash) = (forAudience, rootUrl, used, HashCode.Combine(forAudience, rootUrl));
        foreach (var usage in used)
        {
            hash = (hash * 31) + usage.GetHashCode();
        }

        return this;
    }

    public BlockKey Copy() => new BlockKey().Set(audience, root, [.. usages]);

    public override int GetHashCode() => hash;

    public override bool Equals(object? obj) =>
        obj is BlockKey other
        && audience == other.audience
        && root == other.root
        && CollectionsMarshal.AsSpan(usages).SequenceEqual(CollectionsMarshal.AsSpan(other.usages));
}
