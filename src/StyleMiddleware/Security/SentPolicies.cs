using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Http;

namespace StyleMiddleware.Security;

/// <summary>All the policies that a response enforces or tries, ours and other middleware's, and what they let us add to it.</summary>
internal sealed partial class SentPolicies
{
    private readonly HttpRequest request;
    private readonly bool isCached;
    private readonly List<Policy> policies = [];

    /// <param name="context">The request, once its response has all its headers.</param>
    /// <param name="security">Our own policy and nonce.</param>
    /// <param name="ourHeader">The value that we added.</param>
    /// <param name="cache">Keeps the other policies, parsed.</param>
    public SentPolicies(HttpContext context, ResponseSecurity security, string? ourHeader, SiteCache cache)
    {
        request = context.Request;
        isCached = security.IsCached;
        Nonce = security.NonceForHeader;
        var isOursNeeded = security.DiffersByResponse;
        if (security.Policy is { IsReportOnly: false } ours)
        {
            policies.Add(ours);
        }

        // What we add late is only for speed, so a trial can go without it, and reports no tag of ours.
        if (security.Trial is { } trial)
        {
            policies.Add(trial);
        }

        foreach (
            var text in context.Response.Headers.ContentSecurityPolicy.OfType<string>().Where(text => text != ourHeader)
        )
        {
            // A tag has one nonce. Where we need none of our own, it can have theirs, unless it will be shown again.
            if (!isOursNeeded && !isCached && NonceSource().Match(text) is { Success: true } theirs)
            {
                (Nonce, isOursNeeded) = (theirs.Groups[1].Value, true);
            }

            var key = new Key(
                NonceSource().Replace(text, source => source.Groups[1].Value == Nonce ? Policy.Mark : "'nonce-x'")
            );
            policies.Add(
                cache.Get<Policy>(key)
                    ?? cache.Remember(key, new Policy(key.Text, isReportOnly: false), 2000 + (20L * text.Length))
            );
        }
    }

    public string? Nonce { get; }

    public bool AllowsInlineStyles => policies.TrueForAll(policy => policy.Styles.AllowsInline);

    public bool AllowsInlineScripts => policies.TrueForAll(policy => policy.Scripts.AllowsInline);

    public bool AllowsScript(string url) =>
        policies.TrueForAll(policy => policy.Scripts.Allows(url, request, hasNonce: !isCached));

    public bool AllowsStylesheet(string url, string nonce) =>
        policies.TrueForAll(policy => policy.Styles.Allows(url, request, hasNonce: nonce == Nonce));

    [GeneratedRegex("'nonce-([A-Za-z0-9+/_-]+={0,2})'")]
    private static partial Regex NonceSource();

    private sealed record Key(string Text);
}
