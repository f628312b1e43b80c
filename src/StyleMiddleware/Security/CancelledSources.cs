namespace StyleMiddleware.Security;

/// <summary>Finds what a policy lists, and a browser ignores because of something else in that policy.</summary>
internal static class CancelledSources
{
    private const string UnsafeInline = "'unsafe-inline'";
    private const string StrictDynamic = "'strict-dynamic'";

    /// <summary>A sentence for each, with the fix.</summary>
    public static IEnumerable<string> In(List<Directive> policy) =>
        policy.SelectMany(directive =>
            ReferenceEquals(directive, policy.Find(other => other.Name == directive.Name))
                ? In(directive)
                : [$"A second {directive.Name} has no effect, since the first counts. Join their sources."]
        );

    private static IEnumerable<string> In(Directive directive)
    {
        var (name, sources) = directive;
        bool Has(string keyword) => sources.Contains(keyword, StringComparer.OrdinalIgnoreCase);

        var isForScripts = name is "script-src" or "script-src-elem" or "script-src-attr";
        var isForStyles = name is "style-src" or "style-src-elem" or "style-src-attr";
        var canceller = Array.Find(sources, source => source == Policy.Mark || SourceList.NonceOrHash().IsMatch(source))
            ?? (isForScripts && Has(StrictDynamic) ? StrictDynamic : null);
        if (Has(UnsafeInline) && canceller is not null && (isForScripts || isForStyles || name == "default-src"))
        {
            var narrower = name is "style-src" or "default-src"
                ? $" To allow only style attributes, add \"style-src-attr {UnsafeInline}\"."
                : "";
            yield return $"{UnsafeInline} in {name} has no effect beside {canceller}. Remove one of the two.{narrower}";
        }

        var urls = sources.Where(IsUrlSource).ToList();
        if (isForScripts && Has(StrictDynamic) && urls.Count > 0)
        {
            yield return $"{string.Join(' ', urls)} in {name} has no effect beside {StrictDynamic}. "
                + "Remove it, and mark each script's tag with csp-nonce.";
        }

        if (Has("'none'") && sources.Any(IsAllowance))
        {
            yield return $"'none' in {name} has no effect beside other sources. Remove it, or the others.";
        }
    }

    private static bool IsUrlSource(string source) =>
        source.Equals("'self'", StringComparison.OrdinalIgnoreCase) || source[0] is not ('\'' or '{');

    private static bool IsAllowance(string source) => source.ToLowerInvariant() is not ("'none'" or "'report-sample'");
}
