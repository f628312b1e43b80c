using System.Buffers.Text;
using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Diagnostics;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Primitives;
using Microsoft.Net.Http.Headers;

namespace StyleMiddleware.Sheets;

/// <summary>A file served from memory, compressed once for each encoding that is asked for.</summary>
internal sealed class Asset
{
    public const string Immutable = "public, max-age=31536000, immutable";

    private readonly string contentType;
    private readonly Representation identity;
    private readonly Lazy<Representation> gzip;
    private readonly Lazy<Representation> brotli;
    private Choice? lastChoice;

    public Asset(string text, string contentType)
    {
        this.contentType = contentType + "; charset=utf-8";
        identity = new Representation(Encoding.UTF8.GetBytes(text), null);
        gzip = new(() => Compress("gzip", stream => new GZipStream(stream, CompressionLevel.SmallestSize)));
        brotli = new(() => Compress("br", stream => new BrotliStream(stream, CompressionLevel.SmallestSize)));
    }

    public static string FingerprintOf(string text) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)).AsSpan(0, 8));

    public Task ServeAsync(HttpContext context, string cacheControl)
    {
        var (request, response) = (context.Request, context.Response);
        if (!HttpMethods.IsGet(request.Method) && !HttpMethods.IsHead(request.Method))
        {
            response.StatusCode = StatusCodes.Status405MethodNotAllowed;
            response.Headers.Allow = "GET, HEAD";
            context.Features.Get<IStatusCodePagesFeature>()?.Enabled = false;
            return Task.CompletedTask;
        }

        var chosen = Choose(request.Headers.AcceptEncoding);
        var headers = response.Headers;
        headers.CacheControl = cacheControl;
        headers.ETag = chosen.ETag;
        headers.Vary = StringValues.Concat(headers.Vary, HeaderNames.AcceptEncoding);
        headers.XContentTypeOptions = "nosniff";
        if (
            request.Headers.IfNoneMatch is { Count: > 0 } known
            && EntityTagHeaderValue.TryParseList(known, out var tags)
            && tags.Any(tag => tag.Tag == "*" || tag.Tag == chosen.ETag)
        )
        {
            response.StatusCode = StatusCodes.Status304NotModified;
            return Task.CompletedTask;
        }

        response.ContentType = contentType;
        response.ContentLength = chosen.Bytes.Length;
        headers.ContentEncoding = chosen.Encoding;
        return HttpMethods.IsHead(request.Method)
            ? Task.CompletedTask
            : response.Body.WriteAsync(chosen.Bytes).AsTask();
    }

    // Browsers send one of very few Accept-Encoding values, so the last answer is nearly always the next.
    private Representation Choose(StringValues accepted) =>
        (
            lastChoice is { } last && last.Accepted == accepted ? last : lastChoice = new(accepted, Negotiate(accepted))
        ).Representation;

    private Representation Negotiate(StringValues accepted)
    {
        if (!StringWithQualityHeaderValue.TryParseList(accepted, out var values))
        {
            return identity;
        }

        double? Quality(string name) =>
            values
                .Where(value => value.Value.Equals(name, StringComparison.OrdinalIgnoreCase))
                .Max(value => (double?)(value.Quality ?? 1));
        var any = Quality("*") ?? 0;
        var (br, gz, plain) = (Quality("br") ?? any, Quality("gzip") ?? any, Quality("identity") ?? any);
        return br > 0 && br >= gz && br >= plain ? brotli.Value
            : gz > 0 && gz >= plain ? gzip.Value
            : identity;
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

    private sealed record Choice(StringValues Accepted, Representation Representation);

    private sealed record Representation(byte[] Bytes, string? Encoding)
    {
        public string ETag { get; } = $"\"{Base64Url.EncodeToString(SHA256.HashData(Bytes).AsSpan(0, 18))}\"";
    }
}
