using StyleMiddleware.Language.Properties;
using StyleMiddleware.Tests.Composition;

namespace StyleMiddleware.Tests.Styles;

// A later engine may add properties and longhands. What matters is that nothing is dropped, or left unordered, wrongly.
// If something is, generate the table again: see tools/generate-css-facts.mjs.
public class PropertyFactsTests
{
    [Theory]
    [MemberData(nameof(Engines.All), MemberType = typeof(Engines))]
    public async Task Properties_that_overlap_in_an_engine_compete(Engine engine)
    {
        var pairs = (await EngineFacts.OfAsync(engine)).Overlapping().ToHashSet();
        Assert.Contains(new PropertyPair("margin-inline-start", "margin-top"), pairs);
        Assert.InRange(pairs.Count, 3000, 20_000);
        Assert.DoesNotContain(pairs, pair => !Compete(PropertyTable.Get(pair.First), PropertyTable.Get(pair.Second)));
    }

    [Theory]
    [MemberData(nameof(Engines.All), MemberType = typeof(Engines))]
    public async Task A_property_replaces_another_only_if_each_engine_agrees(Engine engine)
    {
        var observed = (await EngineFacts.OfAsync(engine)).Properties;
        Assert.InRange(observed.Count, 500, 2000);

        var laterOnes = PropertyTable.Names.Select(PropertyTable.Get).ToList();
        var wrong =
            from earlier in observed
            let property = PropertyTable.Get(earlier.Key)
            from later in laterOnes
            where property.IsReplacedBy(later)
            where earlier.Value.Longhands.Except(observed.GetValueOrDefault(later.Name)?.Longhands ?? []).Any()
            select new PropertyPair(earlier.Key, later.Name);
        Assert.Empty(wrong);
    }

    private static bool Compete(Property a, Property b) => a.Overlaps(b) && a.Family == b.Family;
}
