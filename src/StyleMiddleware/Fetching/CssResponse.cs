using System.Net.Http.Headers;
using StyleMiddleware.LinkedCss;

namespace StyleMiddleware.Fetching;

/// <summary>A stylesheet as the app or another site has sent it.</summary>
/// <param name="Bytes">Its content.</param>
/// <param name="Charset">What its headers say of its encoding.</param>
/// <param name="Lifetime">For how long they say that it holds.</param>
/// <param name="IsForEveryone">Whether they say that every visitor gets the same.</param>
internal sealed record CssResponse(byte[] Bytes, string? Charset, TimeSpan Lifetime, bool IsForEveryone)
{
    public const int MostBytes = 4 << 20;

    private static readonly HashSet<string> SameCss = new(
        ["Accept-Encoding", "Origin", "Accept"],
        StringComparer.OrdinalIgnoreCase
    );

    public static UnusableFileException TooLarge() => new($"is past the limit of {MostBytes >> 20} MiB");

    /// <summary>Reads a response's status and headers.</summary>
    /// <param name="status">Its status.</param>
    /// <param name="header">Gives a header's values, joined by commas.</param>
    /// <exception cref="UnusableFileException">It is no stylesheet.</exception>
    public static CssResponse Expect(int status, Func<string, string> header)
    {
        if (status is >= 300 and < 400)
        {
            throw new UnusableFileException("redirects an anonymous visitor", "If it is public, link its final URL.");
        }

        if (status != 200)
        {
            throw new UnusableFileException(
                $"gives an anonymous visitor the status {status}",
                "If it is public, check its URL."
            );
        }

        if (
            !MediaTypeHeaderValue.TryParse(header("Content-Type"), out var type)
            || !"text/css".Equals(type.MediaType, StringComparison.OrdinalIgnoreCase)
            || header("Content-Encoding") is not ("" or "identity")
        )
        {
            throw new UnusableFileException("is not sent as plain text/css", "Give it that Content-Type.");
        }

        _ = CacheControlHeaderValue.TryParse(header("Cache-Control"), out var control);
        var varies = header("Vary").Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        return new CssResponse(
            [],
            type.CharSet?.Trim('"'),
            (control is { NoCache: false } ? control.SharedMaxAge ?? control.MaxAge : null) ?? TimeSpan.Zero,
            control is not ({ Private: true } or { NoStore: true }) && varies.All(SameCss.Contains)
        );
    }
}
