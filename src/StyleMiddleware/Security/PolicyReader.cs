using StyleMiddleware.Settings;

namespace StyleMiddleware.Security;

/// <summary>Reads the policies in the settings, and refuses one under which pages would not be styled.</summary>
/// <param name="isReportOnly">Whether browsers only report what a policy forbids.</param>
/// <param name="needsInlineStyles">Whether every page carries a style element.</param>
/// <param name="cdnUrl">The sheet's URL, if it is on a CDN.</param>
internal sealed class PolicyReader(bool isReportOnly, bool needsInlineStyles, Uri? cdnUrl)
{
    private const string Mark = Policy.Mark;
    private const string AllowStyles = $"Add \"style-src 'self' {Mark}\"";

    /// <summary>Null for no text, which is no policy.</summary>
    public Policy? Read(string key, string? written)
    {
        if (string.IsNullOrWhiteSpace(written))
        {
            return null;
        }

        var text = string.Join(' ', written.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
            .Replace($"'{Mark}'", Mark, StringComparison.OrdinalIgnoreCase)
            .Replace(Mark, Mark, StringComparison.OrdinalIgnoreCase);
        var policy = new Policy(text, isReportOnly) { Key = key };
        var problem = SyntaxProblem(text, policy) ?? (isReportOnly ? null : StyleProblem(policy.Styles));
        return problem is null ? policy : throw SettingsException.For(key, problem);
    }

    /// <summary>The policies of <c>Csp:Paths</c>, longest path first.</summary>
    public List<PathPolicy> ReadPaths(IDictionary<string, string> written)
    {
        var paths = new List<PathPolicy>();
        foreach (var (path, text) in written)
        {
            var key = $"Csp:Paths:{path}";
            var start = path.Trim();
            if (!start.StartsWith('/') || start.AsSpan().ContainsAny("*?#"))
            {
                throw SettingsException.For(
                    key,
                    "This is not a path. Write one such as '/admin', which covers all below it."
                );
            }

            var entry = new PathPolicy(start.TrimEnd('/'), Read(key, text));
            if (paths.Exists(other => other.Path == entry.Path))
            {
                throw SettingsException.For(key, "Another key names the same path. Remove one of them.");
            }

            paths.Add(entry);
        }

        return [.. paths.OrderByDescending(entry => entry.Path.Value?.Length)];
    }

    private static string? SyntaxProblem(string text, Policy policy)
    {
        if (text.Any(c => c is < ' ' or > '~'))
        {
            return "A header can hold only ASCII. Use straight quotes, and punycode for host names.";
        }

        var unknown = text.Split(' ', ';', ',')
            .FirstOrDefault(word => word != Mark && word.AsSpan().ContainsAny('{', '}'));
        if (unknown is not null)
        {
            return $"{SettingsException.Quote(unknown)} is not a placeholder. Write {Mark}, with a space before it.";
        }

        return policy.AreMarksSources
            ? null
            : $"{Mark} stands where a directive's name belongs. Remove the ',' or ';' before it.";
    }

    private string? StyleProblem(TagAccess styles)
    {
        if (styles.AllowsInline)
        {
            return null;
        }

        if (needsInlineStyles)
        {
            return $"This policy blocks the styles that pages carry. {AllowStyles}, or set Delivery to Link.";
        }

        return styles.MayAllow(cdnUrl) ? null : $"This policy blocks the sheet. {AllowStyles}.";
    }
}
