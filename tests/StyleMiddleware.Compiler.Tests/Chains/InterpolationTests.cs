using Microsoft.CodeAnalysis;
using static StyleMiddleware.Compiler.Tests.Chains.App;

namespace StyleMiddleware.Compiler.Tests.Chains;

public class InterpolationTests
{
    [Theory]
    [InlineData("de-DE")]
    [InlineData("sv-SE")]
    public void A_number_in_a_step_s_text_is_css_in_any_culture_except_inside_quotes(string culture)
    {
        var test = Test(
            $$"""
            var before = CultureInfo.CurrentCulture;
            CultureInfo.CurrentCulture = new CultureInfo("{{culture}}");
            var (part, shift) = (33.5, -2);
            decimal? size = 1.256m;
            StyleSet style = Sx.W($"{part}%").Translate($"{shift}px {size:0.00}em").Set("--x", $"{part}").MinH($"{part}vh")
                .Content($"'it\\'s {part}' counter(a{shift})").Top(null).Left(default).Set("--y", default).MaxH(null);
            CultureInfo.CurrentCulture = before;
            return StyleText.Of(style);
            """
        );
        Assert.Equal(
            """
            width: 33.5%;
            translate: -2px 1.26em;
            --x: 33.5;
            min-height: 33.5vh;
            content: 'it\'s 33,5' counter(a-2);
            """,
            new App(new Build("using System.Globalization; using StyleMiddleware.Shorthands;" + test)).Run<string>()
        );
    }

    [Fact]
    public void An_own_overload_for_text_is_still_the_one_that_is_called()
    {
        const string Own =
            "namespace Own { public static class E { public static StyleChain W(this StyleChain c, string text) => c.Order(7); } }";
        var test = Test("var n = 5; return StyleText.Of(Sx.W($\"{n}px\"));");
        var library = new Build(Own) { Name = "Library" };
        var fromLibrary = new Build("using Own;" + test)
        {
            References = [MetadataReference.CreateFromImage(library.Emit())],
        };

        Assert.Equal("order: 7;", new App(new Build("using Own;" + Own + test)).Run<string>());
        Assert.Equal("order: 7;", new App(library, fromLibrary).Run<string>());
    }
}
