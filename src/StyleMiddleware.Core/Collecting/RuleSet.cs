using StyleMiddleware.Language.Cascade;

namespace StyleMiddleware.Collecting;

/// <summary>Rules by class name. Two different rules with one name are an error, never a wrong style.</summary>
internal sealed class RuleSet
{
    private readonly Dictionary<string, Rule> byName = [];

    /// <exception cref="InvalidOperationException">Two of the rules have the same name.</exception>
    public RuleSet(IEnumerable<Rule> rules)
    {
        foreach (var rule in rules)
        {
            if (!Contains(rule))
            {
                byName.Add(rule.Name, rule);
            }
        }
    }

    public Rule? Find(string name) => byName.GetValueOrDefault(name);

    public IReadOnlyList<Rule> InSheetOrder => field ??= [.. byName.Values.Order(SheetOrder.Rules)];

    /// <exception cref="InvalidOperationException">Another rule has the same name.</exception>
    public bool Contains(Rule rule)
    {
        if (!byName.TryGetValue(rule.Name, out var known))
        {
            return false;
        }

        if (known != rule && known.Content != rule.Content)
        {
            throw new InvalidOperationException(
                $"Two styles have the class name '{rule.Name}': '{FirstLine(known)}' and '{FirstLine(rule)}'. "
                    + "Write one of the values another way."
            );
        }

        return true;
    }

    private static string FirstLine(Rule rule) => RuleText.Lines(rule.Declarations[0]).First();
}
