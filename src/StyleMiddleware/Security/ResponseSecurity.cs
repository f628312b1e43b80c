using System.Security.Cryptography;
using System.Text.Encodings.Web;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Primitives;
using StyleMiddleware.Hosting;

namespace StyleMiddleware.Security;

/// <summary>How one response's inline tags are allowed: by a nonce, or by hashes if it is cached. The first tag settles which.</summary>
internal sealed class ResponseSecurity(HttpContext context, Site site)
{
    [ThreadStatic]
    private static byte[]? randomBytes;

    [ThreadStatic]
    private static int unusedBytes;

    private bool? isCached;
    private string? nonce;
    private List<InlineHash>? hashes;

    /// <summary>Whether the response is treated as one that will be shown again.</summary>
    public bool IsCached => isCached ??= site.Options.Nonce is null && ResponseCaching.IsOn(context);

    public bool NeedsHashes => site.Policy is not null && IsCached;

    /// <summary>The nonce; null in a cached response, and where the host gives none.</summary>
    public string? Nonce =>
        IsCached ? null : nonce ??= site.Options.Nonce is { } fromHost ? FromHost(fromHost) : NewNonce();

    /// <summary>128 bits from the system's generator. Hex, which no HTML encoder changes.</summary>
    public static string NewNonce()
    {
        // A call to the generator costs microseconds however little it is asked for, so each thread draws for 64 nonces at once.
        var bytes = randomBytes ??= new byte[1024];
        if (unusedBytes == 0)
        {
            RandomNumberGenerator.Fill(bytes);
            unusedBytes = bytes.Length;
        }

        return Convert.ToHexStringLower(bytes, unusedBytes -= 16, 16);
    }

    public void Allow(InlineHash hash)
    {
        if (NeedsHashes)
        {
            (hashes ??= []).Add(hash);
        }
    }

    /// <summary>Forgets the page that failed, before an error page is rendered. A nonce that was handed out stays.</summary>
    public void Restart() => (isCached, hashes) = (nonce is null ? null : isCached, null);

    /// <summary>Adds the policy to an HTML response that is about to start.</summary>
    public void AddHeader()
    {
        var headers = context.Response.Headers;
        if (
            site.Policy is { } policy
            && headers[policy.Header] is var existing
            && (existing.Count == 0 || !existing.Any(policy.Matches))
        )
        {
            headers[policy.Header] = StringValues.Concat(
                existing,
                Nonce is { } value ? policy.WithNonce(value) : policy.WithHashes(hashes ?? [])
            );
        }

        // A stored nonce is either stale or known to everyone. With our own policy this happens only if it was read too early.
        if (
            nonce is not null
            && (site.Policy is not null || site.Options.Nonce is not null)
            && ResponseCaching.Prevent(context)
        )
        {
            site.WarnNotCached(context.Request.Path);
        }
    }

    private string? FromHost(Func<HttpContext, string?> fromHost) =>
        fromHost(context) is { Length: > 0 } value
            ? value.All(c => char.IsAsciiLetterOrDigit(c) || c is '+' or '/' or '-' or '_' or '=')
                ? value
                : throw new InvalidOperationException(
                    $"{nameof(AtomicStylesOptions)}.Nonce gave '{HtmlEncoder.Default.Encode(value)}', which is not a nonce. Return only its base64 text, without 'nonce-' or quotes."
                )
            : null;
}
