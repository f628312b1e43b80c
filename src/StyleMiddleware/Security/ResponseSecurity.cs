using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Primitives;

namespace StyleMiddleware.Security;

/// <summary>
/// How one response's inline tags are allowed: by a nonce, or by hashes if it is cached. The first tag settles which.
/// </summary>
internal sealed class ResponseSecurity(HttpContext context, SiteSecurity site)
{
    private bool? isCached;
    private string? nonce;
    private List<InlineHash>? hashes;

    public Policy? Policy => site.Policy;

    /// <summary>Whether the response is treated as one that will be shown again.</summary>
    public bool IsCached => isCached ??= site.HostNonce is null && ResponseCaching.IsOn(context);

    public bool NeedsHashes => Policy is not null && IsCached;

    /// <summary>Whether the next response's tags may be allowed by something that this one's policy lacks.</summary>
    public bool DiffersByResponse => Policy is { HasMarks: true } || site.HostNonce is not null;

    /// <summary>The nonce; null in a cached response, and where the host gives none.</summary>
    public string? Nonce => IsCached ? null : nonce ??= CreateNonce();

    public void Allow(InlineHash hash)
    {
        if (NeedsHashes)
        {
            hashes ??= [];
            hashes.Add(hash);
        }
    }

    /// <summary>Forgets the page that failed, before an error page is rendered. A nonce that was handed out stays.</summary>
    public void Restart()
    {
        hashes = null;
        if (nonce is null)
        {
            isCached = null;
        }
    }

    /// <summary>Adds the policy to an HTML response that is about to start.</summary>
    public void AddHeader()
    {
        var headers = context.Response.Headers;
        if (Policy is { } policy && !headers[policy.Header].Any(policy.Matches))
        {
            var text = Nonce is { } value ? policy.WithNonce(value) : policy.WithHashes(hashes ?? []);
            headers[policy.Header] = StringValues.Concat(headers[policy.Header], text);
        }

        // A stored nonce is stale or known to everyone. With our own policy there is one only if it was read too early.
        var nonceMatters = Policy is not null || site.HostNonce is not null;
        if (nonce is not null && nonceMatters && ResponseCaching.Prevent(context))
        {
            site.WarnNotCached(context.Request.Path);
        }
    }

    private string? CreateNonce() => site.HostNonce is { } ask ? Nonces.FromHost(ask(context)) : Nonces.New();
}
