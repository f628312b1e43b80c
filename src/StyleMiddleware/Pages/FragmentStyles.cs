using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Http;
using StyleMiddleware.AtomicCss;
using StyleMiddleware.Collecting;
using StyleMiddleware.Delivery;
using StyleMiddleware.Documents;
using StyleMiddleware.Heads;
using StyleMiddleware.Responses;
using StyleMiddleware.Security;

namespace StyleMiddleware.Pages;

/// <summary>
/// The receiver for HTML that a script puts into a page. Its rules ride in comments that a response header vouches for,
/// and that injected markup cannot forge. So loader.js can apply them without opening the policy to anything else.
/// </summary>
internal sealed partial class FragmentStyles(PageHead head, Audience audience, bool inParts)
{
    /// <summary>A token that starts the comment before each later part, and the length of a first comment.</summary>
    public const string PartsHeader = "Atomic-Styles-Parts";

    private const string Name = "atomic-styles";

    private readonly PageReceiver page = head.Page;
    private readonly string? token = inParts ? Nonces.New() : null;
    private string? first;
    private bool owesMore;
    private bool isBetweenTags = true;

    // A client may show a whole page in place of one that has other tokens.
    private bool BringsTokens => head.Slot is not null && page.Site.Themes.VaryByRequest;

    /// <summary>Decides how a response that is about to start carries its rules, and says so in its headers.</summary>
    /// <returns>Null if it needs no comment.</returns>
    public static FragmentStyles? Begin(PageHead head)
    {
        var context = head.Page.Context;
        var styles =
            context.Response.HasChangeableBody() && !HttpMethods.IsHead(context.Request.Method) ? Choose(head) : null;
        styles?.AddHeader();
        return styles;
    }

    /// <summary>The comment that gives a script the rules of these bytes ahead of them; null if none is needed.</summary>
    public string? Before(ReadOnlySpan<byte> bytes)
    {
        var comment = isBetweenTags && !bytes.IsEmpty ? BeforePart() : null;
        var text = bytes.TrimEnd(" \t\r\n"u8);
        isBetweenTags = text.IsEmpty ? isBetweenTags : text[^1] == '>';
        return comment;
    }

    private string? BeforePart()
    {
        if (first is { } comment)
        {
            first = null;
            return comment;
        }

        if (token is null || !(owesMore || page.Collector.HasUnsent))
        {
            return null;
        }

        owesMore = false;
        return TakePieces() is var pieces and not [""] ? Comment(token, pieces) : null;
    }

    /// <summary>Notes rules that a late style element has taken, which the open page's policy will not allow.</summary>
    public void ExpectMore(bool hasLateStyles) => owesMore |= hasLateStyles;

    public string? AtEnd() => token is null ? WholeComment() : BeforePart();

    private static FragmentStyles? Choose(PageHead head)
    {
        var page = head.Page;
        var request = page.Context.Request;
        var isFromScript = request.IsFromScript() && CanAddRules(head);
        var isFragment = head.Slot is null;

        // Whoever asked first, a stored copy has to serve every later request.
        if (head.Tags.Security.IsCached && (page.Collector.HasUsedAny || !isFragment))
        {
            return IfNeeded(new(head, isFragment ? Audience.Unknown : Audience.HasSheet, inParts: false));
        }

        if (!isFromScript)
        {
            return isFragment ? IfNeeded(new(head, Audience.HasSheet, inParts: false)) : null;
        }

        var audience = Audience.Unknown;
        if (request.AnnouncedSheet() == page.Site.Sheet.Fingerprint && !head.Tags.Security.IsCached)
        {
            audience = Audience.HasSheet;
            page.Context.Response.KeepFromOtherPages();
        }

        // A body of unknown length may use styles yet.
        var mayGoOn = page.Context.Response.ContentLength is null && !page.Site.Sheet.IsUnused;
        return IfNeeded(new(head, audience, inParts: !request.IsHtmx()))
            ?? (mayGoOn ? new(head, audience, inParts: true) : null);
    }

    private static FragmentStyles? IfNeeded(FragmentStyles styles) => styles.HasAnything() ? styles : null;

    // If not, the sheet is all that the page can have, and its rules would only be blocked and reported.
    private static bool CanAddRules(PageHead head) =>
        head.Tags.Security.Policy is not { IsReportOnly: false, Styles.AllowsInline: false }
        && head.Tags.MayRun(Script.Loader);

    // Without angle brackets, nothing in it can end the comment. In ASCII, it reads the same in any page's encoding.
    private static string Comment(string name, List<string> pieces)
    {
        var texts = pieces.Select(css =>
            $"\"{JsonEncodedText.Encode(css, JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}\""
        );
        var json = Unsafe().Replace(string.Join(',', texts), match => $"\\u{(int)match.Value[0]:x4}");
        return $"<!--{name} [{json}]-->";
    }

    [GeneratedRegex("[<>\u007f-\uffff]")]
    private static partial Regex Unsafe();

    private bool HasAnything()
    {
        using var reading = page.Collector.Read();
        var used = reading.Used;
        return BringsTokens
            || used.Dynamic.Count > 0
            || (!used.IsEmpty && page.Site.Css.For(used, audience, page.Root).Length > 0);
    }

    private void AddHeader()
    {
        var headers = page.Context.Response.Headers;
        if (token is null)
        {
            headers[Clients.Header] = "1";
            return;
        }

        // The first comment needs no token, so equal markup gives equal bytes.
        first = HasAnything() ? WholeComment() : null;
        headers[PartsHeader] = first is null ? token : $"{token} first {first.Length}";
    }

    private string WholeComment()
    {
        var pieces = TakePieces();
        if (BringsTokens)
        {
            pieces.Add("/*tokens*/" + page.Root.Resolve(page.Site.Sheet.Writer.InLayer(page.Themes.Css)));
        }

        return Comment(Name, pieces);
    }

    private List<string> TakePieces()
    {
        using var reading = page.Collector.Read();
        var pieces = page.Site.Css.Pieces(reading.Used, audience, page.Root);

        // A stream can go on for ever, so each part starts afresh.
        if (head.NeedsNoRules)
        {
            reading.Used.Clear();
        }

        return pieces;
    }
}
