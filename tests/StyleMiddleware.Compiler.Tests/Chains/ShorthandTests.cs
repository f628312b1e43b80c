using Microsoft.CodeAnalysis;
using static StyleMiddleware.Compiler.Tests.Chains.App;

namespace StyleMiddleware.Compiler.Tests.Chains;

public class ShorthandTests
{
    private const string Import = "using StyleMiddleware.Shorthands;";
    private const string Tokens =
        "[ThemeTokens] static partial class T; static class S { public static bool On => true; public static StyleChain Base => Sx.Left(1); }";
    private const string Step = "calc(var(--spacing, .25rem) * 2)";
    private const string Half = "color-mix(in srgb, var(--ink) 50%, transparent)";

    private static readonly (string, string) Settings = (
        "/app/appsettings.json",
        """{ "AtomicStyles:Themes": { "default": { "ink": "red", "gap": "2px" }, "dark": { }, "Extra Dim": { } } }"""
    );

    private static readonly (string Chain, string Css)[] Pairs =
    [
        ("Sx.MinW(1).MaxW(\"60ch\").MinH(T.Gap).MaxH(null)", "min-width: 1px; max-width: 60ch; min-height: var(--gap)"),
        (
            "Sx.Square(24).GridCols(3).Clamp(null)",
            "width: 24px; height: 24px; grid-template-columns: repeat(3, minmax(0, 1fr))"
        ),
        ("Sx.GapX(2).GapY(2)", $"column-gap: {Step}; row-gap: {Step}"),
        (
            "Sx.Ps(2).Pe(2).Ms(\"auto\").Me(2)",
            $"padding-inline-start: {Step}; padding-inline-end: {Step}; margin-inline-start: auto; margin-inline-end: {Step}"
        ),
        ("S.Base.Truncate", "left: 1px; overflow: hidden; text-overflow: ellipsis; white-space: nowrap"),
        (
            "Sx.Important(Sx.Clamp(2))",
            "overflow: hidden !important; display: -webkit-box !important; -webkit-box-orient: vertical !important; -webkit-line-clamp: 2 !important"
        ),
        ("Sx.Print(Sx.Top(1)).BelowXxl(Sx.Right(1))", "@media print { top: 1px } @media not (--2xl) { right: 1px }"),
        ("Sx.Children(Sx.Odd(Sx.Top(1)))", "& > *:nth-child(odd) { top: 1px }"),
        ("Sx.InTheme(\"Dark\", Sx.Top(S.On ? 3 : 3))", InTheme("dark", "dark", "top: 3px")),
        ("Sx.InTheme(style: Sx.Top(4), theme: \"Extra Dim\")", InTheme("extra dim", "\"extra dim\"", "top: 4px")),
        ("Sx.Bg(T.Ink.Alpha(.5)).Mt(T.Gap.Negated)", $"background-color: {Half}; margin-top: calc(-1 * var(--gap))"),
        (
            "Sx.Border($\"1px solid {T.Ink.Alpha(.5)}\").BoxShadow(\"0 0 \" + T.Ink.Alpha(.5))",
            $"border: 1px solid {Half}; box-shadow: 0 0 {Half}"
        ),
    ];

    [Fact]
    public async Task A_shorthand_gets_the_classes_of_its_css_and_the_sheet_has_just_those()
    {
        var chains = string.Join(",\n", Pairs.Select(pair => $"{pair.Chain}.ToString()"));
        var build = new Build(Import + Tokens + Test($"return new[] {{ {chains} }};"), Settings);
        var expected = Pairs.Select(pair => (pair.Chain, string.Join(' ', Classes(pair.Css))));

        Assert.Empty(await build.DiagnosticsAsync());
        Assert.Equal(expected, Pairs.Select(pair => pair.Chain).Zip(new App(build).Run<string[]>()));
        Assert.Equal(Pairs.SelectMany(pair => Classes(pair.Css)).Distinct().Order(), Sheet(build).Order());
    }

