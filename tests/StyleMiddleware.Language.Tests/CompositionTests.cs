using System.Globalization;
using StyleMiddleware.Language.Cascade;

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
    public void A_declaration_stays_unless_every_browser_would_override_it(string first, string second) =>
        Assert.Equal(2, Plain.Compose(first, second).Declarations.Count);

    [Fact]
    public void Composition_is_associative()
    {
        var styles = new RandomStyles(seed: 1);
        for (var i = 0; i < 5000; i++)
        {
            var (a, b, c) = (Next(), Next(), Next());
            var flat = Plain.Classes(Composer.Join([a, b, c]));
            Assert.Equal(flat, Plain.Classes(Composer.Join([Composer.Join([a, b]), c])));
            Assert.Equal(flat, Plain.Classes(Composer.Join([a, Composer.Join([b, c])])));

            Style Next() => Plain.Compile(styles.Next(i % RandomStyles.GroupCount));
        }
    }

    // Cached HTML holds these names. The expected values were computed with Python's hashlib, from docs/architecture.md.
    [Theory]
    [InlineData("color: red", "iuvwu2ah")]
    [InlineData("@media (--md) {\r\n &:hover { CONTENT: '✓' } }", "v8fkgaak")]
    public void A_class_name_never_changes(string css, string name)
    {
        CultureInfo.CurrentCulture = new CultureInfo("tr-TR");
        Assert.Equal([name], Plain.Classes(Plain.Compile(css)));
    }
}
