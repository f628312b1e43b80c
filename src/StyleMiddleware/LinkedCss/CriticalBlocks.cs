using System.Text;
using System.Text.RegularExpressions;
using StyleMiddleware.AtomicCss;
using StyleMiddleware.Scanning;

namespace StyleMiddleware.LinkedCss;

/// <summary>What a page gets inline of one file, or why that file has to block.</summary>
internal sealed record CriticalBlock(InlineText? Css, Cause? Cause);

/// <summary>Gives the block for each of a page's files. Pages with the same files and names share them.</summary>
internal sealed partial class CriticalBlocks(SiteCache cache, int limit)
{
    public CriticalBlock[] For(List<LinkedFile> files, PageNames page)
    {
        var parts = files
            .SelectMany(file => file.WithImports)
            .Select(file => new Part(
                file.Parsed.Id,
                $"{file.Origin}{file.Folder} {file.TestClass} {string.Concat(file.Imports.Select(import => import is null ? '0' : '1'))}",
                file.Parsed.NamesIn(page)
            ));
        var key = new Key([.. parts], page.HasUnreadCss, page.HasUnreadCode);
        if (cache.Get<CriticalBlock[]>(key) is { } known)
        {
            return known;
        }

        // The rules of one file can name the keyframes, fonts and custom properties of another.
        var names = new NamedCss(page);
        string? CssOf(LinkedFile file) => new BlockWriter(file, page, names, limit, file.TestClass).Write();
        files.ConvertAll(CssOf).ForEach(css => names.Follow(css ?? ""));
        CriticalBlock[] blocks = [.. files.Select(CssOf).Select(BlockOf)];
        return cache.Remember(
            key,
            blocks,
            blocks.Sum(block => 3L * (block.Css?.Text.Length ?? 0))
                + key.Parts.Sum(part => 200 + part.Names.Length + (2L * part.Use.Length))
        );
    }

    [GeneratedRegex("[{;]font-display ?:optional", RegexOptions.IgnoreCase)]
    private static partial Regex OptionalFont();

    private CriticalBlock BlockOf(string? css) =>
        css is null || Encoding.UTF8.GetByteCount(css) > limit
            ? new(
                null,
                new(
                    CauseKind.Limit,
                    "it would give the page more than InlineLimit",
                    "Raise that, or move large data: URLs to files."
                )
            )
        // The file's own face would get a new chance when it arrives, and so change the text's font after all.
        : OptionalFont().IsMatch(css)
            ? new(
                null,
                Cause.OfFile(
                    "has a font with 'font-display: optional'",
                    "Move that @font-face to a <style> in the head."
                )
            )
        : new(InlineText.Style(css), null);

    /// <param name="File">Which version of which file.</param>
    /// <param name="Use">All else that its block depends on, besides the names.</param>
    /// <param name="Names">Which of its names the page has.</param>
    private sealed record Part(string File, string Use, byte[] Names)
    {
        public bool Equals(Part? other) =>
            File == other?.File && Use == other.Use && Names.AsSpan().SequenceEqual(other.Names);

        public override int GetHashCode()
        {
            var hash = default(HashCode);
            hash.Add(File);
            hash.Add(Use);
            hash.AddBytes(Names);
            return hash.ToHashCode();
        }
    }

    private sealed record Key(Part[] Parts, bool HasUnreadCss, bool HasUnreadCode)
    {
        public bool Equals(Key? other) =>
            HasUnreadCss == other?.HasUnreadCss
            && HasUnreadCode == other.HasUnreadCode
            && Parts.SequenceEqual(other.Parts);

        public override int GetHashCode() => Parts.Aggregate(0, HashCode.Combine);
    }
}
