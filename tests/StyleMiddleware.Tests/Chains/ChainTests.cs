using System.Drawing;
using System.Globalization;
using static StyleMiddleware.Chains.Steps;

namespace StyleMiddleware.Tests.Chains;

/// <summary>No generator reads this project, so these chains are simply run.</summary>
public class ChainTests
{
    private enum Spread
    {
        SpaceBetween,
    }

    [Fact]
    public void A_chain_is_immutable_and_sx_is_the_empty_style()
    {
        var start = Sx.Top(1);
        var longer = start.Left(2);
        Assert.Equal(["top: 1px;", "top: 1px;\nleft: 2px;"], [StyleText.Of(start), StyleText.Of(longer)]);
        Assert.Same(StyleSet.Empty, (StyleSet)Sx);
        Assert.Equal("", Sx.Color(null).Color("").Top(double.NaN).Top((int?)null).Hover(null).With(null).ToString());
        Assert.Equal("", Sx.WhenAncestor(null, ":hover", S.One).WhenSibling(null, "", S.One).ToString());
    }

    [Fact]
    public void A_step_takes_what_a_css_method_takes_in_any_culture()
    {
        CultureInfo.CurrentCulture = new CultureInfo("") { NumberFormat = { NumberDecimalSeparator = "," } };
        var chain = Sx.Top(1.5)
            .Left(2.50m)
            .JustifyContent((Spread?)Spread.SpaceBetween)
            .TransitionDuration(TimeSpan.FromSeconds(.25))
            .Color(Color.FromArgb(1, 2, 3))
            .MaskImage(new Uri("https://example.com/a.svg"))
            .Set("--on", true)
            .Set("--version", new Version(1, 2))
            .Right((object)3)
            .Bottom(Environment.ProcessId > 0 ? 4 : "auto");
        Assert.Equal(
            """
            top: 1.5px;
            left: 2.5px;
            justify-content: space-between;
            transition-duration: 250ms;
            color: #010203ff;
            mask-image: url("https://example.com/a.svg");
            --on: true;
            --version: 1.2;
            right: 3px;
            bottom: 4px;
            """,
            StyleText.Of(chain)
        );
    }

    [Theory]
    [InlineData("red; top: 0")]
    [InlineData("red } body { top: 0")]
    [InlineData("url(/secret)")]
    [InlineData("red !important")]
    [InlineData("rgb(1 2")]
    public void Run_time_text_that_is_more_than_a_value_is_left_out_with_a_warning(string text)
    {
        StyleSet style = Sx.Top(1).Hover(Sx.Background(new string(text)));
        Assert.Equal("top: 1px;", StyleText.Of(style));
        Assert.StartsWith("The value of 'background' in Sx was refused", Assert.Single(style.Warnings));
    }

    [Fact]
    public void Run_time_text_is_not_taken_for_the_constant_that_it_equals()
    {
        const string Image = "url(/own.png)";
        for (var round = 0; round < 2; round++)
        {
            Assert.Equal("list-style-image: url(\"/own.png\");", StyleText.Of(Sx.ListStyleImage(Image)));
            Assert.Equal("", StyleText.Of(Sx.ListStyleImage(new string(Image))));
        }
    }

    [Fact]
    public void Run_time_text_and_long_numbers_get_the_long_names_of_dynamic_values()
    {
        StyleChain[] chains = [Sx.CaretColor(new string("red")), Sx.Rx(1.0 / 3), Sx.Hover(S.Width(5))];
        Assert.All(chains, chain => Assert.Matches("^[a-z0-9]{8}([a-z0-9]{8}|_[0-9p]+)$", chain.ToString()));
        Assert.Equal("caret-color: red;", StyleText.OfClasses(chains[0].ToString()));
    }

    [Fact]
    public void Run_time_text_never_removes_an_earlier_declaration() =>
        Assert.Equal("color: red;\ncolor: gren;", StyleText.Of([Sx.Color("red"), Sx.Color(new string("gren"))]));

    [Fact]
    public void A_step_that_cannot_be_right_says_why()
    {
        static void Refused(string why, Func<StyleSet> make) =>
            Assert.Contains(why, Assert.ThrowsAny<SystemException>(make).Message);

        Assert.NotEmpty(Sx.When("&:empty", S.One).ToString());
        Refused("must be a constant", () => Sx.When(new string("&:empty"), S.One));
        Refused("must be a constant", () => Sx.WhenAncestor(S.Row, new string(":hover"), S.One));
        Refused("without its block", () => Sx.When("a { top: 0 } b", S.One));
        Refused("not a [Marker]", () => Sx.WhenSibling(S.One, ":hover", S.One));
        Refused("name of a property", () => Sx.Set(new string("--a: 0; top"), 1));
        Refused("not a custom media query", () => Sx.When("@media (--nowhere)", S.One));
        Refused("not a value", () => Sx.Color(S.One));
    }

    [Fact]
    public void Allowed_properties_filter_a_chain() =>
        Assert.Equal("margin-top: auto;", StyleText.Of(new AllowedProperties("margin").Filter(Sx.Mt.Auto.Top(1))));

    [Fact]
    public void A_chain_that_was_run_before_allocates_nothing()
    {
        var text = new string("teal");
        Spread? spread = Spread.SpaceBetween;
        StyleSet Run(int number) =>
            [
                S.One,
                Sx.Display.Flex.P(4).Opacity(.123456789).Color(text).Bg("red").JustifyContent(spread).W(number),
                Sx.Hover(Sx.Top(number > 0 ? 1 : null))
                    .WhenAncestor(S.Row, ":hover", S.Two)
                    .Set("--a", 1.5m)
                    .With(S.Two),
            ];

        // Another test may fill a cache, or load a library, in any one round.
        var allocated = Enumerable
            .Range(0, 20)
            .Min(round =>
            {
                var before = GC.GetAllocatedBytesForCurrentThread();
                _ = Run(7).ToString();
                return GC.GetAllocatedBytesForCurrentThread() - before;
            });
        Assert.Equal(0, allocated);
    }

    [Fact]
    public void A_flood_of_values_is_not_all_kept()
    {
        var text = new string('a', 20_000);
        WeakReference Run(int number) => new((StyleSet)Sx.Set("--flood", text + number));

        var first = Run(0);
        for (var number = 1; number < 600; number++)
        {
            Run(number);
        }

        GC.Collect();
        Assert.False(first.IsAlive);
    }
}
