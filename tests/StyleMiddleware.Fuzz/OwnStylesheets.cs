using System.Text;
using AngleSharp.Html.Parser;
using StyleMiddleware.Stylesheets;

namespace StyleMiddleware.Testing;

internal static class OwnStylesheets
{
    /// <summary>The scanner gives up, or finds each class and id that a parser with a tree does.</summary>
    public static void CheckPage(string html)
    {
        if (PageScanner.Scan(Encoding.UTF8.GetBytes(html))?.Names is not { } names)
        {
            return;
        }

        var elements = new HtmlParser(new HtmlParserOptions { IsScripting = true }).ParseDocument(html).All;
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
            var sheet = new Stylesheet(Encoding.UTF8.GetBytes(css));
            var empty = new LinkedSheet("", new Stylesheet([]), "/", []);
            new LinkedSheet("", sheet, "/", [.. sheet.Imports.Select(_ => empty)]).CriticalCss(new PageNames());
        }
        catch (UnusableSheetException)
        {
            // The log would give the reason.
        }
    }
}
