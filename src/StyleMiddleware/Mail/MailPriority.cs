using StyleMiddleware.Language.Cascade;
using StyleMiddleware.Language.Selectors;

namespace StyleMiddleware.Mail;

/// <summary>
/// An inliner moves plain rules into <c>style</c> attributes, which beat every rule that stays behind. So what would
/// have beaten a plain rule is made important.
/// </summary>
internal static class MailPriority
{
    public static IEnumerable<Rule> Raise(IReadOnlyList<Rule> rules)
    {
        // What the author made important must go on winning.
        var authors = rules.SelectMany(rule => rule.Declarations).Where(declaration => declaration.Important).ToList();
        foreach (var rule in rules)
        {
            // In a fused class, what follows a raised declaration has to keep its place after it.
            var first = rule.Declarations.TakeWhile(declaration => !BeatsPlain(declaration)).Count();
            var declarations = rule.Declarations.Select(
                (declaration, index) =>
                    index < first || authors.Exists(other => other.Property.Overlaps(declaration.Property))
                        ? declaration
                        : declaration with
                        {
                            Important = true,
                        }
            );
            yield return new Rule([.. declarations], rule.Name);
        }
    }

    private static bool BeatsPlain(Declaration declaration) =>
        declaration is { Layer: "", Selector.PseudoElement: "" }
        && (
            declaration.Selector.Specificity > Selector.Class
            || (declaration.Conditions.Count > 0 && declaration.Selector == Selector.Self)
        );
}
