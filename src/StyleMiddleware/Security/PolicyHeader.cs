using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Extensions.Primitives;
using Microsoft.Net.Http.Headers;
using StyleMiddleware.Sheets;

namespace StyleMiddleware.Security;

/// <summary>Sends a response's policy, and sees to it that no cache parts the policy from its markup.</summary>
internal sealed class PolicyHeader(HttpContext context, ResponseSecurity security)
{
    private const string HoldsNonce =
        "was kept out of the cache, as other pages may be, because it holds a nonce. "
        + "To cache a page, set AtomicStyles:Csp:Policy instead of options.Nonce, "
        + "set its caching headers before it renders, and use csp-nonce instead of GetCspNonce().";

    private const string Replaced =
        "had its Content-Security-Policy replaced by other middleware, as other pages may. "
        + "Have that append its header, or give the path its policy in AtomicStyles:Csp:Paths.";

    private static readonly string TooManyHashes =
        "was kept out of the cache, as other pages may be, because it is past the limit of "
        + $"{ResponseSecurity.MostHashes} distinct inline tags in a cached page. Join them, or move them to a file.";

    private readonly IHeaderDictionary headers = context.Response.Headers;
    private IReadOnlyCollection<InlineHash> hashes = [];
    private string? sent;

    /// <summary>The value that we added.</summary>
    public string? Sent => sent;

    private bool IsNotModified => context.Response.StatusCode == StatusCodes.Status304NotModified;

    /// <summary>Adds the policy to an HTML response whose tags are all known.</summary>
    /// <param name="standalone">
    /// The style elements of a standalone document that is being shown, which have no nonce.
    /// </param>
    public void Add(InlineText[]? standalone = null)
    {
        hashes = standalone is null
            ? security.Hashes
            : [.. security.Hashes, .. standalone.Select(css => new InlineHash(IsScript: false, css.Hash))];
        if (security.Policy is { } policy && !WasSent(policy) && !IsAboutOtherMarkup(policy))
        {
            sent = policy.Fill(security.NonceForHeader, hashes);
            headers[policy.Header] = StringValues.Concat(headers[policy.Header], sent);
        }

        KeepNonceFromCaches();
    }

    /// <summary>Checks the headers as the response starts, and again whenever a later callback changes them.</summary>
    public void Seal(bool isHtml)
    {
        var isForPage = isHtml || (IsNotModified && context.Request.Headers.Accept.ToString().Contains("text/html"));
        if (!isForPage || !(security.Policy is not null || security.HasHostPolicy))
        {
            return;
        }

        Check();
        context.Features.GetRequiredFeature<IHttpResponseFeature>().Headers = new WatchedHeaders(headers, OnSet);
    }

    private void OnSet(string name)
    {
        if (
            ResponseReuse.IsDecidedBy(name)
            || name.StartsWith(HeaderNames.ContentSecurityPolicy, StringComparison.OrdinalIgnoreCase)
        )
        {
            Check();
        }
    }

    private void Check()
    {
        if (IsNotModified)
        {
            // Any policy here would replace all those stored with the page.
            headers.Remove(HeaderNames.ContentSecurityPolicy);
            headers.Remove(HeaderNames.ContentSecurityPolicyReportOnly);
            return;
        }

        KeepNonceFromCaches();
        if (sent is not null && security.Policy is { } policy && !WasSent(policy))
        {
            security.Warn(Replaced);
        }
    }

    private bool WasSent(Policy policy) => sent is not null && headers[policy.Header].Contains(sent);

    // Whether this stands for markup that another response allowed: a replay, or the headers of a stored page.
    private bool IsAboutOtherMarkup(Policy policy)
    {
        if (IsNotModified)
        {
            return true;
        }

        if (security.IsNonceInMarkup || hashes.Count > 0)
        {
            return false;
        }

        // A cache takes the headers of an answer to HEAD for the page that it has.
        if (HttpMethods.IsHead(context.Request.Method) && policy.HasMarks && security.IsCached)
        {
            return true;
        }

        // Every policy that we fill with hashes has the one of no text, whichever settings it came from.
        var isFromCache = headers.Age.Count > 0;
        return headers[policy.Header]
            .OfType<string>()
            .Any(value => policy.IsFilledAs(value) || (isFromCache && value.Contains(InlineText.NoStyle.Hash)));
    }

    // A stored nonce is stale, or known to everyone.
    private void KeepNonceFromCaches()
    {
        var hasNonce = security.IsNonceInMarkup ? security.DiffersByResponse : sent is not null && !security.IsCached;
        if (!hasNonce || IsNotModified || ResponseReuse.Of(context) == Reuse.Never)
        {
            return;
        }

        if (security.IsNonceInMarkup)
        {
            ResponseReuse.Prevent(context, headers);
            security.Warn(security.HasTooManyHashes ? TooManyHashes : HoldsNonce);
        }
        else if (security.Policy is { } policy && WasSent(policy))
        {
            // No tag has the nonce, so the policy can do without it.
            var others = headers[policy.Header].Where(value => value != sent).ToList();
            sent = policy.Fill(nonce: null, hashes);
            headers[policy.Header] = (string?[])[.. others, sent];
        }
    }
}
