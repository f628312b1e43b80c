using System.Runtime.InteropServices;
using StyleMiddleware.Collecting;

namespace StyleMiddleware.Delivery;

/// <summary>Who a block is for, which decides what it must hold.</summary>
internal enum Audience
{
    /// <summary>A page's head, before the sheet has loaded.</summary>
    CriticalPage,

    /// <summary>A page's head, after the sheet.</summary>
    Page,

    /// <summary>A page that has the current sheet, and may show anything in it.</summary>
    FragmentOverSheet,

    /// <summary>A page whose sheet is missing, old or unknown.</summary>
    Fragment,
}

/// <summary>What an assembled block depends on. It shares the list of usages, so only a copy may be stored.</summary>
internal sealed record BlockKey(Audience Audience, string RootUrl, List<StaticUsage> Usages)
{
    public BlockKey Copy() => this with { Usages = [.. Usages] };

    public bool Equals(BlockKey? other) =>
        Audience == other?.Audience
        && RootUrl == other.RootUrl
        && CollectionsMarshal.AsSpan(Usages).SequenceEqual(CollectionsMarshal.AsSpan(other.Usages));

    public override int GetHashCode()
    {
        var hash = HashCode.Combine(Audience, RootUrl);
        foreach (var usage in Usages)
        {
            hash = (hash * 31) + usage.GetHashCode();
        }

        return hash;
    }
}
