using System.Globalization;
using System.Text.RegularExpressions;

namespace StyleMiddleware.Security;

/// <summary>
/// Matches an http or https URL against a source such as <c>https:</c> or <c>*.example.com:*/css/</c>.
/// </summary>
internal static partial class UrlSource
{
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    /// <summary>Whether some http or https URL matches the source.</summary>
    public static bool IsForWeb(string source) => SchemeSource().IsMatch(source) || HostSource().IsMatch(source);

    public static bool Matches(string source, Uri url, string pageScheme)
    {
        if (source == "*")
        {
            return true;
        }

        if (SchemeSource().IsMatch(source))
        {
            return SchemeMatches(source.TrimEnd(':'), url);
        }

        if (HostSource().Match(source) is not { Success: true, Groups: var parts })
        {
            return false;
        }

        return SchemeMatches(parts["scheme"].Success ? parts["scheme"].Value : pageScheme, url)
            && HostMatches(parts["host"].Value, url.IdnHost)
            && PortMatches(parts["port"].Value, url)
            && PathMatches(Uri.UnescapeDataString(parts["path"].Value), Uri.UnescapeDataString(url.AbsolutePath));
    }

    // A source for http allows https too.
    private static bool SchemeMatches(string scheme, Uri url) =>
        url.Scheme == Uri.UriSchemeHttps || scheme.Equals(url.Scheme, StringComparison.OrdinalIgnoreCase);

    private static bool HostMatches(string pattern, string host) =>
        pattern.StartsWith('*')
            ? host.EndsWith(pattern[1..], StringComparison.OrdinalIgnoreCase)
            : host.Equals(pattern, StringComparison.OrdinalIgnoreCase);

    private static bool PortMatches(string port, Uri url) =>
        port switch
        {
            "*" => true,
            "" => url.IsDefaultPort,
            _ => port.TrimStart('0') == url.Port.ToString(CultureInfo.InvariantCulture),
        };

    private static bool PathMatches(string pattern, string path)
    {
        var isFolder = pattern.Length == 0 || pattern.EndsWith('/');
        return isFolder ? path.StartsWith(pattern, StringComparison.Ordinal) : path == pattern;
    }

    [GeneratedRegex("^https?:$", AnyCase)]
    private static partial Regex SchemeSource();

    [GeneratedRegex(
        @"^((?<scheme>https?)://)?(?<host>\*|(\*\.)?[a-z0-9-]+(\.[a-z0-9-]+)*\.?)"
            + @"(:(?<port>\*|[0-9]+))?(?<path>/[^?#]*)?$",
        AnyCase
    )]
    private static partial Regex HostSource();
}
