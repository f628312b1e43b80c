using System.IO.Pipelines;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;

namespace StyleMiddleware.Delivery;

/// <summary>
/// Stands in for the response body while an endpoint runs, and takes its writes through a body of ours.
/// </summary>
internal sealed class PageStream(PageBody body, IHttpResponseBodyFeature inner) : Stream, IHttpResponseBodyFeature
{
    private PipeWriter? writer;

    public override bool CanRead => false;

    public override bool CanSeek => false;

    public override bool CanWrite => true;

    public override long Length => throw new NotSupportedException();

    public override long Position
    {
        get => throw new NotSupportedException();
        set => throw new NotSupportedException();
    }

    Stream IHttpResponseBodyFeature.Stream => this;

    // JSON and the like keep the server's own writer, which spares them a copy.
    PipeWriter IHttpResponseBodyFeature.Writer => writer ??= body.MayBeHtml ? new PagePipe(this) : inner.Writer;

    public async ValueTask FinishAsync()
    {
        if (writer is PagePipe)
        {
            await writer.CompleteAsync();
        }

        await FinishLinksAsync();
        if (body.Finish() is { Length: > 0 } end)
        {
            await inner.Stream.WriteAsync(end);
        }
    }

    public override ValueTask WriteAsync(ReadOnlyMemory<byte> buffer, CancellationToken cancellationToken = default)
    {
        var bytes = body.Pass(buffer);
        return body.IsHolding ? default : inner.Stream.WriteAsync(bytes, cancellationToken);
    }

    public override Task WriteAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken) =>
        WriteAsync(buffer.AsMemory(offset, count), cancellationToken).AsTask();

    public override void Write(byte[] buffer, int offset, int count)
    {
        var bytes = body.Pass(buffer.AsMemory(offset, count));
        if (!body.IsHolding)
        {
            inner.Stream.Write(bytes.Span);
        }
    }

    public override async Task FlushAsync(CancellationToken cancellationToken)
    {
        if (body.IsWhole)
        {
            await FinishLinksAsync();
        }

        if (body.Flush() is { IsEmpty: false } bytes)
        {
            await inner.Stream.WriteAsync(bytes, cancellationToken);
        }

        await (body.IsHolding ? Task.CompletedTask : inner.Stream.FlushAsync(cancellationToken));
    }

    public override void Flush()
    {
        if (body.Flush() is { IsEmpty: false } bytes)
        {
            inner.Stream.Write(bytes.Span);
        }

        if (!body.IsHolding)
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
        // Results.Content starts the response before it writes. With a known length, it has no more to wait for.
        body.Begin([], mayHold: false, mayHoldForLinks: body.HasKnownLength);
        return body.WaitsForEnd ? Task.CompletedTask : inner.StartAsync(cancellationToken);
    }

    Task IHttpResponseBodyFeature.SendFileAsync(
        string path,
        long offset,
        long? count,
        CancellationToken cancellationToken
    )
    {
        body.Begin([], mayHold: false);
        return body.HasComments || body.IsHolding
            ? SendFileFallback.SendFileAsync(this, path, offset, count, cancellationToken)
            : inner.SendFileAsync(path, offset, count, cancellationToken);
    }

    async Task IHttpResponseBodyFeature.CompleteAsync()
    {
        await FinishAsync();
        await inner.CompleteAsync();
    }

    private async ValueTask FinishLinksAsync()
    {
        if (body.WaitsForEnd && body.RewriteLinks())
        {
            // Other middleware may add a policy only now.
            await inner.StartAsync();
            body.UseRewritten();
        }
    }
}
