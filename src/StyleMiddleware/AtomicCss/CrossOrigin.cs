using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Http;

namespace StyleMiddleware.AtomicCss;

/// <summary>
/// Browsers fetch fonts and masks with CORS, so a CDN's copy of one loads only if it allows the page.
/// </summary>
internal static partial class CrossOrigin
{
    public static void Allow(HttpResponse response)
    {
        if (response.Headers.AccessControlAllowOrigin.Count == 0)
        {
            response.Headers.AccessControlAllowOrigin = "*";
        }
    }

    /// <summary>The paths of the app's own files that some compiled CSS names.</summary>
    public static HashSet<PathString> FilesIn(string css) =>
        [.. AppUrl().Matches(css).Select(match => PathString.FromUriComponent(match.Groups["path"].Value))];

    [GeneratedRegex("\0(?<path>/[^\"?#]+)")]
    private static partial Regex AppUrl();
}
