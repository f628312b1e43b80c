using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace StyleMiddleware.Delivery;

/// <summary>
/// Styles for HTML that a script puts into a page. They ride in a comment at the very end of the body, and a response
/// header vouches for that comment. Markup that was injected can neither set a header nor come last, so loader.js can
/// apply the comment without opening the page's policy to anything else.
/// </summary>
internal static class FragmentStyles
{
    /// <summary>In a response: the body ends in our comment. In a request: the fingerprint of the sheet that the page has.</summary>
    public const string Header = "Atomic-Styles";

    /// <summary>The request headers that <see cref="IsHtmx"/> reads. For the back button, htmx may send only the second.</summary>
    public const string HtmxHeaders = $"{HtmxRequest}, {HtmxRestore}";

    private const string HtmxRequest = "HX-Request";
    private const string HtmxRestore = "HX-History-Restore-Request";

    private static readonly JsonSerializerOptions Json = new()
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public static bool IsHtmx(PageStyles page) =>
        page.Context.Request.Headers is var headers
        && (headers.ContainsKey(HtmxRequest) || headers.ContainsKey(HtmxRestore));

    /// <summary>Who the comment should be written for; null if this response needs none.</summary>
    public static Audience? AudienceOf(PageStyles page)
    {
        var headers = page.Context.Request.Headers;
        var isHtmx = IsHtmx(page);
        if (page.Security.IsCached)
        {
            // Whoever asked first, the stored copy has to serve every later request.
            return isHtmx || (page.Slot is null && page.HasUsedAny) ? Audience.Fragment
                : HasRulesOutsideSheet(page) ? Audience.FragmentOverSheet
                : null;
        }

        return isHtmx ? (headers[Header] == page.Site.Fingerprint ? Audience.FragmentOverSheet : Audience.Fragment)
            : page.Slot is null && HasRulesOutsideSheet(page) ? Audience.FragmentOverSheet
            : null;
    }

    public static string Comment(PageStyles page, Audience audience)
    {
        var (site, root) = (page.Site, page.Root);
        var payload = page.Read(audience, (used, audience) =>
        {
            var block = Block.For(site, root, used, audience);
            var dynamic = used
                .Dynamic.Where(Block.IsFree)
                .Select(rule => root.Resolve(site.Writer.InLayer(site.Writer.Print([rule]))));
            return new JsonArray([
                .. dynamic
                    .Prepend(block.Free.Text)
                    .Where(css => css.Length > 0)
                    .Prepend(block.Ordered.Text)
                    .Select(css => JsonValue.Create(css)),
            ]);
        });

        // Without angle brackets, nothing in it can end the comment or start another.
        return $"<!--atomic-styles {payload.ToJsonString(Json).Replace("<", "\\u003c").Replace(">", "\\u003e")}-->";
    }

    private static bool HasRulesOutsideSheet(PageStyles page) =>
        page.HasUsedAny
        && page.Read(page, static (used, page) =>
            used.Dynamic.Count > 0
            || Block.For(page.Site, page.Root, used, Audience.FragmentOverSheet)
                is { Ordered.Text.Length: > 0 }
                    or { Free.Text.Length: > 0 }
        );
}
