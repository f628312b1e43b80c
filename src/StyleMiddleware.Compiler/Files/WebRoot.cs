using Microsoft.CodeAnalysis.Diagnostics;
using StyleMiddleware.Compiler.Reading;

namespace StyleMiddleware.Compiler.Files;

/// <summary>The folder whose files a project serves.</summary>
/// <param name="Folder">Its full path with forward slashes, and one at the end.</param>
/// <param name="Url">Where it is served, from the app's root: empty, or ending in a slash.</param>
internal sealed record WebRoot(string Folder, string Url)
{
    /// <summary>Null for a project that serves no files.</summary>
    public static WebRoot? Of(AnalyzerConfigOptionsProvider options)
    {
        var project = options.ProjectFolder();
        if (project.Length == 0 || options.StaticFilesPath() is not { } path)
        {
            return null;
        }

        var folder = project.Replace('\\', '/').TrimEnd('/') + "/wwwroot/";
        return new WebRoot(folder, (path.Replace('\\', '/').Trim('/') + "/").TrimStart('/'));
    }

    /// <summary>The URL of a file from the app's root; null if it lies outside the folder.</summary>
    public string? UrlOf(string path)
    {
        var file = path.Replace('\\', '/');
        if (!file.StartsWith(Folder, StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        return Url + string.Join("/", file.Substring(Folder.Length).Split('/').Select(Uri.EscapeDataString));
    }

    /// <summary>Where the file for a path from the app's root would lie; null if it is not this project's.</summary>
    public string? FileAt(string urlPath)
    {
        // A browser drops each '..' that would leave the root.
        var segments = new Stack<string>();
        foreach (var segment in urlPath.Split('/', '\\').Where(segment => segment != "."))
        {
            if (segment != "..")
            {
                segments.Push(segment);
            }
            else if (segments.Count > 0)
            {
                segments.Pop();
            }
        }

        var path = string.Join("/", segments.Reverse());
        return path.StartsWith(Url, StringComparison.OrdinalIgnoreCase) ? Folder + path.Substring(Url.Length) : null;
    }
}
