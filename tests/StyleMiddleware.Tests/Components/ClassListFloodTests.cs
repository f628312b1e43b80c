using static StyleMiddleware.Chains.Steps;

namespace StyleMiddleware.Tests.Components;

/// <summary>This empties caches that the whole process shares, so no other test runs beside it.</summary>
[CollectionDefinition(nameof(ClassListFloodTests), DisableParallelization = true)]
[Collection(nameof(ClassListFloodTests))]
public class ClassListFloodTests
{
    [Fact]
    public void A_flood_of_strings_is_let_go_while_one_that_is_held_keeps_its_dynamic_value()
    {
        string held = Sx.FontFamily($"f{Guid.NewGuid():N}");
        var before = StyleText.Of(StyleSet.From(held));
        var sets = Enumerable.Range(0, 200).Select(ReadLargeList).ToList();
        GC.Collect();

        Assert.InRange(sets.Count(set => set.IsAlive), 0, 50);
        Assert.Equal("", StyleText.OfClasses(held));
        Assert.StartsWith("font-family: f", before);
        Assert.Equal(before, StyleText.Of(StyleSet.From(held)));
    }

    private static WeakReference ReadLargeList(int number)
    {
        var text = new string('x', 30_000) + number;
        var declaration = Plain.Call("font-family: $p0", "a").Declarations[0] with { Values = [text] };
        var set = StyleSet.From($"{text} {new StyleSet(new([], [declaration]), [], [], isTransient: true)}");
        _ = StyleSet.Create(S.One, set).ToString();
        return new WeakReference(set);
    }
}
