using StyleMiddleware.Fetching;
using StyleMiddleware.LinkedCss;
using StyleMiddleware.Scanning;

namespace StyleMiddleware.Deferring;

/// <summary>Finds the file behind each link of one response, with all that it imports.</summary>
internal sealed class LinkResolver(PageUrls urls)
{
    private const int MostFiles = 64;

    private static readonly Cause TooMany = new(
        CauseKind.Limit,
        $"it is past the limit of {MostFiles} files in a page, imports included",
        Cause.Accept
    );
    private static readonly Cause OtherSite = new(
        CauseKind.Remote,
        "it is on another site",
        "Add it to Stylesheets:Remote to let the server download it, or to Stylesheets:Late if first paint can do without it."
    );
    private static readonly Cause WrongHash = Cause.OfFile(
        "does not have the hash in its link's integrity",
        "Correct that attribute."
    );

    private int files;

    /// <summary>Gives one of the two.</summary>
    public async ValueTask<(DeferredLink? Link, Cause? Cause)> ResolveAsync(PageTag link, LinkTarget target)
    {
        var (parsed, cause) = await TwinOfAsync(link, target) ?? await GetAsync(target);
        if (parsed is null || !parsed.Satisfies(link["integrity"]))
        {
            return (null, cause ?? WrongHash);
        }

        List<(string, bool)> sources = [(target.Address, true)];
        (var file, cause) = await WithImportsAsync(parsed, [target], sources);
        return file is null
            ? (null, cause)
            : (new(link, target.Name, file with { TestClass = link.Fallback?.TestClass }) { Sources = sources }, null);
    }

    // A fallback with the hash that the link demands has the very bytes of the other site's file.
    private async ValueTask<Fetched?> TwinOfAsync(PageTag link, LinkTarget target)
    {
        if (
            target.IsOwn
            || link.Fallback is null
            || urls.Find(link.Fallback.Href, link.Base) is not { IsOwn: true } own
        )
        {
            return null;
        }

        var twin = await GetAsync(own);
        return twin.File?.HasHashIn(link["integrity"]) == true ? twin : null;
    }

    private ValueTask<Fetched> GetAsync(LinkTarget? target) =>
        ++files > MostFiles
            ? new(new Fetched(null, TooMany))
            : target?.Source?.Invoke() ?? new(new Fetched(null, OtherSite));

    /// <param name="parsed">The file.</param>
    /// <param name="chain">Its URL, after those of the files that import it.</param>
    /// <param name="sources">Takes the URL of each import.</param>
    private async ValueTask<(LinkedFile?, Cause?)> WithImportsAsync(
        ParsedFile parsed,
        LinkTarget[] chain,
        List<(string, bool)> sources
    )
    {
        var importer = chain[^1];
        var imports = new LinkedFile?[parsed.Imports.Length];
        for (var index = 0; index < imports.Length; index++)
        {
            // A browser skips an import that leads back to itself.
            if (
                !Uri.TryCreate(importer.Url, parsed.Imports[index].Url, out var url) || chain.Any(own => own.Url == url)
            )
            {
                continue;
            }

            var target = urls.Find(url.AbsoluteUri, baseHref: null);
            if (target is { IsLate: true })
            {
                continue;
            }

            var (file, cause) = await GetAsync(target);
            if (file is null || target is null)
            {
                var name = target?.Name ?? $"a {url.Scheme}: URL";
                return (null, cause is null ? null : cause with { Reason = $"it imports {name}, and {cause.Reason}" });
            }

            sources.Add((target.Address, false));
            (imports[index], cause) = await WithImportsAsync(
                file.Inheriting(parsed.Encoding),
                [.. chain, target],
                sources
            );
            if (cause is not null)
            {
                return (null, cause);
            }
        }

        return (new LinkedFile(parsed, importer.Origin, importer.Folder, imports), null);
    }
}
