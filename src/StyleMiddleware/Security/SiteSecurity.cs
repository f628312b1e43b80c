using Microsoft.AspNetCore.Http;

namespace StyleMiddleware.Security;

/// <summary>The site's policies, or the nonce of a host that sends its own.</summary>
internal sealed class SiteSecurity
{
    private readonly Policy? usual;
    private readonly List<PathPolicy> paths;

    /// <param name="usual">The policy where no path has another.</param>
    /// <param name="paths">Longest first.</param>
    /// <param name="hostNonce">Gives the host's nonce for a request.</param>
    /// <param name="warnings">Where to report.</param>
    public SiteSecurity(
        Policy? usual,
        List<PathPolicy> paths,
        Func<HttpContext, string?>? hostNonce,
        SiteWarnings warnings
    )
    {
        this.usual = usual;
        this.paths = paths;
        HostNonce = hostNonce;
        Warnings = warnings;
        foreach (var policy in paths.Select(path => path.Policy).Prepend(usual).OfType<Policy>())
        {
            foreach (var problem in policy.Cancelled)
            {
                warnings.Once($"AtomicStyles:{policy.Key}: {problem}");
            }
        }
    }

    public Func<HttpContext, string?>? HostNonce { get; }

    public SiteWarnings Warnings { get; }

    /// <param name="request">The request.</param>
    /// <param name="outerBase">
    /// Its path base when it reached us. What later middleware has added may be the app's root or a branch of it, so
    /// the path counts with and without that.
    /// </param>
    public Policy? PolicyFor(HttpRequest request, PathString outerBase)
    {
        if (paths.Count == 0)
        {
            return usual;
        }

        request.PathBase.StartsWithSegments(outerBase, out var added);
        var own = paths.Find(entry => entry.Covers(request.Path) || entry.Covers(added + request.Path));
        return own is null ? usual : own.Policy;
    }
}

/// <param name="Path">Without a closing slash.</param>
/// <param name="Policy">Null for none.</param>
internal sealed record PathPolicy(PathString Path, Policy? Policy)
{
    public bool Covers(PathString path) => path.StartsWithSegments(Path);
}
