using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Http;

namespace StyleMiddleware.Security;

/// <summary>The parts of a response that tell a browser where to report violations.</summary>
internal static partial class ReportDirectives
{
    /// <summary>
    /// A policy names this to report by <c>report-to</c>. We never add it: a browser then ignores <c>report-uri</c>, even
    /// where it cannot deliver the other way, and a silent trial passes for a clean one.
    /// </summary>
    public const string Group = "atomic-csp";

    private const string Endpoints = "Reporting-Endpoints";
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    /// <summary>Has each policy in a header's value report to a URL, beside any that it names itself.</summary>
    public static string AddTo(string value, string url) =>
        string.Join(',', value.Split(',').Select(policy => AddToOne(policy.TrimEnd(' ', ';'), url)));

    public static void DefineGroup(IHeaderDictionary headers, string url)
    {
        var endpoint = $"{Group}=\"{url}\"";
        if (!headers[Endpoints].Contains(endpoint))
        {
            headers.Append(Endpoints, endpoint);
        }
    }

    public static string RemoveFrom(string value) =>
        string.Join(',', Any().Replace(value, "").Split(',').Select(policy => policy.TrimEnd(' ', ';')));

    /// <summary>Warns if the first response with a policy does not define the groups that the policy names.</summary>
    public static void CheckGroups(HttpContext context, Policy policy, SiteWarnings warnings)
    {
        if (policy.ReportGroups.Length > 0 && !policy.AreGroupsChecked)
        {
            policy.AreGroupsChecked = true;
            CheckAtEnd(context.Response, policy, warnings);
        }
    }

    private static void CheckAtEnd(HttpResponse response, Policy policy, SiteWarnings warnings) =>
        response.OnCompleted(() =>
        {
            var defined = $"{response.Headers[Endpoints]} {response.Headers["Report-To"]}".Split(' ', ',', '=', '"');
            foreach (var group in policy.ReportGroups.Except(defined))
            {
                warnings.Once(
                    $"AtomicStyles:{policy.Key}: No report is sent for \"report-to {group}\", unless a proxy adds "
                        + $"the header {Endpoints}: {group}=\"https://…\". Send that, or use Csp:Report instead."
                );
            }

            return Task.CompletedTask;
        });

    private static string AddToOne(string policy, string url) =>
        ReportUri().Match(policy) is { Success: true } own
            ? policy.Insert(own.Index + own.Length, " " + url)
            : $"{policy}; {Directives.ReportUri} {url}";

    [GeneratedRegex("(^|;) ?report-uri(?= |;|$)", AnyCase)]
    private static partial Regex ReportUri();

    [GeneratedRegex("(^|;|(?<=,)) ?report-(uri|to)( [^;,]*)?(?=[;,]|$)", AnyCase)]
    private static partial Regex Any();
}
