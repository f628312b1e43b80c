using System.Text;
using StyleMiddleware.Language;
using StyleMiddleware.Language.Chains;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Themes;

/// <summary>Prints themes as rules that set custom properties.</summary>
internal static class ThemeCss
{
    private const string NoThemeChosen = ":root:where(:not([data-theme]))";

    /// <summary>
    /// The rules for the named tokens. One that a single axis decides is declared where that axis is chosen. The others
    /// are worked out again wherever anything is, so the rules grow with the sum of the choices.
    /// </summary>
    public static string Print(this ThemeSet set, IReadOnlyCollection<string> names)
    {
        var byAxis = names.ToLookup(name =>
            set.Graph.AxesOf(name) switch
            {
                [] => set.ThemeAxis,
                [var only] => only,
                _ => null,
            }
        );

        var values = new MixedValues(set.Graph);
        var isSetOnRoot = byAxis[null].ToLookup(name => set.Graph[name].With(set.ThemeAxis, 0) is not null);
        var mixed =
            MixedRule(set, ":root", isSetOnRoot[true], values)
            + MixedRule(set, ":where(:root)", isSetOnRoot[false], values);
        var plain = set.Axes.Select(axis =>
            AxisRules(axis, [.. NameOf(axis), .. Tokens(set, axis, byAxis[axis]), .. Switches(axis, values)])
        );
        return string.Concat(plain) + mixed;
    }

    /// <summary>The rules for tokens that differ from the sheet's, to stand after it.</summary>
    public static string PrintChanges(this ThemeSet set, IReadOnlyCollection<string> changed)
    {
        if (!set.HasOtherAxes)
        {
            return AxisRules(set.ThemeAxis, [.. Tokens(set, set.ThemeAxis, changed)]);
        }

        // These and their readers may now depend on other axes than the sheet's rules for them allow for.
        var values = new MixedValues(set.Graph);
        var mixed = MixedRule(set, ":root", set.Graph.WithReaders(changed).Order(StringComparer.Ordinal), values);
        return string.Concat(set.Axes.Select(axis => AxisRules(axis, [.. Switches(axis, values)]))) + mixed;
    }

    public static string Property(string token) =>
        token == TokenName.ColorScheme ? token : "--" + CssEscape.InName(token);

    // InTheme asks for this.
    private static Column[] NameOf(Axis axis) =>
        axis.Choices.Count == 1
            ? []
            :
            [
                new(
                    ThemeCondition.NameTokenOf(axis.Name),
                    [.. axis.Choices.Select(choice => ThemeCondition.ValueOf(choice.Name))]
                ),
            ];

    private static IEnumerable<Column> Tokens(ThemeSet set, Axis axis, IEnumerable<string> names) =>
        names.Select(name => new Column(
            name,
            [.. axis.Choices.Select((_, i) => set.Graph[name].With(axis, i)?.Value)]
        ));

    private static IEnumerable<Column> Switches(Axis axis, MixedValues values) =>
        from each in values.Switches
        where each.Value.Axis == axis
        select new Column(
            each.Key,
            [.. axis.Choices.Select((_, i) => each.Value.Choices.Contains(i) ? "initial" : " ")]
        );

    private static string MixedRule(ThemeSet set, string root, IEnumerable<string> names, MixedValues values)
    {
        var choosers = set.Axes.SelectMany(axis => axis.Choices).Select(choice => choice.Selector);
        List<string> declarations = [.. names.Select(name => $"{Property(name)}:{values.Of(name)}")];
        declarations.AddRange(values.Copies.Select(copy => $"--{copy.Key}:{copy.Value}"));
        values.Copies.Clear();
        return Rule(string.Join(',', choosers.Prepend(root)), declarations);
    }

    // One rule gives the defaults to every element that chooses on the axis, and each choice's changes follow. So a
    // choice looks the same inside any other, and a token derived from others is computed again from the nearest.
    private static string AxisRules(Axis axis, List<Column> all)
    {
        var columns = all.DistinctBy(column => column.Name).ToList();
        var others = string.Concat(axis.Choices.Skip(1).Select(choice => choice.Selector + ","));
        var inDefault = columns.ToLookup(column => column.Values[0] is not null);

        // What only other choices set is reset by name, but not on :root, where global CSS may give it a value.
        var css = new StringBuilder();
        css.Append(Rule($"{others}:root,{axis.Default.Selector}", inDefault[true], choice: 0));
        css.Append(Rule(others + axis.Default.Selector, inDefault[false], choice: 0));
        foreach (var (index, choice) in axis.Choices.Index().Skip(1))
        {
            css.Append(Rule(choice.Selector, columns.Where(column => column.IsChangedBy(index)), index));
        }

        // Several queries can match at once, so each theme also undoes what those before it change.
        var differing = inDefault[false].ToHashSet();
        foreach (var (index, theme) in axis.Choices.Index().Where(choice => choice.Item.Media is not null))
        {
            differing.UnionWith(columns.Where(column => column.IsChangedBy(index)));
            if (differing.Count > 0)
            {
                var rule = Rule(NoThemeChosen, columns.Where(differing.Contains), index);
                css.Append(theme.Media).Append('{').Append(rule).Append('}');
            }
        }

        return css.ToString();
    }

    private static string Rule(string selector, IEnumerable<Column> columns, int choice) =>
        Rule(selector, columns.Select(column => $"{Property(column.Name)}:{column.Values[choice] ?? "initial"}"));

    private static string Rule(string selector, IEnumerable<string> declarations)
    {
        var body = string.Join(';', declarations);
        return body.Length == 0 ? "" : $"{selector}{{{body}}}";
    }

    /// <summary>A custom property, with its value under each choice of an axis.</summary>
    private sealed record Column(string Name, string?[] Values)
    {
        public bool IsChangedBy(int choice) => Values[choice] != Values[0];
    }
}
