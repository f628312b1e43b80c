using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Http;

namespace StyleMiddleware.Deferring;

/// <summary>A setting's list of URLs and paths, each of which covers all below it.</summary>
internal sealed partial class UrlPrefixes(IList<string> entries)
{
    private readonly List<PathString> paths =
    [
        .. entries.Where(IsPath).Select(path => new PathString(path.TrimEnd('/'))),
    ];
    private readonly List<Uri> urls = [.. entries.Where(entry => !IsPath(entry)).Select(url => new Uri(url))];

    public bool Covers(PathString path) => paths.Exists(prefix => path.StartsWithSegments(prefix));

    public bool Covers(Uri url) => urls.Exists(prefix => IsBelow(url, prefix));

    private static bool IsPath(string entry) => entry.StartsWith('/');

    private static bool IsBelow(Uri url, Uri prefix) =>
        (url.Scheme, url.IdnHost, url.Port, url.UserInfo) == (prefix.Scheme, prefix.IdnHost, prefix.Port, "")
        && (url.AbsolutePath + "/").StartsWith(prefix.AbsolutePath.TrimEnd('/') + "/", StringComparison.Ordinal)
        && !MayLeaveFolder().IsMatch(url.AbsolutePath);

    // Some servers decode a slash, or drop what follows a semicolon, before they resolve dots.
    [GeneratedRegex(@"\.\.|%2e|%5c|%25", RegexOptions.IgnoreCase)]
    private static partial Regex MayLeaveFolder();
}
