using System.Buffers;
using System.IO.Pipelines;
using System.Text;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;

namespace StyleMiddleware.Delivery;

/// <summary>
/// An endpoint's response body. Writes pass straight through; it only sets our headers before the first one, and adds
/// styles where a flush has split the page and at its end.
/// </summary>
internal sealed class PageStream : Stream, IHttpResponseBodyFeature
{
    private readonly PageStyles page;
    private readonly IHttpResponseBodyFeature inner;
    private bool hasBegun;
    private bool isHtml;
    private bool hasHeaders;
    private bool isAfterFlush;
    private Audience? fragment;

    // Kept back only while the headers or the head cannot be finished yet.
    private ArrayBufferWriter<byte>? held;

    private PageStream(PageStyles page, IHttpResponseBodyFeature inner) => (this.page, this.inner) = (page, inner);

    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    public override long Length => throw new NotSupportedException();

    public override long Position { get => throw new NotSupportedException(); set => throw new NotSupportedException(); }

    Stream IHttpResponseBodyFeature.Stream => this;

    PipeWriter IHttpResponseBodyFeature.Writer => inner.Writer;

    private HttpResponse Response => page.Context.Response;

    public static async Task RunAsync(PageStyles page, RequestDelegate endpoint)
    {
        var features = page.Context.Features;
        var inner = features.GetRequiredFeature<IHttpResponseBodyFeature>();
        var stream = new PageStream(page, inner);
        page.Restart();
        features.Set<IHttpResponseBodyFeature>(page.Stream = stream);
        try
        {
            await endpoint(page.Context);
            await stream.FinishAsync();
        }
        finally
        {
            page.Stream = null;
            features.Set(inner);
        }
    }

    public void PrepareHeaders()
    {
        if (hasHeaders || Response.HasStarted)
        {
            return;
        }

        hasHeaders = true;
        page.Security.AddHeader();
        fragment = IsPlainHtml() ? FragmentStyles.AudienceOf(page) : null;
        if (fragment is not null)
        {
            Response.Headers[FragmentStyles.Header] = "1";
        }

        if (fragment is not null || page.Slot is not null)
        {
            Response.ContentLength = null;
        }
    }

    public override ValueTask WriteAsync(ReadOnlyMemory<byte> buffer, CancellationToken cancellationToken = default) =>
        Pass(buffer) is var bytes && held is null ? inner.Stream.WriteAsync(bytes, cancellationToken) : default;

