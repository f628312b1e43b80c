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

/// <summary>What an assembled block depends on. It shares the list of requirements, so only a copy may be stored.</summary>
internal sealed record ResponseCssKey(Audience Audience, string RootUrl, List<StaticCss> Requirements)
{
    public ResponseCssKey Copy() => this with { Requirements = [.. Requirements] };

    public bool Equals(ResponseCssKey? other) =>
        Audience == other?.Audience
        && RootUrl == other.RootUrl
        && CollectionsMarshal.AsSpan(Requirements).SequenceEqual(CollectionsMarshal.AsSpan(other.Requirements));

    public override int GetHashCode()
    {
        var hash = HashCode.Combine(Audience, RootUrl);
        foreach (var required in Requirements)
        {
            hash = (hash * 31) + required.GetHashCode();
        }

        return hash;
    }
}
