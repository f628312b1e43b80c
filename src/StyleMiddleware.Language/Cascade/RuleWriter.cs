using System.Text;

namespace StyleMiddleware.Language.Cascade;

/// <summary>Prints rules in the order given, sharing at-rules and selectors between neighbours.</summary>
internal static class RuleWriter
{
    /// <param name="css">Where to print.</param>
    /// <param name="rules">The rules, already in order.</param>
    /// <param name="print">Gives the text of a declaration; by default its own.</param>
    public static StringBuilder AppendRules(
        this StringBuilder css,
        IEnumerable<Rule> rules,
        Func<Declaration, string>? print = null
    )
    {
        IReadOnlyList<Condition> open = [];
        foreach (var rule in rules)
        {
            string? selector = null;
            foreach (var declaration in rule.Declarations)
            {
                var conditions = declaration.Conditions;
                var shared = 0;
                while (shared < open.Count && shared < conditions.Count && open[shared].Text == conditions[shared].Text)
                {
                    shared++;
                }

                if (shared == open.Count && shared == conditions.Count && selector == declaration.Selector.Text)
                {
                    css[css.Length - 1] = ';';
                }
                else
                {
                    css.Append('}', open.Count - shared);
                    for (var i = shared; i < conditions.Count; i++)
                    {
                        css.Append(conditions[i].Text).Append('{');
                    }

                    css.Append(declaration.Selector.Text.Replace(Placeholder.Self, "." + rule.Name)).Append('{');
                }

                css.Append(print is null ? declaration.Print(declaration.Values) : print(declaration)).Append('}');
                (open, selector) = (conditions, declaration.Selector.Text);
            }
        }

        return css.Append('}', open.Count);
    }
}
