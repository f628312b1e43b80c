using StyleMiddleware.Language.Cascade;

namespace StyleMiddleware.Collecting;

/// <summary>Rules that will be written after CSS that the browser has already, and so win every tie with it.</summary>
internal sealed class AddedRules
{
    private const string All = "all";

    private readonly List<Rule> rules = [];
    private readonly Dictionary<string, List<Declaration>> placesByFamily = [];

    /// <summary>The new rules, and each old one that must be written again so as not to lose a tie to them.</summary>
    /// <param name="ordered">Old and new rules, in the sheet's order.</param>
    /// <param name="isNew">Tells which the browser lacks.</param>
    public static List<Rule> WithFollowers(IEnumerable<Rule> ordered, Func<Rule, bool> isNew)
    {
        var added = new AddedRules();
        foreach (var rule in ordered)
        {
            if (isNew(rule) || rule.Declarations.Any(added.WouldBeat))
            {
                added.Add(rule);
            }
        }

        return added.rules;
    }

    // Two atoms in the same place are never on one element, unless their selector reaches another, or the later has a
    // vendor's value and so left the earlier standing.
    private static bool Tie(Declaration earlier, Declaration later) =>
        earlier.CanTieWith(later) && (later.Selector.Reaches || later.IsPrefixed || !earlier.HasSamePlaceAs(later));

    private bool WouldBeat(Declaration later) =>
        later.Property.IsAll
            ? placesByFamily.Keys.Any(family => WouldBeat(later, family))
            : WouldBeat(later, later.Property.Family) || WouldBeat(later, All);

    private bool WouldBeat(Declaration later, string family) =>
        placesByFamily.TryGetValue(family, out var places) && places.Exists(earlier => Tie(earlier, later));

    private void Add(Rule rule)
    {
        rules.Add(rule);
        foreach (var declaration in rule.Declarations)
        {
            var family = declaration.Property.Family;
            if (!placesByFamily.TryGetValue(family, out var places))
            {
                placesByFamily[family] = [declaration];
            }
            else if (!places.Exists(declaration.HasSamePlaceAs))
            {
                places.Add(declaration);
            }
        }
    }
}
