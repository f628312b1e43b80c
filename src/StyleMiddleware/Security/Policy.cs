using System.Text;
using Microsoft.Net.Http.Headers;
using StyleMiddleware.Settings;
using StyleMiddleware.Sheets;

namespace StyleMiddleware.Security;

/// <summary>How a policy lets our small scripts run.</summary>
internal enum ScriptAccess
{
    Inline,
    SameOrigin,

    /// <summary>Scripts from other hosts may run, but none of ours.</summary>
    OthersOnly,
    None,
}

/// <summary>The <c>Csp:Policy</c> setting, split at its <c>{inline}</c> marks.</summary>
internal sealed class Policy
{
    private const string Mark = "{inline}";

    private readonly string[] pieces;
    private readonly string[] directiveOfMark;

    private Policy(string text, bool reportOnly)
    {
        Header = reportOnly ? HeaderNames.ContentSecurityPolicyReportOnly : HeaderNames.ContentSecurityPolicy;
        pieces = text.Split(Mark);
        var directives = text.Split(';', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            .Select(directive => directive.Split(' '))
            .ToList();
        directiveOfMark =
        [
            .. directives.SelectMany(words =>
                words.Where(word => word == Mark).Select(_ => words[0].ToLowerInvariant())
            ),
        ];

        string[]? Sources(string kind) =>
            new[] { $"{kind}-src-elem", $"{kind}-src", "default-src" }
                .Select(name =>
                    directives.Find(words => words[0].Equals(name, StringComparison.OrdinalIgnoreCase))?[1..]
                )
                .FirstOrDefault(sources => sources is not null);
        var (scripts, styles) = (Sources("script"), Sources("style"));
        AllowsInlineStyles = AllowsInline(styles);
        AllowsSheetWithoutNonce =
            styles is null || styles.Any(source => source == "'self'" || source[0] is not ('\'' or '{'));
        Scripts =
            AllowsInline(scripts) ? ScriptAccess.Inline
            : scripts is [] or ["'none'"] ? ScriptAccess.None
            : scripts?.Any(source => source is "'self'" or "*") == true && !scripts.Contains("'strict-dynamic'")
                ? ScriptAccess.SameOrigin
            : ScriptAccess.OthersOnly;
    }

    public string Header { get; }

    /// <summary>Whether it differs between responses, by their nonces or hashes.</summary>
    public bool HasMarks => pieces.Length > 1;

    public ScriptAccess Scripts { get; }

    public bool AllowsInlineStyles { get; }

    public bool AllowsSheetWithoutNonce { get; }

    public static Policy? Read(CspOptions options)
    {
        if (string.IsNullOrWhiteSpace(options.Policy))
        {
            return null;
        }

        var text = string.Join(' ', options.Policy.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
            .Replace($"'{Mark}'", Mark, StringComparison.OrdinalIgnoreCase)
            .Replace(Mark, Mark, StringComparison.OrdinalIgnoreCase);
        if (text.Any(c => c is < ' ' or > '~'))
        {
            throw SettingsException.For(
                "Csp:Policy",
                "A header can hold only ASCII. Use straight quotes, and punycode for host names."
            );
        }

        return
            text.Split(' ', ';').FirstOrDefault(word => word != Mark && word.IndexOfAny(['{', '}']) >= 0) is { } unknown
            ? throw SettingsException.For(
                "Csp:Policy",
                $"{SettingsException.Quote(unknown)} is not a placeholder. Write {Mark}, with a space before it."
            )
            : new Policy(text, options.ReportOnly);
    }

    public string WithNonce(string nonce) => string.Join($"'nonce-{nonce}'", pieces);

    public string WithHashes(IEnumerable<InlineHash> hashes)
    {
        var text = new StringBuilder(pieces[0]);
        for (var i = 0; i < directiveOfMark.Length; i++)
        {
            var directive = directiveOfMark[i];
            var fitting = hashes
                .Where(hash => !directive.StartsWith(hash.IsScript ? "style" : "script", StringComparison.Ordinal))
                .Select(hash => hash.Source);

            // Like a nonce, any hash switches 'unsafe-inline' off, so there is always one: that of no text.
            text.AppendJoin(' ', fitting.Distinct().DefaultIfEmpty(InlineText.NoStyle.Hash)).Append(pieces[i + 1]);
        }

        return text.ToString();
    }

    /// <summary>Whether a header's value is this policy, as a cache would replay it.</summary>
    public bool Matches(string? value) => value is not null && pieces.All(value.Contains);

    private static bool AllowsInline(string[]? sources) =>
        sources is null || sources.Contains(Mark) || sources.Contains("'unsafe-inline'");
}

/// <param name="IsScript">Whether it allows a script; if not, a style.</param>
/// <param name="Source">The hash as a policy names it.</param>
internal readonly record struct InlineHash(bool IsScript, string Source);
