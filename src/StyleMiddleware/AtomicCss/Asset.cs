using System.Buffers.Text;
using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.OutputCaching;
using Microsoft.Extensions.Primitives;
using Microsoft.Net.Http.Headers;

namespace StyleMiddleware.AtomicCss;

/// <summary>A file served from memory, compressed once for each encoding that is asked for.</summary>
internal sealed class Asset
{
    /// <summary>Where all of our files are, below the app's root.</summary>
    public const string Folder = "/_styles";

    public const string Immutable = "public, max-age=31536000, immutable";
    public const string Revalidated = "no-cache";

    private readonly string contentType;
    private readonly Representation identity;
    private readonly Lazy<Representation> gzip;
    private readonly Lazy<Representation> brotli;

    public Asset(string text, string contentType)
    {
        this.contentType = contentType + "; charset=utf-8";
        identity = new Representation(Encoding.UTF8.GetBytes(text), null);
        gzip = new(() => Compress("gzip", stream => new GZipStream(stream, CompressionLevel.SmallestSize)));
        brotli = new(() => Compress("br", stream => new BrotliStream(stream, CompressionLevel.SmallestSize)));
    }

    public static string FingerprintOf(string text) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)).AsSpan(0, 8));

    /// <param name="context">The request.</param>
    /// <param name="cacheControl">How long it may be kept.</param>
    /// <param name="isPublic">Whether pages of any origin may read it, as they must through a CDN.</param>
    public Task ServeAsync(HttpContext context, string cacheControl, bool isPublic = true)
    {
        var request = context.Request;
        var response = context.Response;
        var isHead = HttpMethods.IsHead(request.Method);
        if (!isHead && !HttpMethods.IsGet(request.Method))
        {
            response.StatusCode = StatusCodes.Status405MethodNotAllowed;
            response.Headers.Allow = "GET, HEAD";
            context.Features.Get<IStatusCodePagesFeature>()?.Enabled = false;
            return Task.CompletedTask;
        }

        // The output cache ignores Vary, and would give everyone the first visitor's encoding.
        context.Features.Get<IOutputCacheFeature>()?.Context.AllowCacheStorage = false;

        var chosen = Negotiate(request.Headers.AcceptEncoding);
        var headers = response.Headers;
        headers.CacheControl = cacheControl;
        headers.ETag = chosen.ETag;
        headers.Vary = StringValues.Concat(headers.Vary, HeaderNames.AcceptEncoding);
        headers.XContentTypeOptions = "nosniff";
        if (isPublic)
        {
            CrossOrigin.Allow(response);
        }

        if (IsAmong(chosen.ETag, request.Headers.IfNoneMatch))
        {
            response.StatusCode = StatusCodes.Status304NotModified;
            return Task.CompletedTask;
        }

        response.ContentType = contentType;
        response.ContentLength = chosen.Bytes.Length;
        headers.ContentEncoding = chosen.Encoding;
        return isHead ? Task.CompletedTask : response.Body.WriteAsync(chosen.Bytes).AsTask();
    }

    private static bool IsAmong(string eTag, StringValues known) =>
        known.Count > 0
        && EntityTagHeaderValue.TryParseList(known, out var tags)
        && tags.Any(tag => tag.Tag == "*" || tag.Tag == eTag);

    private Representation Negotiate(StringValues accepted)
    {
        if (!StringWithQualityHeaderValue.TryParseList(accepted, out var values))
        {
            return identity;
        }

        double? Stated(string name) =>
            values
                .Where(value => value.Value.Equals(name, StringComparison.OrdinalIgnoreCase))
                .Max(value => (double?)(value.Quality ?? 1));
        double Quality(string name) => Stated(name) ?? Stated("*") ?? 0;

        var best = Math.Max(Quality("br"), Quality("gzip"));
        if (best == 0 || best < Quality("identity"))
        {
            return identity;
        }

        return Quality("br") >= best ? brotli.Value : gzip.Value;
    }

    private Representation Compress(string encoding, Func<Stream, Stream> open)
    {
        var output = new MemoryStream();
        using (var stream = open(output))
        {
            stream.Write(identity.Bytes);
        }

        return new Representation(output.ToArray(), encoding);
    }

    private sealed record Representation(byte[] Bytes, string? Encoding)
    {
        public string ETag { get; } = $"\"{Base64Url.EncodeToString(SHA256.HashData(Bytes).AsSpan(0, 18))}\"";
    }
}
