using System.Text;
using StyleMiddleware.Collecting;
using StyleMiddleware.Language;
using StyleMiddleware.Language.Cascade;
using StyleMiddleware.Language.Tables;

namespace StyleMiddleware.Components;

/// <summary>All of an app's CSS so far, for a page that no server of ours made and so has no sheet or script.</summary>
internal sealed class WholeStyle
{
    private readonly UsedStyles used = new();

    public void Add(List<RequiredCss> requirements) => requirements.ForEach(used.Add);

    public string Print()
    {
        // A library lists all of its own libraries, so fewer means earlier.
        var tables = LoadedRules.Current.Tables.OrderBy(table => table.Libraries.Count);
        var globals = tables
            .SelectMany(table => table.Globals)
            .WithLeadingLayersFirst()
            .OrderBy(rule => rule.Kind > GlobalKind.Import)
            .ToList();
        var definitions = Definition.Distinct(used.Definitions.Concat(globals.SelectMany(rule => rule.Needs)));

        // Such a page has a <base>, so a relative URL starts at the app's root.
        return new StringBuilder()
            .AppendJoin("", globals.Select(rule => rule.Css))
            .AppendJoin("", definitions.Select(definition => definition.Css))
            .AppendRules(new RuleSet(used.Rules).InSheetOrder)
            .Replace(Placeholder.Root, "./")
            .ToString();
    }
}
