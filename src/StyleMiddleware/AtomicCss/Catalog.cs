using StyleMiddleware.Collecting;
using StyleMiddleware.CompilerServices;
using StyleMiddleware.Language.Cascade;
using StyleMiddleware.Language.Compiling;
using StyleMiddleware.Language.Tables;

namespace StyleMiddleware.AtomicCss;

/// <summary>The styles of an app and its libraries, each rule once, in the sheet's order and minified.</summary>
internal sealed class Catalog
{
    private readonly HashSet<string> definitionNames;
    private readonly Dictionary<string, string> minified;

    public Catalog(IReadOnlyList<CompiledStyles> assemblies)
    {
        Assemblies = assemblies;
        RulesByName = new RuleSet(assemblies.SelectMany(styles => LoadedRules.RulesOf(styles.Table)));

        var members = assemblies.SelectMany(styles => styles.Table.Members).ToList();
        var written = members.SelectMany(member => member.Parts).SelectMany(part => part.Declarations);
        Layers = [.. written.Select(declaration => declaration.Layer).Where(layer => layer.Length > 0).Distinct()];

        // Those of the scales belong to no member.
        var declared = members.Select(member => member.Definition).OfType<Definition>();
        Definitions = Definition.Distinct(declared.Concat(written.SelectMany(declaration => declaration.Needs)));
        definitionNames = [.. Definitions.Select(definition => definition.Name)];

        var minifier = new Minifier();
        Globals = [.. assemblies.SelectMany(styles => styles.Table.Globals).Select(rule => Minify(rule, minifier))];
        minified = Rules
            .SelectMany(rule => rule.Declarations)
            .Where(declaration => !declaration.Property.IsCustom)
            .SelectMany(declaration => declaration.Values)
            .Distinct()
            .ToDictionary(value => value, minifier.Value);
    }

    /// <summary>Libraries before what uses them.</summary>
    public IReadOnlyList<CompiledStyles> Assemblies { get; }

    public RuleSet RulesByName { get; }

    public IReadOnlyList<Rule> Rules => RulesByName.InSheetOrder;

    /// <summary>The layers that styles name, in the order in which they were first written.</summary>
    public IReadOnlyList<string> Layers { get; }

    public IReadOnlyList<Definition> Definitions { get; }

    public IReadOnlyList<GlobalRule> Globals { get; }

    public CustomMedia CreateCustomMedia() => new(Assemblies.SelectMany(styles => styles.Table.CustomMedia));

    /// <exception cref="InvalidOperationException">Another rule has the same name.</exception>
    public bool Contains(Rule rule) => RulesByName.Contains(rule);

    public bool Contains(Definition definition) => definitionNames.Contains(definition.Name);

    public string Print(Declaration declaration) => declaration.PrintPrefixed(ValuesOf(declaration));

    /// <summary>Its values, minified where that is known.</summary>
    public IReadOnlyList<string> ValuesOf(Declaration declaration) =>
        declaration.Property.IsCustom || declaration.IsDynamic
            ? declaration.Values
            : [.. declaration.Values.Select(value => minified.GetValueOrDefault(value, value))];

    private static GlobalRule Minify(GlobalRule rule, Minifier minifier) =>
        rule.Kind == GlobalKind.Import ? rule : rule with { Css = minifier.Rules(rule.Css) };
}