    [Fact]
    public void Those_in_a_view_are_in_the_sheet_too()
    {
        var markup = string.Concat(Pairs.Select(pair => $"<p style-name='@{pair.Chain}'></p>\n"));
        var build = new Build(Tokens, Settings, ("/app/_ViewImports.cshtml", Build.Imports), ("/app/A.cshtml", markup));
        Assert.Equal(Pairs.SelectMany(pair => Classes(pair.Css)).Distinct().Order(), Sheet(build).Order());
    }

    [Theory]
    [InlineData("", false)]
    [InlineData("", true)]
    [InlineData(Import, false)]
    [InlineData(Import, true)]
    public async Task Own_steps_and_custom_media_keep_their_meaning(string import, bool isInLibrary)
    {
        const string Own = """
            namespace Own { public static class Mine {
                extension(StyleChain c) { public StyleChain Truncate => c.Order(1); }
                public static StyleChain Print(this StyleChain c, StyleSet? style) => c.When(".paper &", style);
                public static StyleChain InTheme(this StyleChain c, string theme, StyleSet? style) => c.With(style);
                public static string Alpha(this string color, int amount) => "teal";
            } }
            """;
        var start =
            $"using Own; {import} [assembly: GlobalCss(\"@custom-media --dark (monochrome); @custom-media --rtl (hover);\")]";
        var test = Test(
            """
            var any = "x".ToUpper();
            return StyleText.Of(Sx.Truncate.Print(Sx.Top(1)).Dark(Sx.Left(1)).Rtl(Sx.Right(1)).InTheme(any, Sx.Color("red".Alpha(50))));
            """
        );
        var library = new Build(isInLibrary ? Own : "") { Name = "Library" };
        var build = new Build(start + (isInLibrary ? "" : Own) + test)
        {
            References = [MetadataReference.CreateFromImage(library.Emit())],
        };

        Assert.Empty(await build.DiagnosticsAsync());
        Assert.DoesNotContain(Classes("text-overflow: ellipsis")[0], Sheet(build));
        Assert.Equal(
            """
            order: 1;
            .paper & { top: 1px; }
            @media (monochrome) { left: 1px; }
            @media (hover) { right: 1px; }
            color: teal;
            """,
            new App(library, build).Run<string>()
        );
    }

    [Fact]
    public void Below_a_width_is_all_that_the_app_s_width_is_not()
    {
        const string Media =
            "[assembly: GlobalCss(\"@custom-media --sm screen and (width > 1px); @custom-media --md (width > 2px) and (hover);\")]";
        var build = new Build(Import + Media + Test("return StyleText.Of(Sx.BelowSm(Sx.Top(1)).BelowMd(Sx.Left(1)));"));
        Assert.Equal(
            "@media not screen and (width > 1px) { top: 1px; }\n@media not ((width > 2px) and (hover)) { left: 1px; }",
            new App(build).Run<string>()
        );
    }

    [Theory]
    [InlineData("Sx.InTheme(«\"dark\".ToUpper()», Sx.Top(1))", "ATOM006", "must be a constant")]
    [InlineData("Sx.InTheme(\"« »\", Sx.Top(1))", "ATOM001", "name of a theme")]
    public async Task A_theme_s_name_must_be_written_out(string chain, string id, string message)
    {
        var build = new Build(Import + Test($"return {chain};"));
        await build.AssertOnlyAsync(id, message);
        Assert.Contains(message, Assert.Throws<ArgumentException>(new App(build).Run<object>).Message);
    }

    [Theory]
    [InlineData(1.01, "color-mix(in srgb, red 100%, transparent)")]
    [InlineData(double.PositiveInfinity, "color-mix(in srgb, red 100%, transparent)")]
    [InlineData(-0.1, "color-mix(in srgb, red 0%, transparent)")]
    [InlineData(double.NaN, "")]
    public void A_computed_alpha_never_fails_the_page(double amount, string expected) =>
        Assert.Equal(expected, Shorthands.TokenShorthands.Alpha("red", amount));

    private static string InTheme(string attribute, string value, string css) =>
        $"&:where([data-theme=\"{attribute}\" i]) {{ {css} }}"
        + $"@container style(--atomic-theme: {value}) {{ &:where(:not([data-theme])) {{ {css} }} }}";
}
