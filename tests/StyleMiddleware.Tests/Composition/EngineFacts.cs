using System.Text.RegularExpressions;
using StyleMiddleware.Language.Properties;

namespace StyleMiddleware.Tests.Composition;

/// <summary>What an engine shows of one property. tools/probe-properties.js describes each part.</summary>
internal sealed record Observed(string[] Longhands, string[] Values, string Context, string[] Effects, string[] Rivals);

/// <summary>What the installed engine says of its properties today, whatever the table says.</summary>
internal sealed class EngineFacts(Dictionary<string, Observed> properties)
{
    private static readonly Dictionary<Engine, Lazy<Task<EngineFacts>>> Asked = Enum.GetValues<Engine>()
        .ToDictionary(engine => engine, engine => Suite.Once(() => AskAsync(engine)));

    public IReadOnlyDictionary<string, Observed> Properties => properties;

    public static Task<EngineFacts> OfAsync(Engine engine) => Asked[engine].Value;

    /// <summary>What is known of the longhands of a property; nothing if the engine lacks it.</summary>
    public IEnumerable<Observed> PartsOf(string name) =>
        properties.GetValueOrDefault(name)?.Longhands.Select(properties.GetValueOrDefault).OfType<Observed>() ?? [];

    /// <summary>The pairs between which written order can decide, each in both orders.</summary>
    public IEnumerable<PropertyPair> Overlapping()
    {
        var setters = properties
            .SelectMany(property => property.Value.Longhands, (property, longhand) => (longhand, name: property.Key))
            .ToLookup(entry => entry.longhand, entry => entry.name);
        return from first in properties
            from longhand in first.Value.Longhands.Concat(PartsOf(first.Key).SelectMany(part => part.Rivals))
            from second in setters[longhand]
            from pair in new PropertyPair[] { new(first.Key, second), new(second, first.Key) }
            select pair;
    }

    private static async Task<EngineFacts> AskAsync(Engine engine)
    {
        var probe = await File.ReadAllTextAsync(Repository.PathOf("tools/probe-properties.js"));
        var grammars = await File.ReadAllTextAsync(
            Repository.PathOf("src/StyleMiddleware.Compiler/Grammars/grammars.tsv")
        );
        var words = Regex.Matches(grammars, @"(?<=[ \t])[a-z][a-z-]*(?=\s)").Select(match => match.Value);
        var keywords = words.Except(["initial", "inherit", "unset", "revert", "revert-layer", "revert-rule"]);
        var question = new { names = PropertyTable.Names, keywords };
        return new EngineFacts(await Engines.RunAsync<Dictionary<string, Observed>>(engine, probe, question));
    }
}

internal sealed record PropertyPair(string First, string Second);
