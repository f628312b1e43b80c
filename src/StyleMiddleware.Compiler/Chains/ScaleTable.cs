using StyleMiddleware.Language;
using StyleMiddleware.Language.Cascade;
using StyleMiddleware.Language.Tables;

namespace StyleMiddleware.Compiler.Chains;

/// <summary>What is in <c>StyleMiddleware.Scales</c>. It comes from scales.tsv, as Core's members do.</summary>
internal static class ScaleTable
{
    public const string Namespace = "StyleMiddleware.Scales";

    private static readonly ILookup<string, string[]> Rows = EmbeddedTable
        .Read(typeof(ScaleTable), "scales.tsv")
        .ToLookup(row => row[0]);

    private static readonly ILookup<string, ScaleStep> Steps = Rows["step"]
        .Select(ReadStep)
        .ToLookup(step => step.Name);
    private static readonly HashSet<string> FirstNames = [.. Steps.Select(steps => steps.Key.Split('.')[0])];
    private static readonly Dictionary<string, string> Constants = Rows["constant"]
        .ToDictionary(row => row[1], row => row[4]);
    private static readonly Dictionary<string, Member> Definitions = Rows["definition"]
        .ToDictionary(row => DefinitionName(row[1]), ReadDefinition);

    /// <summary>Whether a name can follow a chain: <c>Ring</c>, or <c>Text</c>.</summary>
    public static bool Has(string name) => FirstNames.Contains(name);

    /// <summary>The step of two names, such as <c>Text.Sm</c>.</summary>
    public static ScaleStep? FindEntry(string group, string entry) => Steps[$"{group}.{entry}"].FirstOrDefault();

    public static ScaleStep? FindStep(string name, int arguments) =>
        Steps[name].FirstOrDefault(step => step.Parameters.Count == arguments);

    /// <summary>The text of <c>Palette.Blue._600</c> and its like, with or without the namespace.</summary>
    public static string? FindConstant(string name) =>
        Constants.TryGetValue(name.Replace(Namespace + ".", ""), out var text) ? text : null;

    /// <summary>No member of a project can have such a name.</summary>
    public static string DefinitionName(string name) => $"<{name}>";

    public static Member? FindDefinition(string name) => Definitions.TryGetValue(name, out var member) ? member : null;

    private static ScaleStep ReadStep(string[] row)
    {
        var call = row[1].TrimEnd(')').Split('(', ',');
        string[] List(int column) =>
            row.ElementAtOrDefault(column)?.Split(["; "], StringSplitOptions.RemoveEmptyEntries) ?? [];
        var declarations = List(4).Select(css => css.Split([": "], 2, StringSplitOptions.None));
        return new ScaleStep(call[0], [.. call.Skip(1)], List(3), [.. declarations.Select(css => (css[0], css[1]))]);
    }

    private static Member ReadDefinition(string[] row) =>
        new(row[1], MemberKind.Name, IsShared: false, [], new Definition(row[3], row[4], []), [], MemberSource.None);
}

/// <param name="Name">Such as <c>Ring</c> or <c>Text.Sm</c>.</param>
/// <param name="Parameters">Their names.</param>
/// <param name="Heads">What it nests in, outermost first.</param>
/// <param name="Declarations">A value with <c>$</c> names a parameter or a definition. With none, it nests its argument.</param>
internal sealed record ScaleStep(
    string Name,
    List<string> Parameters,
    IReadOnlyList<string> Heads,
    IReadOnlyList<(string Property, string Value)> Declarations
);
