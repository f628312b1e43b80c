using System.Security.Cryptography;
using System.Text;
using Microsoft.Net.Http.Headers;

namespace StyleMiddleware.Security;

/// <summary>
/// A Content-Security-Policy header with <c>{inline}</c> marks. Commas part it into policies, and a browser allows
/// only what all of them do.
/// </summary>
internal sealed class Policy
{
    public const string Mark = "{inline}";

    private readonly string[] pieces;
    private readonly string[] piecesWithoutReports;
    private readonly string[] directiveOfMark;
    private readonly string[] words;

    /// <param name="text">ASCII, with single spaces between its words.</param>
    /// <param name="isReportOnly">Whether browsers only report what it forbids.</param>
    public Policy(string text, bool isReportOnly)
    {
        IsReportOnly = isReportOnly;
        Text = text;
        pieces = text.Split(Mark);
        var withoutReports = ReportDirectives.RemoveFrom(text);
        piecesWithoutReports = withoutReports.Split(Mark);
        words = Words(withoutReports);

        var policies = text.Split(',').Select(Directive.ReadAll).ToList();
        directiveOfMark =
        [
            .. from directive in policies.SelectMany(directives => directives)
            from source in directive.Sources
            where source == Mark
            select directive.Name,
        ];
        Scripts = new TagAccess(policies, TagKind.Script);
        Styles = new TagAccess(policies, TagKind.Style);
        Cancelled = [.. policies.SelectMany(CancelledSources.In)];
        Slips = [.. policies.SelectMany(PolicySlips.In)];
        ReportGroups =
        [
            .. policies
                .Select(policy => Directives.Governing(policy, Directives.ReportTo)?.Sources.FirstOrDefault())
                .OfType<string>(),
        ];
    }

    public string Text { get; }

    public bool IsReportOnly { get; }

    /// <summary>The setting that it came from, for messages.</summary>
    public string Key { get; init; } = "";

    /// <summary>A sentence for each source that the policy itself makes browsers ignore.</summary>
    public IReadOnlyList<string> Cancelled { get; }

    /// <summary>A sentence for each word that is misspelt or misplaced.</summary>
    public List<string> Slips { get; }

    /// <summary>The names after <c>report-to</c>, which another header has to define.</summary>
    public string[] ReportGroups { get; }

    /// <summary>Whether a response has been checked for that header.</summary>
    public bool AreGroupsChecked { get; set; }

    public string Header =>
        IsReportOnly ? HeaderNames.ContentSecurityPolicyReportOnly : HeaderNames.ContentSecurityPolicy;

    /// <summary>Whether it differs between responses, by their nonces or hashes.</summary>
    public bool HasMarks => pieces.Length > 1;

    /// <summary>Whether every mark stands among a directive's sources.</summary>
    public bool AreMarksSources => directiveOfMark.Length == pieces.Length - 1;

    public TagAccess Scripts { get; }

    public TagAccess Styles { get; }

    /// <summary>The header's value for a response with this nonce, these hashes, or both.</summary>
    public string Fill(string? nonce, IReadOnlyCollection<InlineHash> hashes)
    {
        var nonceSource = nonce is null ? null : $"'nonce-{nonce}'";
        if (nonceSource is not null && hashes.Count == 0)
        {
            return string.Join(nonceSource, pieces);
        }

        var text = new StringBuilder(pieces[0]);
        foreach (var (index, directive) in directiveOfMark.Index())
        {
            var fitting = hashes.Where(hash => hash.MayServe(directive)).Select(hash => hash.Source);

            // Like a nonce, any hash switches 'unsafe-inline' off, so there is always one: that of no text.
            var sources = fitting.Append(nonceSource).OfType<string>().Distinct().DefaultIfEmpty(InlineHash.OfNoText);
            text.AppendJoin(' ', sources).Append(pieces[index + 1]);
        }

        return text.ToString();
    }

    /// <summary>Whether a header's value is this policy with its marks filled, wherever it sends its reports.</summary>
    public bool IsFilledAs(string value)
    {
        static bool IsFixed(string word) => word != Mark && !SourceList.NonceOrHash().IsMatch(word);

        var filled = ReportDirectives.RemoveFrom(value);
        return filled.StartsWith(piecesWithoutReports[0], StringComparison.Ordinal)
            && Words(filled).Where(IsFixed).SequenceEqual(words.Where(IsFixed))
            && Words(filled).Length >= words.Length
            && piecesWithoutReports.All(filled.Contains);
    }

    private static string[] Words(string text) => text.Split([' ', ';', ','], StringSplitOptions.RemoveEmptyEntries);
}

/// <param name="Name">In lower case.</param>
/// <param name="Sources">The words after the name.</param>
internal sealed record Directive(string Name, string[] Sources)
{
    public static List<Directive> ReadAll(string policy) =>
        [
            .. policy
                .Split(';')
                .Select(directive => directive.Split(' ', StringSplitOptions.RemoveEmptyEntries))
                .Where(words => words.Length > 0)
                .Select(words => new Directive(words[0].ToLowerInvariant(), words[1..])),
        ];
}

/// <param name="IsScript">Whether it allows a script; if not, a style.</param>
/// <param name="Source">The hash as a policy names it.</param>
internal readonly record struct InlineHash(bool IsScript, string Source)
{
    public static string OfNoText { get; } = SourceFor("");

    public static string SourceFor(string text)
    {
        // A browser hashes what its HTML parser leaves, and that turns every line ending into "\n".
        var parsed = text.Replace("\r\n", "\n").Replace('\r', '\n');
        return $"'sha256-{Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(parsed)))}'";
    }

    public bool MayServe(string directive) =>
        !directive.StartsWith(IsScript ? "style" : "script", StringComparison.Ordinal);
}
