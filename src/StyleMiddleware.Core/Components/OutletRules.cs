using System.Text;
using StyleMiddleware.Collecting;
using StyleMiddleware.Language.Cascade;

namespace StyleMiddleware.Components;

/// <summary>
/// Knows which rules an outlet has sent, and prints those that the browser lacks in the pieces of outlet.js.
/// </summary>
internal sealed class OutletRules
{
    // Well within what rules.js keeps, so the browser still has whatever is remembered here.
    private const int MostDynamic = 500;
    private const int MostDynamicText = 75_000;

    private readonly HashSet<string> sentStatic = [];
    private readonly HashSet<string> sentDynamic = [];
    private readonly List<Rule> ordered = [];
    private int dynamicText;

    /// <summary>Empty if the browser has it all.</summary>
    public List<string> Pieces(List<RequiredCss> requirements)
    {
        if (sentDynamic.Count > MostDynamic || dynamicText > MostDynamicText)
        {
            ForgetDynamic();
        }

        var rules = requirements.SelectMany(required => required.Rules).Where(IsNew).ToList();
        var definitions = requirements
            .SelectMany(required => required.Static.Definitions)
            .Where(definition => sentStatic.Add(definition.Name));
        var definitionText = string.Concat(definitions.Select(definition => definition.Css));
        if (rules.Count == 0 && definitionText.Length == 0)
        {
            return [];
        }

        var loaded = LoadedRules.Current;
        var inSheet = rules.ToLookup(loaded.Contains);
        var isFree = inSheet[false].ToLookup(rule => rule.IsFree());
        ordered.AddRange(isFree[false]);

        // The sheet may not have loaded yet, so its rules are copied.
        return
        [
            definitionText + WithFollowers([.. inSheet[true]], loaded.InOrder),
            WithFollowers([.. isFree[false]], loaded.InOrder.Concat(ordered).Order(SheetOrder.Rules)),
            .. isFree[true].Select(rule => Print([rule])),
        ];
    }

    public static string Print(IEnumerable<Rule> rules) => new StringBuilder().AppendRules(rules).ToString();

    private static string WithFollowers(List<Rule> added, IEnumerable<Rule> all)
    {
        var names = added.Select(rule => rule.Name).ToHashSet();
        return names.Count == 0 ? "" : Print(AddedRules.WithFollowers(all, rule => names.Contains(rule.Name)));
    }

    private bool IsNew(Rule rule)
    {
        if (!rule.IsDynamic)
        {
            return sentStatic.Add(rule.Name);
        }

        var isNew = sentDynamic.Add(rule.Name);
        dynamicText += isNew ? rule.Content.Length : 0;
        return isNew;
    }

    private void ForgetDynamic()
    {
        sentDynamic.Clear();
        ordered.RemoveAll(rule => rule.IsDynamic);
        dynamicText = 0;
    }
}
