using System.Text;
using StyleMiddleware.Language.Cascade;
using StyleMiddleware.Language.Compiling;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Language.Tests;

public class PrefixTests
{
    private const string Box = "{display:-webkit-box;-webkit-box-orient:vertical;overflow:hidden}";

    [Theory]
    [InlineData("user-select: none !important", ".a{-webkit-user-select:none!important;user-select:none!important}")]
    [InlineData("width: 100%; width: stretch", ".a{width:100%;width:-webkit-fill-available;width:stretch}")]
    [InlineData("width: -webkit-fill-available; width: stretch", ".a{width:-webkit-fill-available;width:stretch}")]
    [InlineData("width: 1px", ".a{width:1px}")]
    [InlineData("text-decoration: none", ".a{text-decoration:none}")]
    [InlineData("line-clamp: none", ".a{-webkit-line-clamp:none;line-clamp:none}")]
    [InlineData("line-clamp: 2", ".a{-webkit-line-clamp:2;line-clamp:2}:where(.a:not([hidden]))" + Box)]
    [InlineData("&::after { line-clamp: 2 }", ".a::after{-webkit-line-clamp:2;line-clamp:2}:where(.a)::after" + Box)]
    public void A_rule_is_printed_with_what_some_engine_needs(string css, string printed) =>
        Assert.Equal(
            printed,
            new StringBuilder().AppendRules([new Rule(Plain.Compile(css).Declarations, "a")]).ToString()
        );

    [Theory]
    [InlineData("p { user-select: none }", "p{-webkit-user-select:none;user-select:none}")]
    [InlineData("p { -webkit-user-select: text; user-select: none }", "p{-webkit-user-select:text;user-select:none}")]
    [InlineData(
        "p { line-clamp: 2; top: 0 }",
        "p{-webkit-line-clamp:2;line-clamp:2;:where(&:not([hidden]))" + Box + ";top:0}"
    )]
    [InlineData("@keyframes a { to { width: stretch } }", "@keyframes a{to{width:stretch}}")]
    public void So_is_global_css_unless_its_author_has_seen_to_it(string css, string printed) =>
        Assert.Equal(printed, Assert.Single(GlobalCompiler.Compile(Parser.Parse(css), Scope.None())).Css);

    [Fact]
    public void A_prefix_is_no_part_of_a_class_name() =>
        Assert.Equal([ClassName.For("\0&{user-select:none}")], Plain.Classes(Plain.Compile("user-select: none")));
}
