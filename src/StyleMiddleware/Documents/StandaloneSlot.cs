using System.Text.Encodings.Web;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Html;
using StyleMiddleware.Collecting;

namespace StyleMiddleware.Documents;

/// <summary>
/// The place of the styles in a standalone document made of views. Razor writes it after the body has run.
/// </summary>
internal sealed partial class StandaloneSlot(Receiver receiver, string? theme, bool isAskedFor) : IHtmlContent
{
    private string? body;
    private string? html;

    public bool WaitsForBody => body is null && html is null;

    public void TakeBody(string markup) => body = markup;

    public void WriteTo(TextWriter writer, HtmlEncoder encoder)
    {
        // The head's own slot gives way to one that the view asks for.
        if (isAskedFor || receiver.Document == this)
        {
            writer.Write(html ??= Finish());
        }
    }

    [GeneratedRegex("""\sdir=["']?(rtl|auto)""", RegexOptions.IgnoreCase)]
    private static partial Regex RightToLeft();

    private string Finish()
    {
        var names = MarkupStyles.Names(body ?? "");
        var sheet = receiver.Site.Sheet;
        var required = RequiredCss.Union([Collected(), MarkupStyles.Find(names, sheet.Catalog)]);
        var themes = receiver.Themes.All;
        var css =
            isAskedFor || required.Rules.Any()
                ? StandaloneCss.For(required, sheet, themes, theme, receiver.Root, RightToLeft().IsMatch(body ?? ""))
                : [];
        return StandaloneCss.Html(receiver.EndDocument(names, css));
    }

    // This covers what stands outside the body. A page's own dynamic values may be private, and stay with it.
    private RequiredCss Collected()
    {
        using var reading = receiver.Collector.Read();
        var used = reading.Used;
        var keepsDynamic = receiver.HasOwnMarkup && body is not null;
        return new RequiredCss(
            [.. used.Rules.Where(rule => !(keepsDynamic && rule.IsDynamic))],
            [.. used.Definitions],
            []
        );
    }
}
