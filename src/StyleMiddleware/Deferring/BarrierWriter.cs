using System.Text;
using System.Text.Encodings.Web;
using StyleMiddleware.AtomicCss;
using StyleMiddleware.Responses;
using StyleMiddleware.Scanning;

namespace StyleMiddleware.Deferring;

/// <summary>
/// Edits a page so that paint does not wait for its links, and all else does. Each link gets its block, and a medium
/// that never matches. In the body, copies of the links stop the parser before the first script. barrier.js keeps the
/// copies out of the cascade, and puts the page back as it was written. If it cannot run, the copies style the page.
/// </summary>
/// <param name="held">The start of the page.</param>
/// <param name="page">What was found in it.</param>
/// <param name="links">The links to defer; at least one.</param>
internal sealed class BarrierWriter(HeldBytes held, ScannedPage page, List<DeferredLink> links)
{
    private const string Hurry = " fetchpriority=\"high\"";

    private static readonly string[] Copied = ["href", "media", "crossorigin", "integrity", "referrerpolicy", "nonce"];

    // How much of the page has been copied or left out.
    private int done;

    /// <summary>A copy comes after all other CSS, so what follows a deferred link has to be repeated after it.</summary>
    public static IEnumerable<PageTag> Repeated(ScannedPage page, DeferredLink first) =>
        page.Sheets.Where(sheet =>
            sheet.Start >= first.Tag.Start
            && sheet.Start < page.Body.LastPlace
            && sheet.IsReadable
            && !sheet.Has("onload")
            && !sheet.Says("data-atomic", "critical")
        );

    /// <param name="nonce">The attribute that allows our tags, if any.</param>
    /// <param name="scriptTag">Gives the tag for one of our scripts.</param>
    public void Write(string nonce, Func<Script, string> scriptTag)
    {
        var place = page.Body.LastPlace ?? throw new InvalidOperationException("The page has no body.");
        const int RoomForTags = 8 << 10;
        using var edited = new HeldBytes();
        edited.Reserve(held.Written.Length + links.Sum(link => link.Block?.Utf8.Length ?? 0) + RoomForTags);

        CopyUpTo(edited, links[0].Tag.Start);
        edited.Append(scriptTag(Script.Barrier));
        links.ForEach(link => Defer(edited, link, nonce));

        CopyUpTo(edited, place);
        edited.Append(page.Body.EndsParagraph ? "</p>" : "");
        edited.Append(
            $"<atomic-barrier hidden>{string.Concat(Repeated(page, links[0]).Select(CopyOf))}</atomic-barrier>"
        );
        edited.Append(scriptTag(Script.BarrierEnd));

        CopyUpTo(edited, held.Written.Length);
        held.SwapWith(edited);
    }

    private static string Attribute(string name, string value) => $" {name}=\"{HtmlEncoder.Default.Encode(value)}\"";

    private void Defer(HeldBytes edited, DeferredLink link, string nonce)
    {
        var tag = link.Tag;
        var hasMedia = tag.Has("media");
        if (link.Block is { } block)
        {
            CopyUpTo(edited, tag.Start);
            edited.Append($"<style data-atomic=\"site\"{(hasMedia ? Attribute("media", tag["media"]) : "")}{nonce}>");
            edited.Append(block.Utf8);
            edited.Append("</style>"u8);
        }

        // The '=' tells an empty medium from none.
        var waits = Attribute("data-waits", hasMedia ? "=" + tag["media"] : "");
        var hurry = tag.Has("fetchpriority") || link.Block is null ? "" : Hurry + " data-hurried=\"\"";
        LeaveOut(edited, tag.MediaPlace);
        edited.Append($"{(hasMedia ? "" : " ")}media=\"not all\"{waits}{hurry}");
        if (tag.Fallback is { } fallback)
        {
            LeaveOut(edited, fallback.Place);
        }
    }

    private string CopyOf(PageTag sheet)
    {
        // Our own sheet waits for its script in the same way, and is for every medium.
        var names = Copied.Where(name => sheet.Has(name) && !(name == "media" && sheet.Has("data-late")));
        var attributes = string.Concat(names.Select(name => Attribute(name, sheet[name])));
        if (sheet.Name != "link")
        {
            return $"<{sheet.Name}{attributes}>{TextAt(sheet.Text)}</{sheet.Name}>";
        }

        var link = links.Find(link => link.Tag == sheet);
        var mark = link is { File: null } ? " data-copy=\"late\"" : " data-copy" + Hurry;
        var test = link?.Tag.Fallback is { } fallback ? TextAt(fallback.Place) : "";
        return $"<link rel=\"stylesheet\"{attributes}{mark}>{test}";
    }

    private string TextAt(Range place) => Encoding.UTF8.GetString(held.Written.Span[place]);

    private void CopyUpTo(HeldBytes edited, int end) => LeaveOut(edited, end..end);

    private void LeaveOut(HeldBytes edited, Range place)
    {
        edited.Append(held.Written.Span[done..place.Start]);
        done = place.End.Value;
    }
}
