using System.Reflection;
using System.Runtime.Loader;
using StyleMiddleware.CompilerServices;
using StyleMiddleware.Language.Cascade;
using StyleMiddleware.Language.Compiling;
using StyleMiddleware.Language.Tables;

namespace StyleMiddleware.Sheets;

/// <summary>The styles of an app and its libraries, each rule once, in the sheet's order and minified.</summary>
internal sealed class Catalog
{
    private readonly Dictionary<string, Rule> byName = [];
    private readonly Dictionary<string, string> minified = [];

    public Catalog(IEnumerable<Assembly> roots)
    {
        Assemblies = WithLibraries(roots);
        var tables = Assemblies.Select(styles => styles.Table).ToList();
        var written = Assemblies
            .SelectMany(styles => styles.Rules)
            .Where(rule => !Contains(rule) && byName.TryAdd(rule.Name, rule))
            .ToList();
        Rules = [.. written.Order(SheetOrder.Rules)];

        var minifier = new Minifier();
        var members = tables.SelectMany(table => table.Members).ToList();
        Layers =
        [
            .. members
                .SelectMany(member => member.Parts)
                .SelectMany(part => part.Declarations)
                .Select(declaration => declaration.Layer)
                .Where(layer => layer.Length > 0)
                .Distinct(),
        ];
        Definitions =
        [
            .. members
                .Select(member => member.Definition)
                .OfType<Definition>()
                .DistinctBy(definition => definition.Name),
        ];
        Globals =
        [
            .. tables
                .SelectMany(table => table.Globals)
                .Select(rule => rule.Kind == GlobalKind.Import ? rule : rule with { Css = minifier.Rules(rule.Css) }),
        ];
        foreach (
            var value in written
                .SelectMany(rule => rule.Declarations)
                .Where(declaration => !declaration.Property.IsCustom)
                .SelectMany(declaration => declaration.Values)
                .Distinct()
        )
        {
            minified[value] = minifier.Value(value);
        }
    }

    /// <summary>Libraries before what uses them.</summary>
    public IReadOnlyList<CompiledStyles> Assemblies { get; }

    public IReadOnlyList<Rule> Rules { get; }

    /// <summary>The layers that styles name, in the order in which they were first written.</summary>
    public IReadOnlyList<string> Layers { get; }

    public IReadOnlyList<Definition> Definitions { get; }

    public IReadOnlyList<GlobalRule> Globals { get; }

    public CustomMedia CreateCustomMedia()
    {
        var media = new CustomMedia();
        foreach (var (name, query) in Assemblies.SelectMany(styles => styles.Table.CustomMedia))
        {
            media.Define(name, query);
        }

        return media;
    }

    /// <exception cref="InvalidOperationException">Another rule has the same name.</exception>
    public bool Contains(Rule rule) => byName.TryGetValue(rule.Name, out var known) && RequireSame(known, rule);

    public static bool RequireSame(Rule known, Rule rule) =>
        known == rule || known.Content == rule.Content
            ? true
            : throw new InvalidOperationException(
                $"Two styles have the class name '{rule.Name}': '{StyleText.Lines(known.Declarations[0]).First()}' and '{StyleText.Lines(rule.Declarations[0]).First()}'. Write one of the values another way."
            );

    public string Print(Declaration declaration) =>
        declaration.Print(
            declaration.Property.IsCustom || declaration.IsDynamic
                ? declaration.Values
                : [.. declaration.Values.Select(value => minified.GetValueOrDefault(value, value))]
        );

    private static List<CompiledStyles> WithLibraries(IEnumerable<Assembly> roots)
    {
        var found = new List<CompiledStyles>();
        foreach (var root in roots.Select(CompiledStyles.Of).OfType<CompiledStyles>())
        {
            var context = AssemblyLoadContext.GetLoadContext(root.Assembly) ?? AssemblyLoadContext.Default;
            found.AddRange(
                root.Table.Libraries.Select(name =>
                        CompiledStyles.Of(context.LoadFromAssemblyName(new AssemblyName { Name = name }))
                    )
                    .OfType<CompiledStyles>()
            );
            found.Add(root);
        }

        return [.. found.Distinct()];
    }
}
