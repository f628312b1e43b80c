using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Language.Files;

// The compiler is not given images and fonts, and only whether they exist matters.
#pragma warning disable RS1035

namespace StyleMiddleware.Compiler.Files;

/// <summary>What becomes of a relative URL in a file.</summary>
/// <param name="Start">Where it starts in the file.</param>
/// <param name="Url">The URL to use; null to leave its <c>@import</c> out.</param>
/// <param name="Warning">Why it may not load what its author meant.</param>
internal sealed record FoundUrl(int Start, string? Url, Finding? Warning = null);

/// <summary>
/// Looks for what a file's relative URLs name: from the app's root, as in all our CSS, and else from the file, as in a
/// plain stylesheet.
/// </summary>
internal sealed class UrlFinder(string path, FileText text, WebRoot? root)
{
    private const string KeepAdvice = "If the app serves that URL some other way, start it with '~/'.";

    /// <summary>The URLs that need a change or a warning.</summary>
    public EquatableArray<FoundUrl> Find() => [.. FileUrls.In(text.Syntax.Nodes).Select(Find).OfType<FoundUrl>()];

    private static string? IfExists(string? file) => File.Exists(file) ? file : null;

    private FoundUrl? Find(RelativeUrl url)
    {
        var written = url.Text.Split('?', '#')[0];
        var target = Uri.UnescapeDataString(written);
        var fromFile = IfExists(CssFileClass.Resolve(target, beside: path));
        var served = fromFile is null ? null : root?.UrlOf(fromFile);
        if (IfExists(root?.FileAt(target)) is { } fromRoot)
        {
            var rootUrl = root?.UrlOf(fromRoot);
            return served is null || served == rootUrl ? null : Warn(url, Ambiguous(rootUrl, served));
        }

        if (served is not null)
        {
            return new FoundUrl(url.Token.Range.Start, $"~/{served}{url.Text.Substring(written.Length)}");
        }

        return fromFile is null ? Missing(url, target) : Unserved(url, target);
    }

    private static string Ambiguous(string? fromRoot, string fromFile) =>
        $"This loads '~/{fromRoot}', though from this file it would be '~/{fromFile}'. Write the one that you mean.";

    private FoundUrl? Missing(RelativeUrl url, string target)
    {
        // Libraries and CSS isolation serve files that are not in wwwroot. A library may count on the app's.
        var isBuilt = target.Contains("_content/") || target.EndsWith(".styles.css", StringComparison.Ordinal);
        var meansFile = target.StartsWith(".", StringComparison.Ordinal) || (url.Import is not null && root?.Url == "");
        return root is null || isBuilt || !meansFile
            ? null
            : Warn(url, $"There is no '{target}' in wwwroot, from its top or from this file. Correct it. {KeepAdvice}");
    }

    private FoundUrl Unserved(RelativeUrl url, string target)
    {
        var problem = $"'{target}' is not in a wwwroot that is served, so no browser can load it";
        if (url.Import is null)
        {
            return Warn(url, $"{problem}. Move it there. {KeepAdvice}");
        }

        // A page waits for an import, even for one that fails.
        var advice = "Name that file in a [CssFile] of its own and remove this line, or move the file to wwwroot.";
        return Warn(url, $"{problem}, and the import is left out. {advice} {KeepAdvice}") with { Url = null };
    }

    private FoundUrl Warn(RelativeUrl url, string message) =>
        new(url.Token.Range.Start, url.Text, text.Css.Report(Diagnostics.LostUrl, url.Token.Range, message));
}
