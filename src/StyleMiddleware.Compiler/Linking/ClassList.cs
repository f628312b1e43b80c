using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Language;
using StyleMiddleware.Language.Cascade;
using StyleMiddleware.Language.Tables;

namespace StyleMiddleware.Compiler.Linking;

/// <summary>The classes that the sheet will have. Two different rules with one name are an error, never a wrong style.</summary>
internal sealed class ClassList
{
    private readonly Dictionary<string, Rule> byName = [];
    private readonly List<Finding> findings;

    public ClassList(IEnumerable<StyleTable> libraries, List<Finding> findings)
    {
        this.findings = findings;
        Add(
            libraries.SelectMany(table =>
                table.Members.SelectMany(member => member.StaticRules).Concat(table.Composed)
            ),
            null
        );
    }

    /// <summary>Gives those of the rules that are new.</summary>
    public List<Rule> Add(IEnumerable<Rule> rules, FileSpan? place)
    {
        static string Show(Rule rule) => rule.Content.Replace(Placeholder.Self, "&").Replace(Placeholder.Root, "~/");

        var added = new List<Rule>();
        foreach (var rule in rules)
        {
            if (!byName.TryGetValue(rule.Name, out var known))
            {
                added.Add(byName[rule.Name] = rule);
            }
            else if (known != rule && known.Content != rule.Content)
            {
                findings.Add(
                    new Finding(
                        Diagnostics.CannotBuild,
                        place,
                        $"'{Show(rule)}' and '{Show(known)}' hash to the same class name, '{rule.Name}'. Write one of the values another way, such as 1.0px for 1px."
                    )
                );
            }
        }

        return added;
    }
}
