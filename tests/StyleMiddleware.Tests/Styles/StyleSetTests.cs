using System.Drawing;
using System.Globalization;
using StyleMiddleware.AtomicCss;

namespace StyleMiddleware.Tests.Styles;

public class StyleSetTests
{
    public static TheoryData<object, string> Values =>
        new()
        {
            { 12.5, "12.5" },
            { -0.25m, "-0.25" },
            { 1234567L, "1234567" },
            { true, "true" },
            { Spread.SpaceBetween, "space-between" },
            { TimeSpan.FromSeconds(0.25), "250ms" },
            { Color.FromArgb(128, 1, 2, 3), "#01020380" },
            { new Rem(1.5), "1.5rem" },
            { " calc(1px  + 2%) /* c */ ", "calc(1px + 2%)" },
            { new Uri("https://example.org/a b\".png"), "url(\"https://example.org/a%20b%22.png\")" },
            { new Uri("data:image/png;base64,AA=="), "url(\"data:image/png;base64,AA==\")" },
            { new Uri("img/a\").png", UriKind.Relative), "url(\"~/img/a\\\").png\")" },
            { new Uri("/a.png", UriKind.Relative), "url(\"/a.png\")" },
            { new Uri("~//example.org/a", UriKind.Relative), "url(\"~/example.org/a\")" },
        };

    public static TheoryData<object> Refused =>
        [
            "red !important",
            "a; b: c",
            "a}",
            "\"open",
            "(",
            "a\\",
            "/* open",
            "URL(/x)",
            "\\75rl(/x)",
            "image-set('/x' 1x)",
            "@import",
            new string('a', 65_537),
            double.PositiveInfinity,
            new Uri("javascript:alert(1)"),
            new Uri("data:text/html,x"),
            new Uri("file:///x"),
            new Uri("//example.org/a", UriKind.Relative),
            new Uri("/\\example.org/a", UriKind.Relative),
        ];

    [Theory]
    [MemberData(nameof(Values), DisableDiscoveryEnumeration = true)]
    public void A_value_is_printed_the_same_in_any_culture(object value, string expected)
    {
        CultureInfo.CurrentCulture = new CultureInfo("sv-SE");
        Assert.Equal($"--value: {expected};", StyleText.Of(S.Value(value)));
    }

    [Theory]
    [MemberData(nameof(Refused), DisableDiscoveryEnumeration = true)]
    public void A_refused_value_leaves_its_declaration_out_with_one_warning(object value)
    {
        Assert.Equal("", S.Value(value).ToString());
        Assert.Single(S.Value(value).RequiredCss.Warnings);
    }

    [Fact]
    public void Null_empty_and_nan_leave_a_declaration_out_silently() =>
        Assert.All(new object[] { null, "", "  ", double.NaN, float.NaN }, value =>
            Assert.Equal(("", 0), (S.Value(value).ToString(), S.Value(value).RequiredCss.Warnings.Length))
        );

    [Theory]
    [InlineData(2, "margin: -2px calc(1px - 2px);\ngrid-area: a-2;")]
    [InlineData(-2, "margin: 2px calc(1px - -2px);\ngrid-area: a--2;")]
    public void A_minus_sign_negates_a_number(int size, string expected) =>
        Assert.Equal(expected, StyleText.Of(S.Pull(size)));

    [Fact]
    public void Nested_compositions_give_the_classes_of_the_flat_one()
    {
        StyleSet flat = [S.PaddedTop, S.Width(1), S.Padded, S.Row, S.Width(2)];
        StyleSet nested =
        [
            [S.PaddedTop, null, [S.Width(1)]],
            [],
            [S.Padded, [S.Row, S.Width(2)]],
        ];
        Assert.Equal(flat.ToString(), nested.ToString());
        Assert.Equal("width: 1px;\nwidth: 2px;\npadding: 1px;", StyleText.Of(nested));
    }

    [Fact]
    public void A_composition_that_was_seen_before_allocates_nothing()
    {
        static StyleSet Compose(bool on) => [S.Padded, on ? S.Two : null, [S.One, S.PaddedTop]];
        var (first, second) = (Compose(true), Compose(false));

        var before = GC.GetAllocatedBytesForCurrentThread();
        var same = Compose(true) == first && Compose(false) == second;
        Assert.Equal((true, 0), (same, GC.GetAllocatedBytesForCurrentThread() - before));
    }

    [Fact]
    public void A_rendered_class_list_reads_as_its_declarations() =>
        Assert.Equal(
            "z-index: 5;\n&:hover { z-index: 6; }\n&::before { content: \"x\"; }\n@media (min-width:640px) { &::before { order: 2; } }",
            StyleText.OfClasses($"js-hook {S.Hovered}  {S.Label("x", 2)}")
        );

    [Fact]
    public void A_misspelt_allowed_property_is_refused() =>
        Assert.Contains(
            "Did you mean 'margin'?",
            Assert.Throws<ArgumentException>(() => new AllowedProperties("margn")).Message
        );

    [Theory]
    [InlineData("a{margin:0.50em;color:#ffffff}", "a{margin:.5em;color:#fff}")]
    [InlineData("a{line-height:0px;top:0.5px}", "a{line-height:0px;top:.5px}")]
    [InlineData("a{columns:0px;width:var(--x,0px)}", null)]
    [InlineData("a{--x:0.50 #ffffff}", null)]
    [InlineData("a{content:\"\\3c /style>\"}", null)]
    [InlineData("@media not (hover){a{top:0}}", null)]
    [InlineData("a{color:if(style(--a: 0.50): #ffffff; else: blue)}", null)]
    [InlineData("a{--x:{a:b;c:0.50};b:hover #ffffff{top:0}}", null)]
    [InlineData("@odd --a p\" (x);:@b) { c:d(\"#e1;", null)]
    [InlineData("a{z-index:1.0}", null)]
    public void Minifying_shortens_and_never_changes_a_meaning(string css, string shorter) =>
        Assert.Equal(shorter ?? css, new Minifier().Rules(css));

    private sealed record Rem(double Size) : IFormattable
    {
        public string ToString(string format, IFormatProvider formatProvider) => Size.ToString(formatProvider) + "rem";
    }
}
