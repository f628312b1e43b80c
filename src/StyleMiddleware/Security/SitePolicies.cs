using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Http;

namespace StyleMiddleware.Security;

/// <summary>All the policies in the settings.</summary>
/// <param name="Usual">Those of a page that has no others.</param>
/// <param name="Paths">Longest first.</param>
/// <param name="Named">Those that endpoints choose.</param>
/// <param name="Xml">That of SVG, XHTML and other XML.</param>
internal sealed record SitePolicies(
    PagePolicies Usual,
    List<PathPolicy> Paths,
    Dictionary<string, PagePolicies> Named,
    Policy? Xml
)
{
    /// <summary>Changes with any page's policy, and is the same on every server. Null if no page has one.</summary>
    public string? Fingerprint(bool isReported)
    {
        (string Scope, PagePolicies Policies)[] all =
        [
            ("", Usual),
            .. Paths.Select(entry => (entry.Path.ToString(), entry.Policies)),
            .. Named.Select(entry => (entry.Key, entry.Value)),
        ];
        var lines = all.Select(entry =>
            $"{entry.Scope} {string.Join(' ', entry.Policies.All.Select(policy => policy.Header + policy.Text))}"
        );
        var text = isReported + string.Join('\n', lines.Order(StringComparer.Ordinal));
        return all.Any(entry => entry.Policies.All.Length > 0)
            ? Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)), 0, 4)
            : null;
    }
}

/// <summary>What one page is sent with.</summary>
/// <param name="Policy">Enforced, unless <c>ReportOnly</c> is set.</param>
/// <param name="Trial">Only ever reported.</param>
internal sealed record PagePolicies(Policy? Policy, Policy? Trial)
{
    public static PagePolicies None { get; } = new(null, null);

    public Policy[] All { get; } = [.. new[] { Policy, Trial }.OfType<Policy>()];

    public bool HasMarks { get; } = Policy is { HasMarks: true } || Trial is { HasMarks: true };
}

/// <param name="Path">Without a closing slash.</param>
/// <param name="Policies">What it and all below it get.</param>
internal sealed record PathPolicy(PathString Path, PagePolicies Policies)
{
    public bool Covers(PathString path) => path.StartsWithSegments(Path);
}
