using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Http;

namespace StyleMiddleware.Delivery;

/// <summary>
/// Styles for HTML that a script puts into a page. They ride in a comment at the very end of the body, and a response
/// header vouches for that comment. Markup that was injected can neither set a header nor come last, so loader.js can
/// apply the comment without opening the page's policy to anything else.
/// </summary>
internal static class FragmentStyles
{
    /// <summary>In a response: the body ends in our comment. In a request: the fingerprint of the page's sheet.</summary>
    public const string Header = "Atomic-Styles";

    /// <summary>The headers that <see cref="IsHtmx"/> reads. For the back button, htmx may send only the second.</summary>
    public const string HtmxHeaders = $"{HtmxRequest}, {HtmxRestore}";

    private const string HtmxRequest = "HX-Request";
    private const string HtmxRestore = "HX-History-Restore-Request";

    private static readonly JsonSerializerOptions Json = new()
    {
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    public static bool IsHtmx(HttpRequest request) =>
        request.Headers.ContainsKey(HtmxRequest) || request.Headers.ContainsKey(HtmxRestore);

    /// <summary>Who the comment should be written for; null if this response needs none.</summary>
    public static Audience? AudienceOf(Page page)
    {
        // Whoever asked first, a stored copy has to serve every later request.
        var isCached = page.Security.IsCached;
        var request = page.Context.Request;
        if (IsHtmx(request))
        {
            var hasSheet = !isCached && request.Headers[Header] == page.Site.Sheet.Fingerprint;
            return hasSheet ? Audience.FragmentOverSheet : Audience.Fragment;
        }

        var isFragment = page.Head.Slot is null;
        if (!page.Collector.HasUsedAny || !(isFragment || isCached))
        {
            return null;
        }

        if (isFragment && isCached)
        {
            return Audience.Fragment;
        }

        return HasRulesOutsideSheet(page) ? Audience.FragmentOverSheet : null;
    }

    public static string Comment(Page page, Audience audience)
    {
        var payload = new JsonArray([.. Pieces(page, audience).Select(css => JsonValue.Create(css))]);

        // Without angle brackets, nothing in it can end the comment or start another.
        var json = payload.ToJsonString(Json).Replace("<", "\\u003c").Replace(">", "\\u003e");
        return $"<!--atomic-styles {json}-->";
    }

    // First the ordered rules, even if there are none; then each piece that can stand last.
    private static List<string> Pieces(Page page, Audience audience)
    {
        var root = page.Root;
        var writer = page.Site.Sheet.Writer;
        using var reading = page.Collector.Read();
        var block = page.Site.Blocks.For(reading.Used, audience, root);
        var dynamic = reading
            .Used.Dynamic.Where(Block.IsFree)
            .Select(rule => root.Resolve(writer.InLayer(writer.Print([rule]))));
        return [block.Ordered.Text, .. dynamic.Prepend(block.Free.Text).Where(css => css.Length > 0)];
    }

    private static bool HasRulesOutsideSheet(Page page)
    {
        using var reading = page.Collector.Read();
        return reading.Used.Dynamic.Count > 0
            || page.Site.Blocks.For(reading.Used, Audience.FragmentOverSheet, page.Root).Length > 0;
    }
}
