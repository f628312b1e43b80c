using Microsoft.AspNetCore.Http;

namespace StyleMiddleware.Security;

/// <summary>Says when a file that the app has marked will be refused, because a cached page has no nonce to give it.</summary>
internal static class MarkedFiles
{
    public static void Check(string written, bool isScript, ResponseSecurity security, HttpRequest request)
    {
        if (
            !Uri.TryCreate(
                $"{request.Scheme}://{request.Host}{request.PathBase}{request.Path}",
                UriKind.Absolute,
                out var page
            )
            || !Uri.TryCreate(page, written, out var url)
            || url.Scheme is not ("http" or "https")
        )
        {
            return;
        }

        foreach (var policy in security.Policies.All)
        {
            if (security.Allows(isScript ? policy.Scripts : policy.Styles, url.AbsoluteUri))
            {
                continue;
            }

            var isOwn = url.Authority == page.Authority;
            var source = isOwn ? "'self'" : url.GetLeftPart(UriPartial.Authority);
            var fix =
                !isScript ? $"Add {source} to style-src"
                : policy.Text.Contains("'strict-dynamic'", StringComparison.OrdinalIgnoreCase)
                    ? "Beside 'strict-dynamic' no host counts. Give the tag an integrity attribute"
                : $"Add {source} to script-src, give the tag an integrity attribute";
            security.Site.Warnings.Once(
                request.Path,
                $"may be cached, so it has no nonce for {(isOwn ? "" : source)}{url.AbsolutePath}, which "
                    + $"AtomicStyles:{policy.Key} refuses. {fix}, or do not cache the page.",
                kind: nameof(MarkedFiles)
            );
        }
    }
}
