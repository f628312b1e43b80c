using Microsoft.AspNetCore.Http;
using StyleMiddleware.Policies;
using StyleMiddleware.Reports;

namespace StyleMiddleware.Security;

/// <summary>The site's policies, or the nonce of a host that sends its own.</summary>
/// <param name="policies">Those in the settings.</param>
/// <param name="hostNonce">Gives the host's nonce for a request.</param>
/// <param name="warnings">Where to report problems.</param>
/// <param name="violations">Takes browsers' reports; null if they are not asked for.</param>
internal sealed class SiteSecurity(
    SitePolicies policies,
    Func<HttpContext, string?>? hostNonce,
    SiteWarnings warnings,
    ViolationLog? violations
)
{
    public SitePolicies Policies => policies;

    public Func<HttpContext, string?>? HostNonce => hostNonce;

    public SiteWarnings Warnings => warnings;

    public ViolationLog? Violations => violations;

    /// <inheritdoc cref="SitePolicies.Fingerprint"/>
    public string? Fingerprint { get; } = policies.Fingerprint(isReported: violations is not null);

    /// <param name="request">The request.</param>
    /// <param name="outerBase">
    /// Its path base when it reached us. What later middleware has added may be the app's root or a branch of it, so
    /// the path counts with and without that.
    /// </param>
    public PagePolicies ForPath(HttpRequest request, PathString outerBase)
    {
        if (policies.Paths.Count == 0)
        {
            return policies.Usual;
        }

        request.PathBase.StartsWithSegments(outerBase, out var added);
        var own = policies.Paths.Find(entry => entry.Covers(request.Path) || entry.Covers(added + request.Path));
        return own?.Policies ?? policies.Usual;
    }

    /// <summary>Null unless the request's endpoint has chosen a policy.</summary>
    public PagePolicies? ForEndpoint(HttpContext context)
    {
        if (context.GetEndpoint()?.Metadata.GetMetadata<CspPolicyAttribute>() is not { Name: var name })
        {
            return null;
        }

        // Start-up has checked the names, but settings are reloaded, and endpoints can be added.
        if (!policies.Named.TryGetValue(name, out var named))
        {
            var problem = $"asks for the policy '{name}', and gets the usual one. Add it to AtomicStyles:Csp:Named.";
            warnings.Once(context.Request.Path, problem);
        }

        return named;
    }
}
