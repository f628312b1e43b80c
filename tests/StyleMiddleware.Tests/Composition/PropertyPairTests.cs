using System.Text.Json.Serialization;
using StyleMiddleware.Language.Cascade;
using StyleMiddleware.Language.Properties;

namespace StyleMiddleware.Tests.Composition;

public class PropertyPairTests
{
    private static readonly Lazy<Task<PropertyPair[]>> Pairs = Suite.Once(FindPairsAsync);

    [Theory]
    [MemberData(nameof(Engines.All), MemberType = typeof(Engines))]
    public async Task Every_two_properties_that_overlap_anywhere_compose_as_plain_css_in_both_orders(Engine engine)
    {
        var facts = await EngineFacts.OfAsync(engine);
        var cases = (await Pairs.Value).SelectMany(pair => CasesFor(pair, facts)).ToList();
        var sheet = Twins.Sheet(cases.SelectMany(item => item.Orders, (_, order) => order.Rules));
        var script = await File.ReadAllTextAsync(Repository.PathOf("tests/StyleMiddleware.Tests/Composition/pairs.js"));

        var result = await Engines.RunAsync<Comparison>(engine, script, new { sheet, cases });

        var examples = string.Join('\n', result.Differences.Take(20));
        Assert.True(result.Differences.Length == 0, $"{result.Differences.Length} differ:\n{examples}");

        // The comparison could have seen a wrong order in this many.
        Assert.InRange(result.OrderMatters, 3000, cases.Count);
    }

    // Those that any engine shows to overlap, and those that only the table says do.
    private static async Task<PropertyPair[]> FindPairsAsync()
    {
        var engines = await Task.WhenAll(Enum.GetValues<Engine>().Select(EngineFacts.OfAsync));
        var properties = PropertyTable.Names.Append("all").Select(PropertyTable.Get).ToList();
        var byTable =
            from first in properties
            from second in properties
            where first.Overlaps(second)
            select new PropertyPair(first.Name, second.Name);
        var pairs = engines.SelectMany(facts => facts.Overlapping()).Union(byTable);
        return [.. pairs.Where(pair => string.CompareOrdinal(pair.First, pair.Second) < 0)];
    }

    private static Case[] CasesFor(PropertyPair pair, EngineFacts facts)
    {
        var parts = facts.PartsOf(pair.First).Union(facts.PartsOf(pair.Second)).ToList();
        string[] watched = [.. parts.SelectMany(part => part.Longhands.Concat(part.Effects)).Distinct()];
        string[] contexts = [.. parts.Select(part => part.Context).Distinct()];

        // The parent sets each longhand, so 'inherit' and 'initial' differ in all that the two share.
        var inherited = string.Concat(parts.Select(part => $"{part.Longhands[0]}: {ValuesOf(part.Longhands[0])[0]};"));
        return [With("inherit", "initial"), With(ValuesOf(pair.First)[0], ValuesOf(pair.Second)[^1])];

        string[] ValuesOf(string name) =>
            facts.Properties.GetValueOrDefault(name)?.Values is [_, ..] values ? values : ["initial"];

        Case With(string firstValue, string secondValue)
        {
            var first = $"{pair.First}: {firstValue};";
            var second = $"{pair.Second}: {secondValue};";
            return new Case([Compose(first, second), Compose(second, first)], inherited, watched, contexts);
        }
    }

    private static Order Compose(string earlier, string later) =>
        new(Plain.WithPrefixes(earlier + later), Composer.Rules(Plain.Compose(earlier, later)));

    private sealed record Order(string Plain, [property: JsonIgnore] IReadOnlyList<Rule> Rules)
    {
        public string Classes => Twins.ClassList(Rules);
    }

    private sealed record Case(Order[] Orders, string Inherited, string[] Watched, string[] Contexts);

    private sealed record Comparison(string[] Differences, int OrderMatters);
}
