using System.Buffers;

namespace StyleMiddleware.Delivery;

/// <summary>A buffer for a page that is being held, which goes back to the shared pool.</summary>
internal sealed class PooledBytes(int capacity) : IBufferWriter<byte>, IDisposable
{
    private byte[] array = ArrayPool<byte>.Shared.Rent(capacity);
    private int length;

    public ReadOnlyMemory<byte> Written => array.AsMemory(0, length);

    public void Advance(int count) => length += count;

    public void Replace(int start, int count, ReadOnlySpan<byte> bytes)
    {
        GetMemory(bytes.Length);
        array.AsSpan((start + count)..length).CopyTo(array.AsSpan(start + bytes.Length));
        bytes.CopyTo(array.AsSpan(start));
        length += bytes.Length - count;
    }

    public Span<byte> GetSpan(int sizeHint = 0) => GetMemory(sizeHint).Span;

    public Memory<byte> GetMemory(int sizeHint = 0)
    {
        if (array.Length - length < Math.Max(sizeHint, 1))
        {
            var larger = ArrayPool<byte>.Shared.Rent(Math.Max(2 * array.Length, length + sizeHint + 1));
            Written.CopyTo(larger);
            ArrayPool<byte>.Shared.Return(array);
            array = larger;
        }

        return array.AsMemory(length);
    }

    public void Dispose()
    {
        ArrayPool<byte>.Shared.Return(array);
        array = [];
        length = 0;
    }
}
