namespace StyleMiddleware.Security;

/// <summary>Works out a policy that starts with <c>{base}</c>.</summary>
internal static class BasePolicy
{
    public const string Mark = "{base}";

    private const string None = "'none'";

    /// <param name="basis">The site's policy, or its trial.</param>
    /// <param name="additions">What follows the mark. After a comma come policies that stand by themselves.</param>
    public static string Extend(string basis, string additions)
    {
        var parts = additions.Split(',');
        var added = Directive.ReadAll(parts[0]);
        var extended = basis.Split(',').Select(policy => Extend(Directive.ReadAll(policy), added));
        return string.Join(", ", extended.Concat(parts[1..].Select(policy => policy.Trim())));
    }

    private static string Extend(List<Directive> basis, List<Directive> additions)
    {
        var policy = basis.ToList();
        foreach (var (name, sources) in additions)
        {
            var index = policy.FindIndex(directive => directive.Name == name);
            var start = index < 0 ? Directives.Governing(basis, name) : policy[index];

            // The base allows every source here, and a list would take the others away.
            if (start is null && Directives.IsFetch(name) && !sources.All(IsNone))
            {
                continue;
            }

            var kept = (start?.Sources ?? []).Where(source => sources.Length == 0 || !IsNone(source));
            var joined = new Directive(name, [.. kept.Union(sources)]);
            if (index < 0)
            {
                policy.Add(joined);
            }
            else
            {
                policy[index] = joined;
            }
        }

        return string.Join("; ", policy.Select(each => string.Join(' ', each.Sources.Prepend(each.Name))));
    }

    private static bool IsNone(string source) => source.Equals(None, StringComparison.OrdinalIgnoreCase);
}
