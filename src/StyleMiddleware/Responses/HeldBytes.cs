using System.Buffers;
using System.Text;

namespace StyleMiddleware.Responses;

/// <summary>The start of a body that is being held. All of these share one budget.</summary>
internal sealed class HeldBytes : IDisposable
{
    public const int Budget = 32 << 20;

    // Any response may have this much, as it has in Razor's own buffers.
    private const int Least = 32 << 10;

    private static long heldInProcess;

    private byte[] array = [];
    private int length;

    public ReadOnlyMemory<byte> Written => array.AsMemory(0, length);

    public bool IsPastBudget => array.Length > Least && Volatile.Read(ref heldInProcess) > Budget;

    public void Append(ReadOnlySpan<byte> bytes) => Replace(length..length, bytes);

    /// <summary>As UTF-8.</summary>
    public void Append(string text)
    {
        Reserve(length + Encoding.UTF8.GetMaxByteCount(text.Length));
        length += Encoding.UTF8.GetBytes(text, array.AsSpan(length));
    }

    public void Reserve(int total)
    {
        if (total > array.Length)
        {
            var larger = ArrayPool<byte>.Shared.Rent(Math.Max(total, Least));
            Written.CopyTo(larger);
            Exchange(larger);
        }
    }

    public void SwapWith(HeldBytes other)
    {
        (array, other.array) = (other.array, array);
        (length, other.length) = (other.length, length);
    }

    public void Replace(Range place, ReadOnlySpan<byte> bytes)
    {
        var (start, count) = place.GetOffsetAndLength(length);
        var needed = length + bytes.Length - count;
        Reserve(needed);
        array.AsSpan((start + count)..length).CopyTo(array.AsSpan(start + bytes.Length));
        bytes.CopyTo(array.AsSpan(start));
        length = needed;
    }

    public void Dispose()
    {
        Exchange([]);
        length = 0;
    }

    private void Exchange(byte[] next)
    {
        Interlocked.Add(ref heldInProcess, next.Length - array.Length);
        ArrayPool<byte>.Shared.Return(array);
        array = next;
    }
}
