using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Extensions.Primitives;
using Microsoft.Net.Http.Headers;
using StyleMiddleware.Responses;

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
        + $"{ResponseSecurity.MostHashes} distinct inline tags in a cached page (join them, or move them to a file), "
        + "or too large to hold until its tags are known.";

    private readonly IHeaderDictionary headers = context.Response.Headers;
    private IReadOnlyCollection<InlineHash> hashes = [];
    private string? sent;
    private string? sentTrial;

    /// <summary>The value that we added for the policy.</summary>
    public string? Sent => sent;

    private bool IsNotModified => context.Response.StatusCode == StatusCodes.Status304NotModified;

    /// <summary>Adds the policy and the trial to an HTML response whose tags are all known.</summary>
    /// <param name="withoutNonce">The hashes of tags that have no nonce, whatever the others have.</param>
    public void Add(IEnumerable<InlineHash>? withoutNonce = null)
    {
        hashes = withoutNonce is null ? security.Hashes : [.. security.Hashes, .. withoutNonce];

        // Both are judged first, or the one would pass for a stored header when the other is.
        var (policy, trial) = (IfDue(security.Policy), IfDue(security.Trial));
        Send(policy);
        Send(trial);
        KeepNonceFromCaches();
    }

    /// <summary>Adds the policy for XML, unless the path or the endpoint is to have no policy.</summary>
    public void AddForXml()
    {
        if (
            security.Site.Policies.Xml is { } policy
            && !ReferenceEquals(security.Policies, PagePolicies.None)
            && !headers[policy.Header].OfType<string>().Any(policy.IsFilledAs)
        )
        {
            headers.Append(policy.Header, Fill(policy, nonce: null));
        }
    }

    /// <summary>Checks the headers as the response starts, and again whenever a later callback changes them.</summary>
    public void Seal(bool isHtml)
    {
        var isForPage = isHtml || (IsNotModified && context.Request.Headers.Accept.ToString().Contains("text/html"));
        if (!isForPage || !(security.HasPolicy || security.HasHostPolicy))
        {
            return;
        }

        Check();
        context.Features.GetRequiredFeature<IHttpResponseFeature>().Headers = new WatchedHeaders(headers, OnSet);
    }

    private Policy? IfDue(Policy? policy) =>
        policy is null || WasSent(policy) || IsAboutOtherMarkup(policy) ? null : policy;

    private void Send(Policy? policy)
    {
        if (policy is not null)
        {
            SentFor(policy) = Fill(policy, security.NonceForHeader);
            headers[policy.Header] = StringValues.Concat(headers[policy.Header], SentFor(policy));
            ReportDirectives.CheckGroups(context, policy, security.Site.Warnings);
        }
    }

    private string Fill(Policy policy, string? nonce)
    {
        var value = policy.Fill(nonce, hashes);
        if (security.Site.Violations is not { } log)
        {
            return value;
        }

        // The policy and its trial share the group, whose reports say for themselves which of the two they are about.
        if (policy.ReportGroups.Contains(ReportDirectives.Group))
        {
            ReportDirectives.DefineGroup(headers, log.UrlFor(context, isReportOnly: false));
        }

        return ReportDirectives.AddTo(value, log.UrlFor(context, policy.IsReportOnly));
    }

    private ref string? SentFor(Policy policy) => ref policy == security.Trial ? ref sentTrial : ref sent;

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
            if (!FitsStoredPage())
            {
                headers.Remove(HeaderNames.ContentSecurityPolicy);
                headers.Remove(HeaderNames.ContentSecurityPolicyReportOnly);
            }

            return;
        }

        KeepNonceFromCaches();
        foreach (var policy in security.Policies.All)
        {
            if (SentFor(policy) is not null && !WasSent(policy))
            {
                security.Warn(Replaced);
            }
        }
    }

    private bool WasSent(Policy policy) => SentFor(policy) is { } value && headers[policy.Header].Contains(value);

    // Earlier middleware has made a 304 of a page that was rendered. A strong tag says that its bytes are the same.
    private bool FitsStoredPage()
    {
        var all = security.Policies.All;
        var isSame = !security.IsNonceInMarkup && security.IsCached && headers.ETag is [['"', ..]];
        return security is { HasPolicy: true, HasHostPolicy: false }
            && (isSame || !security.Policies.HasMarks)
            && headers.ContentSecurityPolicy.Count + headers.ContentSecurityPolicyReportOnly.Count == all.Length
            && all.All(WasSent);
    }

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

        return (headers.Age.Count > 0 && WasCachedWithPolicies(policy)) || IsStored(policy);
    }

    private bool IsStored(Policy policy) => headers[policy.Header].OfType<string>().Any(policy.IsFilledAs);

    // Such a page keeps those that it has, even if the settings have changed, since its hashes are not known now.
    private bool WasCachedWithPolicies(Policy policy)
    {
        // Every policy that we fill with hashes has the one of no text, whichever settings it came from.
        bool HasOurHashes(string header) => headers[header].ToString().Contains(InlineHash.OfNoText);

        return HasOurHashes(policy.Header)
            || (policy.HasMarks && HasOurHashes(HeaderNames.ContentSecurityPolicyReportOnly))
            || (policy == security.Trial && security.Policy is { } enforced && IsStored(enforced));
    }

    // A stored nonce is stale, or known to everyone.
    private void KeepNonceFromCaches()
    {
        var hasNonce = security.IsNonceInMarkup
            ? security.DiffersByResponse
            : (sent ?? sentTrial) is not null && !security.IsCached;
        if (!hasNonce || IsNotModified || ResponseReuse.Of(context) == Reuse.Never)
        {
            return;
        }

        if (security.IsNonceInMarkup)
        {
            ResponseReuse.Prevent(context, headers);
            security.Warn(security.HasLeftHashes ? TooManyHashes : HoldsNonce);
            return;
        }

        // No tag has the nonce, so the policies can do without it.
        foreach (var policy in security.Policies.All.Where(WasSent))
        {
            var others = headers[policy.Header].Where(value => value != SentFor(policy)).ToList();
            SentFor(policy) = Fill(policy, nonce: null);
            headers[policy.Header] = (string?[])[.. others, SentFor(policy)];
        }
    }
}
