using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using StyleMiddleware.Language.Cascade;
using StyleMiddleware.Language.Properties;

namespace StyleMiddleware.Language.Tests;

public class CompositionTests
{
    [Theory]
    [InlineData("color: red", "color: blue", "&{color:blue}")]
    [InlineData("padding-top: 9px", "padding: 1px", "&{padding:1px}")]
    [InlineData(
        "@media (min-width: 900px) { top: 1px }",
        "@media (min-width: 600px) { top: 2px }",
        "@media (min-width:600px){&{top:2px}"
    )]
    [InlineData("word-wrap: break-word", "overflow-wrap: normal", "&{overflow-wrap:normal}")]
    [InlineData("corner-top-left-shape: bevel", "corner-shape: round", "&{corner-shape:round}")]
    public void What_is_always_overridden_is_dropped(string first, string second, string remaining) =>
        Assert.Equal([remaining], Plain.Rules(first, second));

    [Theory]
    [InlineData("padding: 1px", "padding-top: 9px")]
    [InlineData("color: red", "@media (min-width: 600px) { color: blue }")]
    [InlineData("@media (min-width: 600px) { color: red }", "@media (min-width: 1000px) { color: blue }")]
    [InlineData("&:hover { color: red }", "&:active { color: blue }")]
    [InlineData("&:hover { color: red }", "color: blue")]
    [InlineData("color: red !important", "color: blue")]
    [InlineData("margin-inline-start: 1px", "margin-block-start: 2px")]
    [InlineData("&::before { top: 1px }", "&::after { top: 2px }")]
    [InlineData("@media (min-width: 900px) { top: 1px }", "@media (width < 900px) { top: 2px }")]
    [InlineData("top: 1px", "& > * { top: 2px }")]
    public void Styles_that_the_sheet_orders_rightly_stay_atoms(string first, string second) =>
        Assert.Equal(
            [.. Plain.Classes(Plain.Compile(first)), .. Plain.Classes(Plain.Compile(second))],
            Plain.Classes(Plain.Compose(first, second))
        );

    [Fact]
    public void Only_the_competing_group_is_fused() =>
        Assert.Equal(
            ["&{top:0}", "&:active{color:red}&:hover{color:blue}"],
            Plain.Rules("top: 0; &:active { color: red }", "&:hover { color: blue }")
        );

    [Theory]
    [InlineData("height: 100vh; height: 100dvh", "&{height:100vh;height:100dvh}")]
    [InlineData("padding-top: 9px; padding: 1dvh", "&{padding-top:9px}&{padding:1dvh}")]
    public void Inside_one_style_nothing_is_dropped(string css, string rule) => Assert.Equal([rule], Plain.Rules(css));

    [Theory]
    [InlineData("-webkit-user-select: none", "user-select: none")]
    [InlineData("text-decoration-skip-ink: none", "text-decoration-skip: none")]
    [InlineData("width: 9px", "width: -moz-available")]
    [InlineData("text-decoration-color: red", "text-decoration: none")]
    [InlineData("-webkit-mask-clip: content-box", "mask: none")]
    [InlineData("column-rule-color: red", "rule: none")]
    public void A_declaration_stays_unless_every_browser_would_override_it(string first, string second) =>
        Assert.Equal(2, Plain.Compose(first, second).Declarations.Count);

    [Theory]
    [InlineData("margin-inline-start: 9px", "-moz-margin-start: 1px")]
    [InlineData("mask-mode: alpha", "-webkit-mask-source-type: luminance")]
    [InlineData("window-drag: move", "-webkit-app-region: no-drag")]
    public void Two_declarations_are_fused_if_one_engine_needs_it(string first, string second) =>
        Assert.Equal(2, Assert.Single(Composer.Rules(Plain.Compose(first, second))).Declarations.Count);

    [Theory]
    [InlineData("color: red", "color: $p0", "gren", "&{color:red}&{color:gren}")]
    [InlineData("width: 9px", "width: ${p0}px", -1, "&{width:9px}&{width:-1px}")]
    [InlineData("padding-top: 9px", "padding: $p0", "wide", "&{padding-top:9px}&{padding:wide}")]
    [InlineData("--a: 1", "--a: $p0", "var(1)", "&{--a:1}&{--a:var(1)}")]
    [InlineData("--a: 1", "--a: $p0", "gren", "&{--a:gren}")]
    public void An_argument_that_a_browser_may_reject_removes_nothing(
        string first,
        string method,
        object argument,
        string rule
    ) => Assert.Equal([rule], Plain.Rules(Composer.Join([Plain.Compile(first), Plain.Call(method, argument)])));

    [Fact]
    public void A_longhand_that_one_engine_does_not_reset_is_still_part_of_its_shorthand()
    {
        var longhand = PropertyTable.Get("text-decoration-color");
        Property[] shorthand = [PropertyTable.Get("text-decoration")];
        Assert.True(longhand.IsCoveredBy(shorthand));
        Assert.False(longhand.IsReplacedByAll(shorthand));
    }

    [Fact]
    public void A_written_value_removes_an_earlier_argument() =>
        Assert.Equal(
            ["&{color:red}"],
            Plain.Rules(Composer.Join([Plain.Call("color: $p0", "blue"), Plain.Compile("color: red")]))
        );

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Composition_is_associative(bool withArguments)
    {
        var styles = new RandomStyles(seed: 1);
        for (var i = 0; i < 5000; i++)
        {
            var (a, b, c) = (Next(), Next(), Next());
            var flat = Plain.Classes(Composer.Join([a, b, c]));
            Assert.Equal(flat, Plain.Classes(Composer.Join([Composer.Join([a, b]), c])));
            Assert.Equal(flat, Plain.Classes(Composer.Join([a, Composer.Join([b, c])])));

            Style Next()
            {
                var call = styles.NextCall(i % RandomStyles.GroupCount);
                return withArguments ? Plain.Call(call.Template, call.Arguments) : Plain.Compile(call.Css);
            }
        }
    }

    // Cached HTML has the atoms that agreed with this order unfused. The hash was computed with Python's hashlib, from
    // the table of version 1.0.0, in which a property that was not listed ranked with the longhands.
    [Fact]
    public void The_order_of_properties_never_changes()
    {
        var shorthands = PropertyTable.Names.Select(PropertyTable.Get).Where(property => property.Rank != -1);
        var ranks = shorthands.Select(property => $"{property.Name} {property.Rank}").Order(StringComparer.Ordinal);
        var hash = SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\n', ranks)));
        Assert.StartsWith("e907417633ef1a59", Convert.ToHexStringLower(hash));
    }

    // Cached HTML holds these names. The expected values were computed with Python's hashlib, by the method
    // in docs/architecture.md.
    [Theory]
    [InlineData("color: red", "iuvwu2ah")]
    [InlineData("@media (--md) {\r\n &:hover { CONTENT: '✓' } }", "v8fkgaak")]
    public void A_class_name_never_changes(string css, string name)
    {
        CultureInfo.CurrentCulture = new CultureInfo("tr-TR");
        Assert.Equal([name], Plain.Classes(Plain.Compile(css)));
    }
}
