using Microsoft.CodeAnalysis;
using StyleMiddleware.Compiler.Files;

// The compiler is not given a site's stylesheets and scripts. They are opened only to check a suspicion.
#pragma warning disable RS1035

namespace StyleMiddleware.Compiler.Rules;

/// <summary>Reads the files that a site serves. One that cannot be read counts as empty.</summary>
internal static class SiteFiles
{
    /// <summary>The paths of those with one of these extensions.</summary>
    public static IEnumerable<string> In(WebRoot? root, params string[] extensions) =>
        (
            Try(() =>
                Directory.Exists(root?.Folder)
                    ? Directory.GetFiles(root?.Folder, "*", SearchOption.AllDirectories)
                    : null
            ) ?? []
        ).Where(path => extensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase));

    /// <summary>The text of each view's own stylesheet and script.</summary>
    public static IEnumerable<string> Beside(IEnumerable<AdditionalText> views) =>
        views.SelectMany(view => new[] { Read(view.Path + ".css"), Read(view.Path + ".js") });

    public static string Read(string path) => Try(() => File.Exists(path) ? File.ReadAllText(path) : null) ?? "";

    private static T? Try<T>(Func<T?> read)
        where T : class
    {
        try
        {
            return read();
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }
}
