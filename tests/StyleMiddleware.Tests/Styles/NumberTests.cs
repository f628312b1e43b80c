using System.Collections;
using System.Globalization;
using System.Text;
using StyleMiddleware.Language.Cascade;
using StyleMiddleware.Language.Dynamic;
using StyleMiddleware.Language.Tables;
using StyleMiddleware.StyleSets;
using static StyleMiddleware.Chains.Steps;
using static TestSite.Numbered;

namespace StyleMiddleware.Tests.Styles;

public class NumberTests
{
    [Theory]
    [InlineData("5")]
    [InlineData("0")]
    [InlineData("-3")]
    [InlineData("1.50")]
    [InlineData("-0.25")]
    public void A_number_in_a_template_gives_the_classes_and_rules_of_composing_it_afresh(string digits)
    {
        var number = decimal.Parse(digits, CultureInfo.InvariantCulture);
        StyleSet[] others = [StyleSet.Empty, Sized, S.Row, S.Parent, S.Hovered, S.Responsive];
        StyleSet[] numbered = [Everywhere(number), S.Width((double)number), S.Pull((int)number), S.Value(number)];
        foreach (var (before, after) in others.SelectMany(_ => others, (before, after) => (before, after)))
        {
            foreach (var middle in numbered)
            {
                StyleSet filled = [before, middle, after];
                var afresh = new StyleSet(Composer.Join([before.Style, Filled(middle), after.Style]), [], [], true);
                Assert.NotNull(filled.MadeBy);
                Assert.Equal(afresh.Classes, filled.Classes);
                Assert.Equal(PrintEach(afresh.RequiredCss.Rules), PrintEach(filled.RequiredCss.Rules));
                Assert.Equal(StyleText.Of(afresh), StyleText.OfClasses(filled.ToString()));
            }
        }
    }

    [Fact]
    public void Different_numbers_never_share_a_class()
    {
        StyleSet[] styles =
        [
            .. new[] { 15, 1.5, -15, -1.5, 0.15, 1e21, 1e-7 }.Select(S.Width),
            Moved(1, 11),
            Moved(11, 1),
            Moved(1, 1),
            Moved(11, 11),
            Moved(1, -1),
            From(1),
            From(2),
            [S.Width(1), S.Width(2)],
            [S.Width(2), S.Width(1)],
            [Sized, S.Width(15)],
        ];
        var names = styles.Select(style => Assert.Single(style.RequiredCss.Dynamic).Name).ToList();
        Assert.Distinct(names);
        Assert.All(names, name => Assert.Matches("^[a-z][a-z0-9_-]{7,}$", name));
    }

    [Fact]
    public void A_number_has_one_class_whatever_its_type()
    {
        object[] sevens = [7, 7L, 7.0, 7f, 7m, (short)7, (byte)7, 7u];
        Assert.EndsWith("_7", Assert.Single(sevens.Select(seven => S.Value(seven).ToString()).Distinct()));
    }

    [Fact]
    public void A_chain_s_dynamic_number_gets_the_class_that_a_method_gives_it()
    {
        var pixels = 12_345_678;
        var red = new string("red");
        StyleSet alone = Sx.Order(1).W(pixels).Padding("1px");
        Assert.NotNull(alone.MadeBy);
        Assert.Contains(S.Width(pixels).Classes, alone.Classes.Split(' '));
        Assert.Contains(S.Width(pixels).Classes, Sx.W(pixels).Color(red).ToString().Split(' '));
        Assert.Equal("width: 12345678px;\nheight: 12345679px;", StyleText.Of(Sx.W(pixels).H(pixels + 1)));
        Assert.Equal("&:hover { width: 12345678px; }", StyleText.Of(Sx.Hover(Sx.W(pixels))));
        Assert.NotEqual(Sx.Hover(Sx.With(S.Width(1))).ToString(), S.Width(1).ToString());
    }

    [Fact]
    public void A_number_that_keeps_coming_allocates_nothing()
    {
        static long Allocated()
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            _ = StyleSet.Create(Sized, S.Width(123)).Classes;
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        // The first calls fill the slot, and another test's number may take it now and then.
        Assert.InRange(Enumerable.Range(0, 100).Count(_ => Allocated() == 0), 90, 100);
    }

    // A mold looks each rule of a style up among those of its required.
    [Fact]
    public async Task Two_requests_that_are_first_to_use_a_style_get_the_same_rules()
    {
        var declarations = new GatedList([.. Sized.Style.Declarations]);
        var style = new StyleSet(Sized.Style with { Declarations = declarations }, [], [], isTransient: false);
        var slower = Task.Run(() => style.Rules);
        await declarations.Reached.Task;

        var required = style.RequiredCss;
        var rules = style.Rules;
        declarations.Gate.SetResult();
        Assert.Same(rules, await slower);
        Assert.Equal(required.Rules, style.Rules);
    }

    [Fact]
    public void Stored_rules_keep_their_names()
    {
        StyleSet style = [S.One, S.Width(2.5), S.Value("text")];
        var (rules, _) = TableReader.DecodeRules(TableWriter.Encode(style.Rules, []));
        Assert.Equal(PrintEach(style.Rules), PrintEach(rules));
    }

    // What the method gives where its argument takes the general way.
    private static Style Filled(StyleSet numbered)
    {
        var method = new Member("", MemberKind.Method, false, [numbered.MadeBy.Blank.Style], null, ["a"], null);
        return new Template(method, [Arguments.Simple(numbered.Number)]).Fill();
    }

    private static string[] PrintEach(IEnumerable<Rule> rules) =>
        [.. rules.Select(rule => new StringBuilder().AppendRules([rule]).ToString())];

    /// <summary>Holds up the first thread that reads it.</summary>
    private sealed class GatedList(List<Declaration> items) : IReadOnlyList<Declaration>
    {
        public TaskCompletionSource Reached { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

        public TaskCompletionSource Gate { get; } = new();

        public int Count => Items.Count;

        private List<Declaration> Items
        {
            get
            {
                if (Reached.TrySetResult())
                {
                    Gate.Task.Wait();
                }

                return items;
            }
        }

        public Declaration this[int index] => Items[index];

        public IEnumerator<Declaration> GetEnumerator() => Items.GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
