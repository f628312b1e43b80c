using System.Runtime.InteropServices;

namespace StyleMiddleware.Scanning;

internal enum NameKind
{
    Tag = 1,
    Class,
    Id,
    Attribute,

    /// <summary>The value of a <c>type</c> attribute.</summary>
    Type,

    /// <summary>A word in CSS, which may name keyframes, a font or a custom property.</summary>
    CssWord,
}

/// <summary>
/// The names that a page holds, as hashes in which case does not count. Two names with one hash, or a page whose
/// classes do go by case, only keep a rule that was not needed.
/// </summary>
internal sealed class PageNames
{
    private static readonly NameKind[] InMarkup =
    [
        NameKind.Tag,
        NameKind.Class,
        NameKind.Id,
        NameKind.Attribute,
        NameKind.Type,
    ];

    // No visitor can then choose words that crowd one bucket.
    private static readonly ulong Seed = (ulong)Random.Shared.NextInt64();
    private static readonly ulong Factor = (ulong)Random.Shared.NextInt64() | 1 | (1UL << 63);

    /// <summary>Stands among the attributes if an element may have the focus at first paint.</summary>
    public static ReadOnlySpan<byte> Focus => ":focus"u8;

    /// <summary>The same for the pointer. Only <c>Stylesheets:Keep</c> adds it.</summary>
    public static ReadOnlySpan<byte> Hover => ":hover"u8;

    public HashSet<ulong> Hashes { get; } = new(capacity: 256);

    /// <summary>Whether CSS that we have not read applies at first paint, and may name anything.</summary>
    public bool HasUnreadCss { get; set; }

    /// <summary>Whether something else, such as a script in the head, may read any custom property by then.</summary>
    public bool HasUnreadCode { get; set; }

    // Eight letters at a time, of which the last eight may overlap those before.
    public static ulong HashOf(NameKind kind, ReadOnlySpan<byte> name)
    {
        var hash = (Seed + (ulong)kind + ((ulong)name.Length << 8)) * Factor;
        for (var start = 0; start + 8 < name.Length; start += 8)
        {
            hash = Mix(hash, MemoryMarshal.Read<ulong>(name[start..]));
        }

        var last = name.Length switch
        {
            >= 8 => MemoryMarshal.Read<ulong>(name[^8..]),
            >= 4 => MemoryMarshal.Read<uint>(name) | ((ulong)MemoryMarshal.Read<uint>(name[^4..]) << 32),
            > 0 => (ulong)(name[0] | (name[name.Length / 2] << 8) | (name[^1] << 16)),
            _ => 0UL,
        };
        return Mix(hash, last);
    }

    public static bool IsInWord(byte letter) =>
        char.IsAsciiLetterOrDigit((char)letter) || letter is (byte)'-' or (byte)'_' or >= 0x80;

    /// <summary>Gives the name's hash.</summary>
    public ulong Add(NameKind kind, ReadOnlySpan<byte> name)
    {
        var hash = HashOf(kind, name);
        Hashes.Add(hash);
        return hash;
    }

    public void AddAsAnyKind(ReadOnlySpan<byte> name)
    {
        foreach (var kind in InMarkup)
        {
            Add(kind, name);
        }
    }

    public void AddClasses(ReadOnlySpan<byte> list)
    {
        // Spaces are the only bytes up to 32 that are at all common.
        var start = 0;
        for (var end = 0; list[end..].IndexOfAnyInRange((byte)0, (byte)' ') is var next and >= 0; end++)
        {
            end += next;
            if (HtmlTag.IsSpace(list[end]))
            {
                Add(NameKind.Class, list[start..end]);
                start = end + 1;
            }
        }

        Add(NameKind.Class, list[start..]);
    }

    /// <param name="css">Any CSS.</param>
    /// <param name="added">Takes the hash of each word that is new.</param>
    public void AddCss(ReadOnlySpan<byte> css, Stack<ulong>? added = null)
    {
        while (TakeWord(ref css) is { IsEmpty: false } word)
        {
            var hash = HashOf(NameKind.CssWord, word);
            if (Hashes.Add(hash))
            {
                added?.Push(hash);
            }
        }
    }

    /// <summary>An inline script may add any of its words to the page before first paint.</summary>
    public void AddScript(ReadOnlySpan<byte> code)
    {
        // A class such as md:w-1/2 is more than a word.
        foreach (var piece in code.SplitAny(" \t\r\n'\"`"u8))
        {
            Add(NameKind.Class, code[piece]);
        }

        while (TakeWord(ref code) is { IsEmpty: false } word)
        {
            AddAsAnyKind(word);
            AddAsProperty(word);
            Add(NameKind.CssWord, word);
        }
    }

    private static ulong Mix(ulong hash, ulong letters)
    {
        const ulong LowerCase = 0x2020202020202020;
        return Math.BigMul(hash ^ (letters | LowerCase), Factor, out var low) ^ low;
    }

    private static ReadOnlySpan<byte> TakeWord(scoped ref ReadOnlySpan<byte> text)
    {
        var start = 0;
        while (start < text.Length && !IsInWord(text[start]))
        {
            start++;
        }

        var end = start;
        while (end < text.Length && IsInWord(text[end]))
        {
            end++;
        }

        var word = text[start..end];
        text = text[end..];
        return word;
    }

    // dataset.bsTheme sets data-bs-theme, and ariaHidden sets aria-hidden.
    private void AddAsProperty(ReadOnlySpan<byte> word)
    {
        const int Longest = 64;
        var prefix = "data-"u8;
        Span<byte> name = stackalloc byte[prefix.Length + (2 * Longest)];
        prefix.CopyTo(name);
        var length = prefix.Length;
        foreach (var letter in word[..Math.Min(word.Length, Longest)])
        {
            if (char.IsAsciiLetterUpper((char)letter))
            {
                name[length++] = (byte)'-';
            }

            name[length++] = letter;
        }

        Add(NameKind.Attribute, name[..length]);
        Add(NameKind.Attribute, name[prefix.Length..length]);
    }
}
