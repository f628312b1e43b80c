using System.Text;
using AngleSharp.Html.Parser;
using StyleMiddleware.LinkedCss;
using StyleMiddleware.Scanning;

namespace StyleMiddleware.Testing;

internal static class OwnStylesheets
{
    /// <summary>Above the barrier, the scanner finds each class and id that a parser with a tree does.</summary>
    public static void CheckPage(string html)
    {
        var bytes = Encoding.UTF8.GetBytes(html);
        var page = PageScanner.Scan(bytes);
        var names = page.Names;
        var above = Encoding.UTF8.GetString(bytes, 0, page.Body.LastPlace ?? 0);
        var elements = new HtmlParser(new HtmlParserOptions { IsScripting = true }).ParseDocument(above).All;
        var classes = elements.SelectMany(
            element => element.ClassList,
            (_, name) => (Kind: NameKind.Class, Text: name)
        );
        var ids = elements
            .Where(element => !string.IsNullOrEmpty(element.Id))
            .Select(element => (NameKind.Id, element.Id));

        // A browser turns each line end into a line feed, which no selector that people write has.
        foreach (var (kind, text) in classes.Concat(ids).Where(name => !name.Item2.Contains('\n')))
        {
            if (!names.Hashes.Contains(PageNames.HashOf(kind, Encoding.UTF8.GetBytes(text))))
            {
                throw new InvalidOperationException($"The scanner missed the {kind} '{text}'.");
            }
        }
    }

    /// <summary>A file gives a block, or a reason to keep its link.</summary>
    public static void CheckSheet(string css)
    {
        try
        {
            var sheet = new ParsedFile(Encoding.UTF8.GetBytes(css));
            var file = new LinkedFile(sheet, "", "/", new LinkedFile[sheet.Imports.Length]);
            new CriticalBlocks(new SiteCache(), int.MaxValue).For([file], new PageNames());
        }
        catch (UnusableFileException)
        {
            // The log would give the reason.
        }
    }
}
