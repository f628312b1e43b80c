using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Http;
using StyleMiddleware.Collecting;
using StyleMiddleware.Security;
using StyleMiddleware.Sheets;

namespace StyleMiddleware.Delivery;

/// <summary>
/// The receiver for HTML that a script puts into a page. Its rules ride in comments that a response header vouches for,
/// and that injected markup cannot forge. So loader.js can apply them without opening the policy to anything else.
/// </summary>
internal sealed class FragmentStyles
{
    /// <summary>
    /// In a response: the body ends in our comment. In a request: the fingerprint of the page's sheet.
    /// </summary>
    public const string EndHeader = "Atomic-Styles";

    /// <summary>A token that starts the comment before each later part, and whether the body starts with one.</summary>
    public const string PartsHeader = "Atomic-Styles-Parts";

    private const string Name = "atomic-styles";

    private static readonly JsonSerializerOptions Json = new()
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    private readonly Page page;
    private readonly Audience audience;
    private readonly string? token;
    private bool owesFirst;
    private bool owesMore;

    private FragmentStyles(Page page, Audience audience, bool inParts)
    {
        this.page = page;
        this.audience = audience;
        token = inParts ? Nonces.New() : null;

        // The first comment needs no token, so equal markup gives equal bytes.
        owesFirst = inParts && page.Collector.HasUsedAny;
    }

    /// <summary>Decides how a response that is about to start carries its rules, and says so in its headers.</summary>
    /// <returns>Null if it needs no comment.</returns>
    public static FragmentStyles? Begin(Page page)
    {
        var response = page.Context.Response;
        if (!CanChange(response) || Choose(page) is not { } styles)
        {
            return null;
        }

        if (styles.token is null)
        {
            response.Headers[EndHeader] = "1";
        }
        else
        {
            response.Headers[PartsHeader] = styles.owesFirst ? styles.token + " first" : styles.token;
        }

        return styles;
    }

    /// <summary>
    /// The comment to put before the next bytes, which start outside any tag; null if none is needed.
    /// </summary>
    public string? BeforePart()
    {
        if (token is null || !(owesFirst || owesMore || page.Collector.HasUnsent))
        {
            return null;
        }

        var name = owesFirst ? Name : token;
        owesFirst = false;
        owesMore = false;
        return Comment(name);
    }

    /// <summary>Notes rules that a late style element has taken, which the open page's policy will not allow.</summary>
    public void ExpectMore(bool hasLateStyles) => owesMore |= hasLateStyles;

    public string? AtEnd() => token is null ? Comment(Name) : BeforePart();

    private static bool CanChange(HttpResponse response)
    {
        var hasWholeBody = response.StatusCode is not (204 or 205 or 206 or 304);
        return hasWholeBody
            && !HttpMethods.IsHead(response.HttpContext.Request.Method)
            && response.Headers.ContentEncoding.Count == 0;
    }

    private static FragmentStyles? Choose(Page page)
    {
        var request = page.Context.Request;
        var isFromScript = (request.IsHtmx() || request.IsTurbo() || request.IsFromScript()) && CanAddRules(page);
        if (!page.Collector.HasUsedAny)
        {
            // A body of unknown length may use styles yet.
            var mayGoOn = page.Context.Response.ContentLength is null;
            return isFromScript && mayGoOn ? new(page, Audience.Unknown, inParts: true) : null;
        }

        // Whoever asked first, a stored copy has to serve every later request.
        var isFragment = page.Head.Slot is null;
        if (page.Security.IsCached)
        {
            return isFragment ? new(page, Audience.Unknown, inParts: false) : ForSheet(page);
        }

        if (isFromScript && request.IsHtmx())
        {
            var hasSheet = request.Headers[EndHeader] == page.Site.Sheet.Fingerprint;
            return new(page, hasSheet ? Audience.HasSheet : Audience.Unknown, inParts: false);
        }

        if (isFromScript)
        {
            return new(page, Audience.Unknown, inParts: true);
        }

        return isFragment ? ForSheet(page) : null;
    }

    // If not, the sheet is all that the page can have, and its rules would only be blocked and reported.
    private static bool CanAddRules(Page page) =>
        page.Security.Policy is not { IsReportOnly: false, Styles.AllowsInline: false }
        && page.Tags.MayRun(Script.Loader, page.Root);

    private static FragmentStyles? ForSheet(Page page)
    {
        using var reading = page.Collector.Read();
        var sheetLacksAny =
            reading.Used.Dynamic.Count > 0 || page.Site.Css.For(reading.Used, Audience.HasSheet, page.Root).Length > 0;
        return sheetLacksAny ? new(page, Audience.HasSheet, inParts: false) : null;
    }

    private string Comment(string name)
    {
        var payload = new JsonArray([.. TakePieces().Select(css => JsonValue.Create(css))]);

        // Without angle brackets, nothing in it can end the comment or start another.
        var json = payload.ToJsonString(Json).Replace("<", "\\u003c").Replace(">", "\\u003e");
        return $"<!--{name} {json}-->";
    }

    private List<string> TakePieces()
    {
        using var reading = page.Collector.Read();
        var pieces = page.Site.Css.Pieces(reading.Used, audience, page.Root);
        if (page.Head.TakesLateStyles)
        {
            return pieces;
        }

        // A stream can go on for ever, so each part starts afresh.
        reading.Used.Clear();

        return pieces;
    }
}
