using System.Text;
using StyleMiddleware.Sheets;

namespace StyleMiddleware.Stylesheets;

/// <summary>Gives the block for each of a page's sheets. Pages with the same sheets and names share them.</summary>
internal sealed class CriticalBlocks(SiteCache cache)
{
    public InlineText[] For(List<LinkedSheet> sheets, PageNames page)
    {
        var key = new Key([
            .. sheets
                .SelectMany(sheet => sheet.WithImports)
                .Select(sheet => new Part(
                    sheet.Sheet.Id,
                    sheet.Folder,
                    sheet.Imports.Length,
                    sheet.Sheet.NamesIn(page)
                )),
        ]);
        if (cache.Get<InlineText[]>(key) is { } known)
        {
            return known;
        }

        // The rules of one file can name the keyframes and fonts of another.
        var css = sheets.ConvertAll(sheet => sheet.CriticalCss(page));
        css.ForEach(text => page.AddCss(Encoding.UTF8.GetBytes(text)));
        InlineText[] blocks = [.. sheets.Select(sheet => InlineText.Style(sheet.CriticalCss(page)))];
        return cache.Remember(
            key,
            blocks,
            blocks.Sum(block => 3L * block.Text.Length)
                + key.Parts.Sum(part => 200 + part.Names.Length + (2L * part.Folder.Length))
        );
    }

    private sealed record Part(Guid Sheet, string Folder, int Imports, byte[] Names)
    {
        public bool Equals(Part? other) =>
            Sheet == other?.Sheet
            && Folder == other.Folder
            && Imports == other.Imports
            && Names.AsSpan().SequenceEqual(other.Names);

        public override int GetHashCode()
        {
            var hash = default(HashCode);
            hash.Add(Sheet);
            hash.Add(Folder);
            hash.AddBytes(Names);
            return hash.ToHashCode();
        }
    }

    private sealed record Key(Part[] Parts)
    {
        public bool Equals(Key? other) => other is not null && Parts.SequenceEqual(other.Parts);

        public override int GetHashCode() => Parts.Aggregate(0, HashCode.Combine);
    }
}
