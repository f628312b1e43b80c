using System.Text.Json;
using StyleMiddleware.Language.Properties;

namespace StyleMiddleware.Tests.Styles;

public class PropertyFactsTests
{
    [Fact]
    public async Task The_table_agrees_with_what_chromium_expands()
    {
        await using var tab = await Tab.OpenAsync();
        var expansions = JsonSerializer.Deserialize<Dictionary<string, string[]>>(
            await tab.Page.EvaluateAsync<string>(
                """
                names => JSON.stringify(Object.fromEntries(names.map(name => (document.body.style.cssText = `${name}: inherit`, [name, [...document.body.style]]))))
                """,
                PropertyTable.Names.ToArray()
            )
        );
        var known = expansions
            .Where(pair => pair.Value.Length > 0)
            .Select(pair => (Property: PropertyTable.Get(pair.Key), Longhands: pair.Value))
            .ToList();
        Assert.InRange(known.Count, 600, 2000);

        // A later Chromium may add longhands. What matters is that nothing is dropped, or left unordered, wrongly.
        var wrong = known.SelectMany(
            _ => known,
            (a, b) =>
                a.Longhands.Intersect(b.Longhands).Any()
                && !(a.Property.Overlaps(b.Property) && a.Property.Family == b.Property.Family)
                    ? $"{a.Property.Name} overlaps {b.Property.Name}"
                : a.Property.IsCoveredBy([b.Property]) && a.Longhands.Except(b.Longhands).Any()
                    ? $"{b.Property.Name} does not cover {a.Property.Name}"
                : null
        );
        Assert.Empty(wrong.OfType<string>());
    }

    [Fact]
    public async Task Every_logical_longhand_overlaps_the_physical_ones_that_chromium_maps_it_to()
    {
        await using var tab = await Tab.OpenAsync();
        var pairs = await tab.Page.EvaluateAsync<string[][]>(
            """
            names => {
                const probe = document.body.appendChild(document.createElement('div'));
                const read = css => { probe.style.cssText = `display: none; border: solid; ${css}`; const style = getComputedStyle(probe); return names.map(name => style.getPropertyValue(name)); };
                const isLogical = name => /(^|-)(block|inline|start|end|logical|before|after)(-|$)/.test(name);
                names = names.filter(name => (probe.style.cssText = `${name}: inherit`, probe.style.length === 1));
                return ['horizontal-tb', 'vertical-rl'].flatMap(mode => {
                    const before = read(`writing-mode: ${mode}`);
                    return names.filter(isLogical).flatMap(name => {
                        const value = ['7px', 'red', 'dotted', 'contain', 'bevel'].find(value => CSS.supports(name, value));
                        return value ? read(`writing-mode: ${mode}; ${name}: ${value}`).flatMap((now, i) => now !== before[i] && !isLogical(names[i]) ? [[name, names[i]]] : []) : [];
                    });
                });
            }
            """,
            PropertyTable.Names.ToArray()
        );
        Assert.InRange(pairs.Length, 100, 2000);
        Assert.Empty(
            pairs
                .Where(pair => !PropertyTable.Get(pair[0]).Overlaps(PropertyTable.Get(pair[1])))
                .Select(pair => string.Join(' ', pair))
        );
    }
}
