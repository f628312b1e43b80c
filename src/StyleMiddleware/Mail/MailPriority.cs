using StyleMiddleware.Language.Cascade;
using StyleMiddleware.Language.Selectors;

namespace StyleMiddleware.Mail;

/// <summary>
/// An inliner moves plain rules into <c>style</c> attributes, which beat every rule that stays behind. So what would
/// have beaten a plain rule is made important.
/// </summary>
internal static class MailPriority
{
    private const int MostRepeats = 8;

    public static IEnumerable<Rule> Raise(IReadOnlyList<Rule> rules)
    {
        var authors = rules.SelectMany(rule => rule.Declarations).Where(declaration => declaration.Important).ToList();
        IEnumerable<Declaration> RivalsOf(Declaration own) =>
            authors.Where(other => other.Property.Overlaps(own.Property));

        // In a fused class, what follows a raised declaration has to keep its place after it.
        IEnumerable<Declaration> ToRaise(Rule rule) =>
            rule
                .Declarations.SkipWhile(own => !BeatsPlain(own))
                .Where(own => !own.Important && RivalsOf(own).All(rival => CanOutweigh(rival, own)));

        Rule Raised(Rule rule)
        {
            var chosen = ToRaise(rule).ToHashSet(ReferenceEqualityComparer.Instance);
            return new(
                [.. rule.Declarations.Select(own => chosen.Contains(own) ? own with { Important = true } : own)],
                rule.Name
            );
        }

        var contested = rules.SelectMany(ToRaise).Where(own => RivalsOf(own).Any()).ToList();
        return rules.Select(Raised).Concat(contested.Count == 0 ? [] : Heavier(rules, contested.Max(RepeatsAbove)));
    }

    // What the author made important must go on winning. It all gains the same weight, and so keeps its own order.
    private static IEnumerable<Rule> Heavier(IEnumerable<Rule> rules, int repeats) =>
        from rule in rules
        let important = rule.Declarations.Where(declaration => declaration.Important).ToList()
        where important.Count > 0
        select new Rule(important, string.Join('.', Enumerable.Repeat(rule.Name, repeats)));

    private static int RepeatsAbove(Declaration own) => (int)(own.Selector.Specificity / Selector.Class) + 1;

    // Repeating a class does not outweigh an id, and adds nothing inside :where().
    private static bool CanOutweigh(Declaration authors, Declaration raised) =>
        raised.Selector.Specificity < MostRepeats * Selector.Class
        && !authors.Selector.Text.Contains(":where(", StringComparison.Ordinal);

    private static bool BeatsPlain(Declaration declaration) =>
        declaration is { Layer: "", Selector.PseudoElement: "" }
        && (
            declaration.Selector.Specificity > Selector.Class
            || (declaration.Conditions.Count > 0 && declaration.Selector == Selector.Self)
        );
}
