using StyleMiddleware.Settings;

namespace StyleMiddleware.Security;

/// <summary>Reads the policies in the settings, and refuses one under which pages would not be styled.</summary>
/// <param name="csp">The settings.</param>
/// <param name="needsInlineStyles">Whether every page carries a style element.</param>
/// <param name="cdnUrl">The sheet's URL, if it is on a CDN.</param>
/// <param name="warnings">Where to report what is likely a mistake, and stops nothing.</param>
internal sealed class PolicyReader(CspOptions csp, bool needsInlineStyles, Uri? cdnUrl, SiteWarnings warnings)
{
    private const string Mark = Policy.Mark;
    private const string AllowStyles = $"Add \"style-src 'self' {Mark}\"";
    private const string NameThePolicy =
        "For a route, add the policy to Csp:Named, and choose it with [CspPolicy] or WithCspPolicy.";

    public SitePolicies Read()
    {
        var usual = new PagePolicies(
            ReadForPages("Csp:Policy", csp.Policy, csp.ReportOnly),
            ReadForPages("Csp:Trial", csp.Trial, isReportOnly: true)
        );
        var named = csp.Named.ToDictionary(
            entry => entry.Key,
            entry => ReadException($"Csp:Named:{entry.Key}", entry.Value, usual),
            StringComparer.OrdinalIgnoreCase
        );
        var policies = new SitePolicies(usual, ReadPaths(usual), named, ReadXml());
        if (csp.Report && policies.Xml is null && policies.Fingerprint(isReported: true) is null)
        {
            Warn("Csp:Report", "There is no policy to report on. Set Csp:Trial or Csp:Policy.");
        }

        return policies;
    }

    private List<PathPolicy> ReadPaths(PagePolicies usual)
    {
        var paths = new List<PathPolicy>();
        foreach (var (path, text) in csp.Paths)
        {
            var key = $"Csp:Paths:{path}";
            var start = path.Trim();
            if (!start.StartsWith('/') || start.AsSpan().ContainsAny("*?#"))
            {
                throw SettingsException.For(
                    key,
                    $"This is not a path. Write one such as '/admin', which covers all below it. {NameThePolicy}"
                );
            }

            if (start.Contains('{'))
            {
                Warn(key, $"A path is matched letter for letter, so a parameter matches nothing. {NameThePolicy}");
            }

            var entry = new PathPolicy(start.TrimEnd('/'), ReadException(key, text, usual));
            if (paths.Exists(other => other.Path == entry.Path))
            {
                throw SettingsException.For(key, "Another key names the same path. Remove one of them.");
            }

            paths.Add(entry);
        }

        return [.. paths.OrderByDescending(entry => entry.Path.Value?.Length)];
    }

    // One that does not build on the base would stay as it is when the trial is enforced, so it has no trial.
    private PagePolicies ReadException(string key, string? written, PagePolicies usual)
    {
        var text = written?.Trim() ?? "";
        if (!text.StartsWith(BasePolicy.Mark, StringComparison.OrdinalIgnoreCase))
        {
            return text.Length == 0 ? PagePolicies.None : new(ReadForPages(key, text, csp.ReportOnly), Trial: null);
        }

        var additions = Normalize(text[BasePolicy.Mark.Length..]);
        if (additions is not ("" or [';' or ',', ..]))
        {
            throw SettingsException.For(key, $"A ';' is missing after {BasePolicy.Mark}.");
        }

        // A misspelt directive is named even if there is no base yet.
        Parse(key, additions, isReportOnly: true)?.Slips.ForEach(slip => Warn(key, slip));
        Policy? Extend(Policy? basis) =>
            basis is null
                ? null
                : ReadForPages(key, BasePolicy.Extend(basis.Text, additions), basis.IsReportOnly, basis);

        return new(Extend(usual.Policy), Extend(usual.Trial));
    }

    private Policy? ReadXml()
    {
        const string Key = "Csp:XmlPolicy";
        var policy = Parse(Key, csp.XmlPolicy, csp.ReportOnly);
        if (policy is null)
        {
            return null;
        }

        if (policy.HasMarks)
        {
            throw SettingsException.For(Key, $"No tag of an XML document is marked. Remove {Mark}.");
        }

        ProblemsOf(policy).ForEach(problem => Warn(Key, problem));
        if (!policy.Styles.AllowsInline)
        {
            Warn(Key, "This refuses an SVG's own styles, which turns it black. Add \"style-src 'unsafe-inline'\".");
        }

        return policy;
    }

    private Policy? ReadForPages(string key, string? written, bool isReportOnly, Policy? basis = null)
    {
        if (Parse(key, written, isReportOnly) is not { } policy)
        {
            return null;
        }

        var blocked = StyleProblem(policy.Styles);
        if (blocked is not null && !isReportOnly)
        {
            // A slip is the likely cause, and then more sources are not the fix.
            var cause = string.Join(' ', policy.Slips);
            throw SettingsException.For(key, cause.Length > 0 ? $"{cause} As it stands: {blocked}" : blocked);
        }

        // What comes from the base has been said of the base.
        foreach (var problem in ProblemsOf(policy).Except(basis is null ? [] : ProblemsOf(basis)))
        {
            Warn(key, problem);
        }

        if (blocked is not null && (basis is null || StyleProblem(basis.Styles) is null))
        {
            Warn(key, $"Enforcing it would stop start-up. {blocked}");
        }

        return policy;
    }

    private List<string> ProblemsOf(Policy policy)
    {
        List<string> problems = [.. policy.Slips.Count > 0 ? policy.Slips : policy.Cancelled];
        if (csp.Report && policy.ReportGroups.Any(group => group != ReportDirectives.Group))
        {
            problems.Add("Browsers that follow its report-to send nothing to Csp:Report. Use report-uri for both.");
        }

        return problems;
    }

    private void Warn(string key, string problem) => warnings.Once($"{SettingsException.Section}:{key}: {problem}");

    /// <summary>Null for no text, which is no policy.</summary>
    private static Policy? Parse(string key, string? written, bool isReportOnly)
    {
        if (string.IsNullOrWhiteSpace(written))
        {
            return null;
        }

        var policy = new Policy(Normalize(written), isReportOnly) { Key = key };
        return SyntaxProblem(policy.Text, policy) is { } problem ? throw SettingsException.For(key, problem) : policy;
    }

    private static string Normalize(string written) =>
        string.Join(' ', written.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
            .Replace($"'{Mark}'", Mark, StringComparison.OrdinalIgnoreCase)
            .Replace(Mark, Mark, StringComparison.OrdinalIgnoreCase);

    private static string? SyntaxProblem(string text, Policy policy)
    {
        if (text.Any(c => c is < ' ' or > '~'))
        {
            return "A header can hold only ASCII. Use straight quotes, and punycode for host names.";
        }

        if (text.Contains(BasePolicy.Mark, StringComparison.OrdinalIgnoreCase))
        {
            return $"{BasePolicy.Mark} can stand only at the start of a policy in Csp:Named or Csp:Paths.";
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
