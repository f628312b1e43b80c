using StyleMiddleware.Collecting;
using StyleMiddleware.Language;
using StyleMiddleware.Language.Cascade;

namespace StyleMiddleware.StyleSets;

/// <summary>
/// A style that lacks only one number. What overrides or competes with what is the same for every number, so it is
/// composed once, with its holes, and a number has only to be put into the names.
/// </summary>
internal sealed class NumberTemplate
{
    private readonly RuleTemplate[] rules;
    private readonly RequiredCss open;

    // The class list, cut where the number goes.
    private readonly string[] classes;

    /// <param name="blank">
    /// A style that <see cref="Fits"/>, or a composition of one with styles that have no holes.
    /// </param>
    public NumberTemplate(StyleSet blank)
    {
        const char Cut = '\0';

        Blank = blank;
        var templates = blank.RequiredCss.Dynamic.ToDictionary(rule => rule, rule => new RuleTemplate(rule));
        rules = [.. templates.Values];
        open = new RequiredCss(blank.RequiredCss.Static, [], []) { Templates = rules };

        var names = blank.Rules.Select(rule => rule.IsDynamic ? templates[rule].Stem + Cut : rule.Name);
        classes = string.Join(' ', blank.Style.Markers.Concat(names)).Split(Cut);
    }

    /// <summary>The style with its holes. It is only ever composed, never shown.</summary>
    public StyleSet Blank { get; }

    /// <summary>Whether the style of a method with one parameter can be a template.</summary>
    public static bool Fits(Style style) =>
        style.Declarations.Where(declaration => declaration.IsDynamic).All(HasHolesInValuesOnly);

    public Style StyleFor(string number) =>
        Blank.Style with
        {
            Declarations = [.. Blank.Style.Declarations.Select(declaration => declaration.WithNumber(number))],
        };

    public string ClassesFor(string number) =>
        classes is [var before, var after]
            ? before + Numeral.InName(number) + after
            : string.Join(Numeral.InName(number), classes);

    public RequiredCss UsageFor(string number, bool recurs)
    {
        var dynamic = new Rule[rules.Length];
        for (var i = 0; i < dynamic.Length; i++)
        {
            dynamic[i] = new Rule(rules[i], number) { Printed = recurs ? rules[i].Print(number) : null };
        }

        return new RequiredCss(open.Static, dynamic, Blank.Warnings) { Open = open };
    }

    // Whether one condition implies another depends on the numbers in them.
    private static bool HasHolesInValuesOnly(Declaration declaration) =>
        declaration.Values.Any(Placeholder.HasHoles) && !Placeholder.HasHoles(declaration.Openings);
}
