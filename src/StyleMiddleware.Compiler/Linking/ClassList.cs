using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Language;
using StyleMiddleware.Language.Cascade;
using StyleMiddleware.Language.Tables;

namespace StyleMiddleware.Compiler.Linking;

/// <summary>The classes that the sheet will have. Two rules with one name are an error, never a wrong style.</summary>
internal sealed class ClassList
{
    private readonly Dictionary<string, Rule> byName = [];
    private readonly ErrorLog errors;

    public ClassList(IEnumerable<StyleTable> libraries, ErrorLog errors)
    {
        this.errors = errors;
        foreach (var table in libraries)
        {
            Add(table.Members.SelectMany(member => member.StaticRules), place: null);
            Add(table.Composed, place: null);
        }
    }

    /// <summary>Gives those of the rules that are new.</summary>
    public List<Rule> Add(IEnumerable<Rule> rules, FileSpan? place)
    {
        var added = new List<Rule>();
        foreach (var rule in rules)
        {
            if (!byName.TryGetValue(rule.Name, out var known))
            {
                byName.Add(rule.Name, rule);
                added.Add(rule);
            }
            else if (known != rule && known.Content != rule.Content)
            {
                errors.Add(new Finding(Diagnostics.CannotBuild, place, ExplainClash(rule, known)));
            }
        }

        return added;
    }

    private static string ExplainClash(Rule rule, Rule known) =>
        $"'{Show(rule)}' and '{Show(known)}' hash to the same class name, '{rule.Name}'. "
        + "Write one of the values another way, such as 1.0px for 1px.";

    private static string Show(Rule rule) =>
        rule.Content.Replace(Placeholder.Self, "&").Replace(Placeholder.Root, "~/");
}
