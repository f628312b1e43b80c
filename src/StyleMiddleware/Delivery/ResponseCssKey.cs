using System.Runtime.InteropServices;
using StyleMiddleware.Collecting;

namespace StyleMiddleware.Delivery;

/// <summary>
/// What an assembled block depends on. It shares the list of requirements, so only a copy may be stored.
/// </summary>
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
