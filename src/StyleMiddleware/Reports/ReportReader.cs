using System.Text.Json;

namespace StyleMiddleware.Reports;

/// <summary>Reads the body that <c>report-uri</c> sends, and the list that <c>report-to</c> does. Anyone can write one.</summary>
internal static class ReportReader
{
    private const int LongestText = 160;

    /// <summary>Null if the body is in neither format.</summary>
    /// <param name="json">The body.</param>
    /// <param name="route">The route that the report's URL gives; empty if none.</param>
    /// <param name="isReportOnly">Whether that URL says so. WebKit's reports do not.</param>
    public static List<Violation>? Read(ReadOnlyMemory<byte> json, string route, bool isReportOnly)
    {
        try
        {
            using var document = JsonDocument.Parse(json, new JsonDocumentOptions { MaxDepth = 8 });
            return BodiesOf(document.RootElement)
                ?.Select(body => Read(body, route, isReportOnly))
                .OfType<Violation>()
                .ToList();
        }
        catch (Exception exception) when (exception is JsonException or InvalidOperationException)
        {
            // The second is for text that is not Unicode.
            return null;
        }
    }

    private static IEnumerable<JsonElement>? BodiesOf(JsonElement root)
    {
        if (root.ValueKind == JsonValueKind.Array)
        {
            return root.EnumerateArray().Where(IsViolation).Select(report => Member(report, "body"));
        }

        // WebKit mixes the two: it gives the first a type, and sends the second without a list.
        var body = Member(root, "csp-report", "body");
        return body.ValueKind == JsonValueKind.Object ? [body] : null;
    }

    private static bool IsViolation(JsonElement report) => Text(report, "type") == "csp-violation";

    private static Violation? Read(JsonElement body, string route, bool isReportOnly)
    {
        var page = Text(body, "document-uri", "documentURL");
        var blocked = Text(body, "blocked-uri", "blockedURL");
        var source = Text(body, "source-file", "sourceFile");
        var directive = Text(body, "effective-directive", "effectiveDirective", "violated-directive").Split(' ')[0];
        var isDirective = directive.Length is > 0 and < 32 && directive.All(c => c is '-' or (>= 'a' and <= 'z'));
        if (!isDirective || page.Length == 0 || IsOfExtension(page) || IsOfExtension(blocked) || IsOfExtension(source))
        {
            return null;
        }

        var (pageUrl, url, script) = (WebUrl(page), WebUrl(blocked), WebUrl(source));
        var isInPage = script is null || script.AbsolutePath == pageUrl?.AbsolutePath;
        var line = Member(body, "line-number", "lineNumber");
        return new(
            OneLine(route.StartsWith('/') ? route : pageUrl?.AbsolutePath ?? "/"),
            directive,
            OneLine(url is null ? WordFor(blocked) : OriginOf(url)),
            IsEnforced: !isReportOnly && Text(body, "disposition") is not ("report" or "reporting")
        )
        {
            Url = url is null ? "" : OneLine(OriginOf(url) + url.AbsolutePath),
            Script = isInPage || script is null ? "" : OneLine(OriginOf(script) + script.AbsolutePath),
            Line = line.ValueKind == JsonValueKind.Number && line.TryGetInt32(out var number) ? number : 0,
            Sample = OneLine(Text(body, "script-sample", "sample"), longest: 40),
        };
    }

    // Browsers cut an extension's URL down to its scheme. Safari masks it, and Firefox has names for injected code.
    private static bool IsOfExtension(string url) =>
        url.Split(':')[0] is var scheme
        && (
            scheme.EndsWith("-extension", StringComparison.Ordinal)
            || scheme is "webkit-masked-url" or "user-script" or "sandbox eval code" or "chrome" or "resource"
        );

    private static Uri? WebUrl(string text) =>
        Uri.TryCreate(text, UriKind.Absolute, out var url) && url.Scheme is "http" or "https" or "ws" or "wss"
            ? url
            : null;

    private static string OriginOf(Uri url) => $"{url.Scheme}://{url.Authority}";

    private static string WordFor(string blocked) =>
        blocked.Split(':')[0] switch
        {
            var word and (Violation.Inline or "eval" or "wasm-eval") => word,
            var scheme when scheme.Length > 0 && scheme.All(char.IsAsciiLetterLower) => scheme + ":",
            _ => "",
        };

    // Only printable ASCII is safe in every log and terminal.
    private static string OneLine(string text, int longest = LongestText) =>
        string.Concat(text.Take(longest).Select(c => c is >= ' ' and <= '~' ? c : ' ')).Trim();

    private static string Text(JsonElement parent, params ReadOnlySpan<string> names) =>
        Member(parent, names) is { ValueKind: JsonValueKind.String } value ? value.GetString() ?? "" : "";

    private static JsonElement Member(JsonElement parent, params ReadOnlySpan<string> names)
    {
        foreach (var name in names)
        {
            if (parent.ValueKind == JsonValueKind.Object && parent.TryGetProperty(name, out var value))
            {
                return value;
            }
        }

        return default;
    }
}
