using System.Text;
using StyleMiddleware.Collecting;
using StyleMiddleware.Language.Cascade;

namespace StyleMiddleware.Components;

/// <summary>
/// Knows which rules an outlet has sent, and prints those that the browser lacks in the pieces of outlet.js.
/// </summary>
internal sealed class OutletRules
{
    private const int MostRemembered = 500;
    private const int MostText = 75_000;

    private readonly HashSet<string> sent = [];
    private readonly Dictionary<string, Rule> ordered = [];
    private int sentText;

    /// <summary>
    /// Empty if the browser has it all. The browser keeps each piece until a last one, which is null, says that all
    /// before this batch are forgotten here.
    /// </summary>
    public List<string?> Pieces(List<RequiredCss> used)
    {
        var forgets = sent.Count > MostRemembered || sentText > MostText;
        if (forgets)
        {
            Forget();
        }

        var rules = used.SelectMany(required => required.Rules).Where(rule => sent.Add(rule.Name)).ToList();
        var definitions = used.SelectMany(required => required.Static.Definitions).Where(named => sent.Add(named.Name));
        var plan = RulePlan.For(rules, ordered.Values, LoadedRules.Current.Rules, Audience.TakesCopies);
        plan.Ordered.ForEach(rule => ordered[rule.Name] = rule);
        List<string?> pieces =
        [
            string.Concat(definitions.Select(named => named.Css)) + Print(plan.Copies),
            Print(plan.Ordered),
            .. plan.Free.Select(rule => Print([rule])),
        ];
        var length = pieces.Sum(css => css?.Length ?? 0);
        sentText += length;
        return forgets ? [.. pieces, null]
            : length > 0 ? pieces
            : [];
    }

    private static string Print(IEnumerable<Rule> rules) => new StringBuilder().AppendRules(rules).ToString();

    // Static rules are few, and may still be on the page, where a later one must not beat them.
    private void Forget()
    {
        foreach (var rule in ordered.Values.Where(rule => rule.IsDynamic))
        {
            ordered.Remove(rule.Name);
        }

        sent.Clear();
        sentText = 0;
    }
}
