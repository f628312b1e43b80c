namespace StyleMiddleware.Stylesheets;

internal enum NameKind
{
    Tag = 1,
    Class,
    Id,
    Attribute,

    /// <summary>A word in CSS, which may name keyframes or a font.</summary>
    CssWord,
}

/// <summary>
/// The names that a page holds, as hashes in which case does not count. Two names with one hash, or a page whose
/// classes do go by case, only keep a rule that was not needed.
/// </summary>
internal sealed class PageNames
{
    private static readonly NameKind[] InMarkup = [NameKind.Tag, NameKind.Class, NameKind.Id, NameKind.Attribute];

    // No visitor can then choose words that crowd one bucket.
    private static readonly ulong Seed = (ulong)Random.Shared.NextInt64();

    public HashSet<ulong> Hashes { get; } = new(capacity: 256);

    // FNV-1a.
    public static ulong HashOf(NameKind kind, ReadOnlySpan<byte> name)
    {
        var hash = Seed + ((ulong)kind << 32);
        foreach (var letter in name)
        {
            hash = (hash ^ (byte)(letter | 0x20)) * 1099511628211;
        }

        return hash;
    }

    public static bool IsInWord(byte letter) =>
        char.IsAsciiLetterOrDigit((char)letter) || letter is (byte)'-' or (byte)'_' or >= 0x80;

    public void Add(NameKind kind, ReadOnlySpan<byte> name) => Hashes.Add(HashOf(kind, name));

    public void AddAsAnyKind(ReadOnlySpan<byte> name)
    {
        foreach (var kind in InMarkup)
        {
            Add(kind, name);
        }
    }

    public void AddClasses(ReadOnlySpan<byte> list)
    {
        var start = 0;
        for (var end = 0; end <= list.Length; end++)
        {
            if (end == list.Length || HtmlTag.IsSpace(list[end]))
            {
                Add(NameKind.Class, list[start..end]);
                start = end + 1;
            }
        }
    }

    public void AddCss(ReadOnlySpan<byte> css)
    {
        while (TakeWord(ref css) is { IsEmpty: false } word)
        {
            Add(NameKind.CssWord, word);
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
