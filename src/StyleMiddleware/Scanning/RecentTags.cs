using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace StyleMiddleware.Scanning;

/// <summary>
/// What a scan has found out about short tag names, of which a page repeats a few. That is for the benchmark's
/// dashboard, where the scan is most of our time.
/// </summary>
[InlineArray(Slots)]
internal struct RecentTags
{
    private const int Slots = 64;

    private Entry first;

    /// <summary>The hash and the role of a tag, whose name is then among the page's.</summary>
    /// <param name="rest">The page, from the tag's name on.</param>
    /// <param name="length">That of the name, which holds no zero.</param>
    /// <param name="names">The page's names.</param>
    public (ulong Hash, TagRole Role) Note(ReadOnlySpan<byte> rest, int length, PageNames names)
    {
        if (length > sizeof(ulong) || rest.Length < sizeof(ulong))
        {
            return HtmlSections.Note(rest[..length], names);
        }

        var letters = FirstOf(BinaryPrimitives.ReadUInt64LittleEndian(rest), length);
        ref var entry = ref this[SlotOf(letters)];
        if (entry.Letters != letters)
        {
            entry = new(letters, HtmlSections.Note(rest[..length], names));
        }

        return entry.Tag;
    }

    /// <summary>The length of a name that was noted before, if the tag's end follows it at once. Otherwise 0.</summary>
    public readonly int FindBare(ReadOnlySpan<byte> rest, out (ulong Hash, TagRole Role) tag)
    {
        tag = default;
        if (rest.Length < Vector128<byte>.Count)
        {
            return 0;
        }

        var ends = Vector128.Equals(Vector128.Create(rest), Vector128.Create((byte)'>'));
        var length = BitOperations.TrailingZeroCount(ends.ExtractMostSignificantBits());
        if (length is 0 or > sizeof(ulong))
        {
            return 0;
        }

        var letters = FirstOf(BinaryPrimitives.ReadUInt64LittleEndian(rest), length);
        var entry = this[SlotOf(letters)];
        tag = entry.Tag;
        return entry.Letters == letters ? length : 0;
    }

    private static ulong FirstOf(ulong letters, int count) => letters << (8 * (sizeof(ulong) - count));

    private static int SlotOf(ulong letters) => (int)(((letters ^ (letters >> 32)) * 0x9E3779B97F4A7C15) >> 58);

    private readonly record struct Entry(ulong Letters, (ulong Hash, TagRole Role) Tag);
}
