using System.IO.Pipelines;

namespace StyleMiddleware.Delivery;

/// <summary>
/// A writer into a stream. Unlike the framework's, it passes on an empty flush, which sends the headers.
/// </summary>
internal sealed class PagePipe(Stream stream) : PipeWriter
{
    private static readonly StreamPipeWriterOptions LeaveOpen = new(leaveOpen: true);

    private readonly PipeWriter inner = Create(stream, LeaveOpen);

    public override bool CanGetUnflushedBytes => true;

    public override long UnflushedBytes => inner.UnflushedBytes;

    public override Memory<byte> GetMemory(int sizeHint = 0) => inner.GetMemory(sizeHint);

    public override Span<byte> GetSpan(int sizeHint = 0) => inner.GetSpan(sizeHint);

    public override void Advance(int bytes) => inner.Advance(bytes);

    public override void CancelPendingFlush() => inner.CancelPendingFlush();

    public override void Complete(Exception? exception = null) => inner.Complete(exception);

    public override ValueTask CompleteAsync(Exception? exception = null) => inner.CompleteAsync(exception);

    public override async ValueTask<FlushResult> FlushAsync(CancellationToken cancellationToken = default)
    {
        if (UnflushedBytes == 0)
        {
            await stream.FlushAsync(cancellationToken);
        }

        return await inner.FlushAsync(cancellationToken);
    }
}
