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
            if (open.Count == 0 && rule.TryPrint(css))
            {
                continue;
            }

            string? selector = null;
            foreach (var declaration in rule.Declarations)
            {
                var conditions = declaration.Conditions;
                var shared = SharedCount(open, conditions);
                var hasSameConditions = shared == open.Count && shared == conditions.Count;
                if (hasSameConditions && selector == declaration.Selector.Text)
                {
                    // Open the last block again.
                    css[css.Length - 1] = ';';
                }
                else
                {
                    css.Append('}', open.Count - shared);
                    css.OpenBlock(declaration, rule.Name, firstCondition: shared);
                }

                var text = print is null ? declaration.PrintPrefixed(declaration.Values) : print(declaration);
                css.Append(text).Append('}');
                open = conditions;
                selector = declaration.Selector.Text;
                if (ClampBox.For(declaration, rule.Name) is { } box)
                {
                    css.Append(box);
                    selector = null;
                }
            }
        }

        return css.Append('}', open.Count);
    }

    private static int SharedCount(IReadOnlyList<Condition> a, IReadOnlyList<Condition> b)
    {
        var most = Math.Min(a.Count, b.Count);
        var shared = 0;
        while (shared < most && a[shared].Text == b[shared].Text)
        {
            shared++;
        }

        return shared;
    }

    private static void OpenBlock(this StringBuilder css, Declaration declaration, string name, int firstCondition)
    {
        for (var i = firstCondition; i < declaration.Conditions.Count; i++)
        {
            css.Append(declaration.Conditions[i].Text).Append('{');
        }

        css.Append(declaration.Selector.Text.Replace(Placeholder.Self, "." + name)).Append('{');
    }
}
