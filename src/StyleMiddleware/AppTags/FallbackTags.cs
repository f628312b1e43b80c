using System.Text.RegularExpressions;
using StyleMiddleware.Heads;

namespace StyleMiddleware.AppTags;

/// <summary>
/// Allows what the framework writes after a script or link: a copy of the tag for each file that a pattern matches,
/// and for <c>asp-fallback-*</c> an inline script that writes more copies. Each copy has the tag's attributes.
/// </summary>
internal static partial class FallbackTags
{
    // The text of a hashed or cached script cannot hold the nonce, so it reads its own.
    private const string NonceInScript = """nonce=\""+document.currentScript.nonce+"\" """;

    public static string Allow(string html, PageTags tags)
    {
        html = FalseMark().Replace(html, "");
        var test = InlineScript().Match(html);
        var copies = test.Success ? html[..test.Index] : html;
        var script = test.Success ? MarkInScript().Replace(test.Groups["code"].Value, NonceInScript) : null;
        if (script is not null && tags.NeedsHashes)
        {
            tags.Allow(script, isScript: true);
        }

        var nonce = tags.Nonce is { } value ? $" nonce=\"{value}\"" : "";
        var allowed = Mark().Replace(copies, nonce);
        return script is null
            ? allowed
            : $"{allowed}<script{nonce}>{script}</script>{html[(test.Index + test.Length)..]}";
    }

    [GeneratedRegex("<script>(?<code>.*?)</script>", RegexOptions.Singleline)]
    private static partial Regex InlineScript();

    [GeneratedRegex(""" csp-nonce=("|\\u0022)false\1""", RegexOptions.IgnoreCase)]
    private static partial Regex FalseMark();

    [GeneratedRegex(""" csp-nonce(="[\w-]*")?(?=[ >])""")]
    private static partial Regex Mark();

    [GeneratedRegex("""(?<=[ "])csp-nonce(=\\u0022[\w-]*\\u0022)?(?= |\\u003E)""")]
    private static partial Regex MarkInScript();
}
