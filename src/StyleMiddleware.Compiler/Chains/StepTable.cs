using StyleMiddleware.Language;
using StyleMiddleware.Language.Chains;

namespace StyleMiddleware.Compiler.Chains;

/// <summary>The steps of a chain, by their C# names. Those of properties come from steps.tsv, as Core's do.</summary>
internal static class StepTable
{
    public const string Start = "Sx";
    public const string When = "When";
    public const string With = "With";
    public const string Important = "Important";
    public const string Set = "Set";

    private static readonly Lazy<Dictionary<string, PropertyStep>> Properties = new(ReadProperties);

    public static PropertyStep? FindProperty(string name) =>
        Properties.Value.TryGetValue(name, out var step) ? step : null;

    /// <summary>The property that takes the value of a step or of a shorthand.</summary>
    public static PropertyStep? FindTaker(string name) => FindProperty(name) ?? FindShorthandProperty(name);

    /// <summary>The first property to which a shorthand gives its argument.</summary>
    public static PropertyStep? FindShorthandProperty(string name) =>
        ShorthandTable.Declarations.TryGetValue(name, out var parts)
        && Array.Find(parts, part => part.Value is null) is { } taker
            ? new PropertyStep(taker.Property, taker.Form, Keywords: "inherit")
            : null;

    /// <summary>
    /// Whether every project has the step. Shorthands are there by choice, and give way to a project's own.
    /// </summary>
    public static bool Has(string name) => TakesStyle(name) || name == Set || FindProperty(name) is not null;

    public static bool TakesStyle(string name) =>
        name is When or With or Important || Heads.Fixed.ContainsKey(name) || Heads.Relations.ContainsKey(name);

    private static Dictionary<string, PropertyStep> ReadProperties()
    {
        var steps = new Dictionary<string, PropertyStep>();
        foreach (var row in EmbeddedTable.Read(typeof(StepTable), "steps.tsv"))
        {
            var form = (NumberForm)Enum.Parse(typeof(NumberForm), row[1]);
            var step = new PropertyStep(row[0], form, Keywords: row.ElementAtOrDefault(3) ?? "");
            steps[Identifiers.For(step.Property)] = step;
            if (row.ElementAtOrDefault(2) is { Length: > 0 } shortName)
            {
                steps[shortName] = step;
            }
        }

        return steps;
    }
}

internal sealed record PropertyStep(string Property, NumberForm Form, string Keywords)
{
    /// <summary>The keyword that has this C# name.</summary>
    public string? FindKeyword(string name) =>
        Array.Find(Keywords.Split(' '), keyword => keyword.Length >= name.Length && Identifiers.For(keyword) == name);
}
