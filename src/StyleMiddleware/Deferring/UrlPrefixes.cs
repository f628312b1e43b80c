using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Http;
using StyleMiddleware.Settings;

namespace StyleMiddleware.Deferring;

/// <summary>A setting's list of URLs and paths, each of which covers all below it.</summary>
internal sealed partial class UrlPrefixes
{
    private readonly List<PathString> paths = [];
    private readonly List<Uri> urls = [];

    /// <exception cref="Microsoft.Extensions.Options.OptionsValidationException">An entry is neither.</exception>
    public UrlPrefixes(string name, IEnumerable<string> entries, bool takesPaths)
    {
        foreach (var entry in entries)
        {
            var isPlain = !entry.AsSpan().ContainsAny("*?#");

            // '//host' is no path, but settings of 1.1 may have it under Except, and must still open.
            var isPath =
                entry.StartsWith('/') && (name == "Except" || !entry.StartsWith("//", StringComparison.Ordinal));
            if (isPlain && takesPaths && isPath)
            {
                paths.Add(new PathString(entry.TrimEnd('/')));
            }
            else if (
                isPlain
                && Uri.TryCreate(entry, UriKind.Absolute, out var url)
                && url is { Scheme: "http" or "https", UserInfo: "" }
            )
            {
                urls.Add(url);
            }
            else
            {
                var orPath = takesPaths ? ", or a path such as '/css/icons.css'" : "";
                throw SettingsException.For(
                    $"Stylesheets:{name}",
                    $"{SettingsException.Quote(entry)} is not the start of a URL. Write one such as 'https://cdn.example.com/npm/'{orPath}."
                );
            }
        }
    }

    public bool Covers(PathString path) => paths.Exists(prefix => path.StartsWithSegments(prefix));

    public bool Covers(Uri url) => urls.Exists(prefix => IsBelow(url, prefix));

    private static bool IsBelow(Uri url, Uri prefix) =>
        (url.Scheme, url.IdnHost, url.Port, url.UserInfo) == (prefix.Scheme, prefix.IdnHost, prefix.Port, "")
        && (url.AbsolutePath + "/").StartsWith(prefix.AbsolutePath.TrimEnd('/') + "/", StringComparison.Ordinal)
        && !MayLeaveFolder().IsMatch(url.AbsolutePath);

    // Some servers decode a slash, or drop what follows a semicolon, before they resolve dots.
    [GeneratedRegex(@"\.\.|%2e|%5c|%25", RegexOptions.IgnoreCase)]
    private static partial Regex MayLeaveFolder();
}
