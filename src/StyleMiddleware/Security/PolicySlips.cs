using StyleMiddleware.Language;
using static StyleMiddleware.Settings.SettingsException;

namespace StyleMiddleware.Security;

/// <summary>Finds the words of a policy that a browser ignores, or takes for a host's name. They are sent even so.</summary>
internal static class PolicySlips
{
    private static readonly string[] Schemes = ["data", "blob", "http", "https", "ws", "wss", "mediastream"];

    /// <summary>A sentence for each, with the fix.</summary>
    public static IEnumerable<string> In(List<Directive> policy)
    {
        // After a missing ';' the words are in the wrong directive, so other advice would mislead.
        var joined = policy.SelectMany(MissingSemicolons).ToList();
        return joined.Count > 0 ? joined : policy.SelectMany(In);
    }

    private static IEnumerable<string> MissingSemicolons(Directive directive) =>
        from word in directive.Sources
        where directive.Name is not (Directives.ReportTo or "trusted-types") || word.Contains('-')
        where Directives.Names.Contains(word, StringComparer.OrdinalIgnoreCase)
        select $"A ';' is missing before {word}, which is read as a part of {directive.Name}.";

    private static IEnumerable<string> In(Directive directive)
    {
        var name = directive.Name;
        if (Directives.Names.Contains(name))
        {
            return Directives.TakesSources(name)
                ? directive.Sources.Select(source => InSource(name, source)).OfType<string>()
                : [];
        }

        var isSource = name[0] is '\'' or '*' || name.Contains('.') || Schemes.Contains(name.TrimEnd(':'));
        var advice =
            isSource ? "Remove the ',' or ';' before it."
            : Spelling.Closest(name, Directives.Names) is { } meant ? $"Did you mean {meant}?"
            : "It is sent as it is.";
        return [$"{Quote(name)} is not a directive of CSP Level 3. {advice}"];
    }

    private static string? InSource(string directive, string source)
    {
        var word = source.ToLowerInvariant();
        var bare = word.Trim('\'', '"');
        var isQuoted = word == $"'{bare}'";
        if (Directives.Keywords.Contains(bare) || SourceList.NonceOrHash().IsMatch($"'{bare}'"))
        {
            return isQuoted ? null : $"{source} in {directive} needs single quotes. Write '{source.Trim('\'', '"')}'.";
        }

        if (Schemes.Contains(bare))
        {
            return $"{source} in {directive} is not a scheme without its colon. Write {bare}:";
        }

        if (word == bare)
        {
            return null;
        }

        var advice =
            Spelling.Closest(bare, Directives.Keywords) is { } meant ? $"Did you mean '{meant}'?"
            : bare.StartsWith("nonce", StringComparison.Ordinal) ? $"For a nonce, write {Policy.Mark}."
            : bare.AsSpan().ContainsAny(".:*") ? "Write a host or a scheme without quotes."
            : "It is sent as it is.";
        return $"{source} in {directive} is not a keyword of CSP Level 3. {advice}";
    }
}
