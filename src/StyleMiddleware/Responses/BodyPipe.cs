using System.Buffers;
using System.IO.Pipelines;
using Microsoft.AspNetCore.Http.Features;

namespace StyleMiddleware.Responses;

/// <summary>
/// Keeps what an endpoint has written and not flushed. The framework's writer into a stream cannot hand that over
/// without a flush, which a write to the stream needs in order to come after it.
/// </summary>
internal sealed class BodyPipe(EditedBody body, IHttpResponseBodyFeature inner) : PipeWriter
{
    private const int SegmentBytes = 16 << 10;

    private readonly Queue<ArraySegment<byte>> full = [];
    private byte[] current = [];
    private int used;
    private long unflushed;

    public override bool CanGetUnflushedBytes => true;

    public override long UnflushedBytes => unflushed;

    /// <summary>The oldest of the unflushed bytes.</summary>
    public ReadOnlyMemory<byte> First => full.TryPeek(out var segment) ? segment : current.AsMemory(0, used);

    public void DropFirst()
    {
        unflushed -= First.Length;
        if (full.TryDequeue(out var segment) && segment.Array is { } array)
        {
            ArrayPool<byte>.Shared.Return(array);
        }
        else
        {
            used = 0;
        }
    }

    /// <summary>Gives the memory back. After a failure, what was never flushed is left to the garbage collector.</summary>
    public void Discard()
    {
        ArrayPool<byte>.Shared.Return(current);
        full.Clear();
        (current, used, unflushed) = ([], 0, 0);
    }

    public override Memory<byte> GetMemory(int sizeHint = 0)
    {
        if (current.Length - used < Math.Max(sizeHint, 1))
        {
            full.Enqueue(new(current, 0, used));
            (current, used) = (ArrayPool<byte>.Shared.Rent(Math.Max(sizeHint, SegmentBytes)), 0);
            if (full.Peek().Count == 0)
            {
                DropFirst();
            }
        }

        return current.AsMemory(used);
    }

    public override Span<byte> GetSpan(int sizeHint = 0) => GetMemory(sizeHint).Span;

    public override void Advance(int bytes)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan((uint)bytes, (uint)(current.Length - used), nameof(bytes));
        used += bytes;
        unflushed += bytes;
    }

    public override void CancelPendingFlush() => inner.Writer.CancelPendingFlush();

    public override void Complete(Exception? exception = null) => CompleteAsync(exception).Wait();

    public override async ValueTask CompleteAsync(Exception? exception = null)
    {
        await body.EndAsync();
        await inner.Writer.CompleteAsync(exception);
    }

    public override async ValueTask<FlushResult> FlushAsync(CancellationToken cancellationToken = default)
    {
        await body.FlushAsync(cancellationToken);
        return default;
    }
}