    public override Task WriteAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken) => WriteAsync(buffer.AsMemory(offset, count), cancellationToken).AsTask();

    public override void Write(byte[] buffer, int offset, int count)
    {
        if (Pass(buffer.AsMemory(offset, count)) is var bytes && held is null)
        {
            inner.Stream.Write(bytes.Span);
        }
    }

    public override Task FlushAsync(CancellationToken cancellationToken) => MayFlush() ? inner.Stream.FlushAsync(cancellationToken) : Task.CompletedTask;

    public override void Flush()
    {
        if (MayFlush())
        {
            inner.Stream.Flush();
        }
    }

    public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    void IHttpResponseBodyFeature.DisableBuffering() => inner.DisableBuffering();

    Task IHttpResponseBodyFeature.StartAsync(CancellationToken cancellationToken)
    {
        Begin([], mayHold: false);
        return inner.StartAsync(cancellationToken);
    }

    Task IHttpResponseBodyFeature.SendFileAsync(string path, long offset, long? count, CancellationToken cancellationToken)
    {
        Begin([], mayHold: false);
        return inner.SendFileAsync(path, offset, count, cancellationToken);
    }

    async Task IHttpResponseBodyFeature.CompleteAsync()
    {
        await FinishAsync();
        await inner.CompleteAsync();
    }

    private static bool StartsDocument(ReadOnlySpan<byte> bytes) =>
        Encoding.UTF8.GetString(bytes[..Math.Min(bytes.Length, 256)]).TrimStart('\uFEFF').TrimStart() is var start
        && (start.StartsWith("<!doctype", StringComparison.OrdinalIgnoreCase) || start.StartsWith("<html", StringComparison.OrdinalIgnoreCase));

    // Whether text can be added to the body: it is not compressed, not a range of a file, and may have a body at all.
    private bool IsPlainHtml() => Response.StatusCode is not (204 or 205 or 206 or 304) && Response.Headers.ContentEncoding.Count == 0
        && Response.Headers.ETag.Count == 0 && !HttpMethods.IsHead(page.Context.Request.Method);

    private void Begin(ReadOnlySpan<byte> first, bool mayHold)
    {
        if (hasBegun)
        {
            return;
        }

        isHtml = page.IsHtml;
        if (isHtml && page.Slot is null && page.HasUsedAny && (StartsDocument(first) || (page.Site.IsDevelopment && page.Context.Request.Headers["Sec-Fetch-Dest"] == "document")))
        {
            throw new InvalidOperationException("This page uses atomic styles, but has nowhere to put them. Give its layout a <head> or an <atomic-styles />, "
                + "with '@addTagHelper *, StyleMiddleware' in a _ViewImports.cshtml that covers the layout. In a Razor component, add <AtomicStylesHead />.");
        }

        hasBegun = true;
        if (isHtml && mayHold && page.Slot is { } slot && (slot.Comment is not null || WaitsForHashes()))
        {
            held = new ArrayBufferWriter<byte>();
        }
        else if (isHtml)
        {
            PrepareHeaders();
        }
    }

    // The policy of a cached page lists the hashes of blocks that are still to come. The cache keeps the whole body anyway.
    private bool WaitsForHashes() => page.Security.NeedsHashes && !(page.Delivered is not null && page.IsBodyComplete);

    private bool MayFlush()
    {
        Begin([], mayHold: true);
        isAfterFlush = true;
        return held is null;
    }

    /// <summary>The bytes to write in place of <paramref name="bytes"/>, unless they are being held.</summary>
    private ReadOnlyMemory<byte> Pass(ReadOnlyMemory<byte> bytes)
    {
        Begin(bytes.Span, mayHold: true);
        if (!isHtml || bytes.IsEmpty)
        {
            return bytes;
        }

        // Only after a flush, or between streamed components, is a write known to start outside any tag.
        if ((isAfterFlush || bytes.Span.StartsWith("<blazor-ssr"u8)) && LateStyles.Take(page) is { } late)
        {
            bytes = (byte[])[.. Encode(late), .. bytes.Span];
        }

        isAfterFlush = false;
        if (held is null)
        {
            return bytes;
        }

        held.Write(bytes.Span);
        if (page.Delivered is null && page.Slot is { Comment: { } comment } slot && held.WrittenSpan.IndexOf(Encode(comment)) is >= 0 and var index)
        {
            byte[] filled = [.. held.WrittenSpan[..index], .. Encode(slot.ToHtml(page.Encoder)), .. held.WrittenSpan[(index + Encode(comment).Length)..]];
            held.ResetWrittenCount();
            held.Write(filled);
        }

        return page.Delivered is null || WaitsForHashes() ? default : Release();
    }

    private ReadOnlyMemory<byte> Release()
    {
        var bytes = held?.WrittenMemory ?? default;
        held = null;
        PrepareHeaders();
        return bytes;
    }

    private Task FinishAsync()
    {
        if (!(hasBegun ? isHtml : hasHeaders))
        {
            return Task.CompletedTask;
        }

        var late = LateStyles.Take(page);
        var bytes = Release();
        var end = late + (fragment is { } audience ? FragmentStyles.Comment(page, audience) : null);
        fragment = null;
        return bytes.IsEmpty && end.Length == 0 ? Task.CompletedTask : inner.Stream.WriteAsync((byte[])[.. bytes.Span, .. Encode(end)]).AsTask();
    }

    private byte[] Encode(string text) => (Response.GetTypedHeaders().ContentType?.Encoding ?? Encoding.UTF8).GetBytes(text);
}
