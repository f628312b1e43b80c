namespace StyleMiddleware.Security;

/// <summary>The words of Content Security Policy Level 3, and of the specifications that it names as adding to it.</summary>
internal static class Directives
{
    public const string Default = "default-src";
    public const string ReportUri = "report-uri";
    public const string ReportTo = "report-to";

    private static readonly Dictionary<string, string[]> Fetches = new()
    {
        [Default] = [],
        ["child-src"] = [Default],
        ["connect-src"] = [Default],
        ["font-src"] = [Default],
        ["frame-src"] = ["child-src", Default],
        ["fenced-frame-src"] = ["frame-src", "child-src", Default],
        ["img-src"] = [Default],
        ["manifest-src"] = [Default],
        ["media-src"] = [Default],
        ["object-src"] = [Default],
        ["script-src"] = [Default],
        ["script-src-elem"] = ["script-src", Default],
        ["script-src-attr"] = ["script-src", Default],
        ["style-src"] = [Default],
        ["style-src-elem"] = ["style-src", Default],
        ["style-src-attr"] = ["style-src", Default],
        ["worker-src"] = ["child-src", "script-src", Default],
    };

    private static readonly string[] Navigations = ["base-uri", "form-action", "frame-ancestors"];

    public static string[] Names { get; } =
    [
        .. Fetches.Keys,
        .. Navigations,
        ReportUri,
        ReportTo,
        "sandbox",
        "webrtc",
        "upgrade-insecure-requests",
        "block-all-mixed-content",
        "require-trusted-types-for",
        "trusted-types",
    ];

    /// <summary>Without their quotes.</summary>
    public static string[] Keywords { get; } =
    [
        "self",
        "none",
        "unsafe-inline",
        "unsafe-eval",
        "unsafe-hashes",
        "unsafe-allow-redirects",
        "unsafe-webtransport-hashes",
        "strict-dynamic",
        "wasm-unsafe-eval",
        "trusted-types-eval",
        "inline-speculation-rules",
        "report-sample",
        "report-sha256",
        "report-sha384",
        "report-sha512",
    ];

    public static bool IsFetch(string name) => Fetches.ContainsKey(name);

    public static bool TakesSources(string name) => IsFetch(name) || Navigations.Contains(name);

    /// <summary>The directive of this name, or the one that it falls back to. Of two with one name, the first counts.</summary>
    public static Directive? Governing(List<Directive> policy, string name) =>
        Fetches
            .GetValueOrDefault(name, [])
            .Prepend(name)
            .Select(candidate => policy.Find(directive => directive.Name == candidate))
            .FirstOrDefault(directive => directive is not null);
}
