using Microsoft.AspNetCore.Http;

namespace StyleMiddleware.Security;

/// <summary>
/// How one response's inline tags are allowed: by a nonce, or by hashes if it may be shown again. The first tag settles
/// which. A response with hashes can still turn to a nonce, and then has both and is not reused.
/// </summary>
internal sealed class ResponseSecurity
{
    /// <summary>These take 2.7 kB. Some proxies refuse a response with more than 4 kB of headers.</summary>
    public const int MostHashes = 50;

    private readonly HttpContext context;
    private readonly SiteSecurity site;
    private readonly PathString outerBase;
    private Reuse? reuse;
    private string? nonce;
    private List<InlineHash>? hashes;

    public ResponseSecurity(HttpContext context, SiteSecurity site)
    {
        this.context = context;
        this.site = site;
        outerBase = context.Request.PathBase;
    }

    public SiteSecurity Site => site;

    public PagePolicies Policies { get; private set; } = PagePolicies.None;

    /// <summary>The policy that decides what the page can do.</summary>
    public Policy? Policy => Policies.Policy;

    /// <summary>Our tags suit this one too wherever that changes nothing that a visitor sees.</summary>
    public Policy? Trial => Policies.Trial;

    public bool HasPolicy => Policies.All.Length > 0;

    /// <summary>Whether the response is treated as one that will be shown again.</summary>
    public bool IsCached => (reuse ??= site.HostNonce is null ? ResponseReuse.Of(context) : Reuse.Never) != Reuse.Never;

    public bool NeedsHashes => HasPolicy && IsCached;

    public bool HasLeftHashes { get; private set; }

    public bool HasHostPolicy => site.HostNonce is not null;

    /// <summary>Whether the next response's tags may be allowed by something that this one's policy lacks.</summary>
    public bool DiffersByResponse => Policies.HasMarks || HasHostPolicy;

    /// <summary>The nonce; null in a cached response, and where the host gives none.</summary>
    public string? Nonce
    {
        get
        {
            var value = NonceForHeader;
            IsNonceInMarkup |= value is not null;
            return value;
        }
    }

    public string? NonceForHeader => IsCached ? null : nonce ??= CreateNonce();

    public bool IsNonceInMarkup { get; private set; }

    public IReadOnlyCollection<InlineHash> Hashes => hashes ?? (IReadOnlyCollection<InlineHash>)[];

    /// <summary>
    /// The nonce for the app's own code, which would rather have one than a reuse that it never asked for.
    /// </summary>
    public string? NonceForApp()
    {
        if (IsCached && reuse == Reuse.Possible && !context.Response.HasStarted)
        {
            reuse = Reuse.Never;
        }

        return Nonce;
    }

    /// <summary>Call this before writing a tag's nonce, since it may be what makes the response need one.</summary>
    public void Allow(InlineHash hash)
    {
        if (!NeedsHashes || hashes?.Contains(hash) == true)
        {
            return;
        }

        if (hashes?.Count >= MostHashes && Policies.HasMarks)
        {
            TurnToNonce();
            return;
        }

        hashes ??= [];
        hashes.Add(hash);
    }

    /// <summary>Gives up reuse for the sake of tags whose hashes the policy cannot list.</summary>
    public void TurnToNonce()
    {
        HasLeftHashes = true;
        reuse = Reuse.Never;
        IsNonceInMarkup = true;
    }

    public bool Allows(TagAccess access, string url, bool mayLackNonce = false) =>
        access.Allows(url, context.Request, hasNonce: !IsCached && !mayLackNonce);

    public void Warn(string problem) => site.Warnings.Once(context.Request.Path, problem);

    /// <summary>Starts on the page for the request's present path. A nonce that was handed out stays.</summary>
    public void Restart()
    {
        Policies = site.ForEndpoint(context) ?? site.ForPath(context.Request, outerBase);
        hashes = null;
        if (!IsNonceInMarkup)
        {
            reuse = null;
        }
    }

    /// <summary>For a response that is given in its endpoint's place, as a cache's is. Routing may have come after us.</summary>
    public void FollowEndpoint() => Policies = site.ForEndpoint(context) ?? Policies;

    private string? CreateNonce() => site.HostNonce is { } ask ? Nonces.FromHost(ask(context)) : Nonces.New();
}
