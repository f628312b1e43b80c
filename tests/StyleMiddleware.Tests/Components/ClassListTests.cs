using System.Net;
using StyleMiddleware.Language.Cascade;
using StyleMiddleware.Tests.Composition;
using static StyleMiddleware.Chains.Steps;

namespace StyleMiddleware.Tests.Components;

/// <summary>A style's trip through a string, and back by <c>StyleSet.From</c>.</summary>
public class ClassListTests
{
    private const string Odd = "[&>p]:w-1/2 \"><i> 2xl a\\0000 é{}";

    [Fact]
    public async Task A_style_that_went_through_a_string_composes_as_it_would_have()
    {
        var marker = ClassName.OfMarker("Seeded");
        var random = new RandomStyles(seed: 23);
        var compositions = new List<string[]>();
        var sets = new List<StyleSet>();
        foreach (var group in Enumerable.Range(0, 256).Select(i => i % RandomStyles.GroupCount))
        {
            // The first style looks for a marker that only the second has. In plain CSS, '&&' is as specific.
            var (first, marked, second) = (random.NextCall(group), random.Next(group), random.NextCall(group));
            var a = SetOf(Plain.Call($"{first.Template} &.{marker} {{ {marked} }}", first.Arguments));
            var b = SetOf(Plain.Call(second.Template, second.Arguments) with { Markers = [marker] });
            string[] plain = [$"{first.Css} && {{ {marked} }}", second.Css];
            sets.AddRange([a, b], [a, StyleSet.From(b.ToString())]);
            compositions.AddRange(plain, plain);
        }

        var sheet = $"<style>@layer low,high;{Twins.Sheet(sets.Select(set => set.Rules))}</style>";
        var elements = string.Concat(sets.Select(set => $"<div class='{set}'>{Corpus.Content}</div>"));
        await Twins.AssertAlikeAsync(Engine.Chromium, [.. compositions], sheet + elements);
    }

    [Fact]
    public async Task The_text_of_uncomposed_classes_ends_in_what_the_browser_computes()
    {
        StyleSet[] styles = [Sx.Order(41), Sx.Order(42)];
        await using var tab = await Tab.OpenAsync();
        foreach (var list in new[] { $"{styles[0]} {styles[1]}", $"{styles[1]} {styles[0]}" })
        {
            await tab.Page.SetContentAsync(
                $"<style>{Twins.Sheet(styles.Select(set => set.Rules))}</style><p class='{list}'>"
            );
            Assert.EndsWith($"\norder: {await tab.StyleAsync("p", "order")};", StyleText.OfClasses(list));
        }
    }

    [Fact]
    public void A_style_a_chain_their_text_and_a_sequence_of_them_all_give_the_same()
    {
        var chain = Sx.Order(2).W("12".Length + 0.5);
        object[] forms = [chain, (StyleSet)chain, (string)chain, $"\t{chain}\n", new object[] { null, false, chain }];
        Assert.All(forms, form => Assert.Equal("order: 2;\nwidth: 2.5px;", StyleText.Of([S.One, StyleSet.From(form)])));
        Assert.Null((string)(StyleSet)null);
        Assert.Same(StyleSet.Empty, StyleSet.From(null));
    }

    [Fact]
    public void Other_names_are_kept_as_they_are_and_stay_text_in_html_and_in_a_selector()
    {
        StyleSet set = [StyleSet.From(Odd), S.Width(3)];
        Assert.Equal($"{Odd} {S.Width(3)}", set.ToString());
        Assert.Equal(set.ToString(), StyleSet.From(set.ToString()).ToString());

        Assert.Equal(set.ToString(), WebUtility.HtmlDecode(set.Classes));
        Assert.DoesNotMatch("[<>\"']", set.Classes);
        Assert.DoesNotContain("p{", StyleText.Of(Sx.WhenAncestor(StyleSet.From("a,p{top:0}"), "", S.One)));
    }

    [Fact]
    public void A_name_that_was_unknown_is_read_again_once_it_has_its_rule()
    {
        var set = SetOf(Plain.Compile("order: 230923"));
        Assert.Equal("", StyleText.Of(StyleSet.From(set.Classes)));
        Assert.Equal("order: 230923;", StyleText.Of(StyleSet.From(set.ToString())));
    }

    private static StyleSet SetOf(Style style) => new(style, [], [], isTransient: true);
}
