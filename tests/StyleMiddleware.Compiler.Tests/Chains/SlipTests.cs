using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using StyleMiddleware.Compiler.Analyzers;
using StyleMiddleware.Compiler.Fixes;

namespace StyleMiddleware.Compiler.Tests.Chains;

/// <summary>Chains that are valid CSS, and do nothing or something else.</summary>
public class SlipTests
{
    private const string Settings = """
        { "AtomicStyles": { "Themes": { "dark": { "ink": "#eee" }, "plain": { }, "default": {
            "ink": "#111", "link": "var(--ink)", "gap": "8px", "count": 3, "rgb": "1 2 3", "line": "solid" } } } }
        """;

    private static readonly (string Id, string Written, string Mended)[] Slips =
    [
        ("ATOM060", "Mt($\"-{T.Gap}\")", "Mt($\"calc(-1 * {T.Gap})\")"),
        ("ATOM060", "Margin($\"0 -{T.Gap} auto\")", "Margin($\"0 calc(-1 * {T.Gap}) auto\")"),
        ("ATOM060", "Mt(\"-var(--gap)\")", "Mt(\"calc(-1 * var(--gap))\")"),
        ("ATOM060", "Mt($$\"\"\"-{{T.Gap}}\"\"\")", "Mt($$\"\"\"calc(-1 * {{T.Gap}})\"\"\")"),
        ("ATOM060", "W($\"{T.Count}px\")", "W($\"calc({T.Count} * 1px)\")"),
        ("ATOM060", "W($\"{T.Count}%\")", "W($\"calc({T.Count} * 1%)\")"),
        ("ATOM060", "W($\"{T.Gap}px\")", "W($\"{T.Gap}\")"),
        ("ATOM060", "W($\"2{T.Gap}\")", "W($\"calc(2 * {T.Gap})\")"),
        ("ATOM060", "W($\"{T.Gap} * 2\")", "W($\"calc({T.Gap} * 2)\")"),
        ("ATOM060", "W($\"{T.Gap} / 2\")", "W($\"calc({T.Gap} / 2)\")"),
        ("ATOM060", "W($\"100% - {T.Gap}\")", "W($\"calc(100% - {T.Gap})\")"),
        ("ATOM060", "Bg($\"{T.Ink}80\")", "Bg($\"color-mix(in srgb, {T.Ink} 50%, transparent)\")"),
        ("ATOM060", "Bg($\"{T.Ink}1a\")", "Bg($\"color-mix(in srgb, {T.Ink} 10%, transparent)\")"),
        ("ATOM060", "Mt(\"-\" + T.Gap)", null),
        ("ATOM060", "W(T.Count + \"px\")", null),
        ("ATOM060", "Bg($\"#{T.Count}\")", null),
        ("ATOM060", "Bg($\"{T.Ink}-dark\")", null),
        ("ATOM060", "Content($\"'{T.Count}'\")", null),
        ("ATOM063", "When(\"print\", Red)", "When(\"@media print\", Red)"),
        ("ATOM063", "When(\"first-child\", Red)", "When(\"&:first-child\", Red)"),
        ("ATOM063", "When(\":hover\", Red)", "When(\"&:hover\", Red)"),
        ("ATOM063", "When(\"&:hover, :focus\", Red)", "When(\"&:hover, &:focus\", Red)"),
        ("ATOM063", "When(\"::selection\", Red)", "When(\"&::selection\", Red)"),
        ("ATOM063", "When(\"[open]\", Red)", "When(\"&[open]\", Red)"),
        ("ATOM063", "When(\"md\", Red)", "When(\"@media (--md)\", Red)"),
        ("ATOM063", "When(\"odd\", Red)", "When(\"&:nth-child(odd)\", Red)"),
        ("ATOM063", "When(\"aria-pressed\", Red)", "When(\"&[aria-pressed=true]\", Red)"),
        ("ATOM063", "When(\"dark\", Red)", null),
        ("ATOM064", "Size(40)", "W(40).H(40)"),
        ("ATOM064", "Size(n)", "W(n).H(n)"),
        ("ATOM064", "MaxLines(2)", "LineClamp(2)"),
        ("ATOM064", "BorderTopRadius(2)", null),
        ("ATOM065", "Border(1)", "Border(\"1px solid\")"),
        ("ATOM065", "Hover(Sx.Outline(n > 0 ? 2 : 0))", "Hover(Sx.Outline(n > 0 ? \"2px solid\" : 0))"),
        ("ATOM065", "BorderTop(\"1px red\")", "BorderTop(\"1px solid red\")"),
        ("ATOM065", "Border($\"1px {T.Ink}\")", "Border($\"1px solid {T.Ink}\")"),
        ("ATOM066", "GridTemplateColumns(3)", "GridTemplateColumns(\"repeat(3, minmax(0, 1fr))\")"),
        ("ATOM066", "Opacity(50)", "Opacity(0.5)"),
        ("ATOM066", "LineHeight(24)", "LineHeight(\"24px\")"),
        ("ATOM066", "FontSize(1.5)", "FontSize(\"1.5rem\")"),
        ("ATOM066", "Scale(110)", "Scale(1.1)"),
        ("ATOM066", "MaxW(.75)", "MaxW(\"75%\")"),
        ("ATOM066", "Bg(T.Ink.Alpha(50))", "Bg(T.Ink.Alpha(0.5))"),
        ("ATOM066", "LetterSpacing(-0.025)", "LetterSpacing(\"-0.025em\")"),
        ("ATOM066", "BorderRadius(.5)", "BorderRadius(\"0.5rem\")"),
        ("ATOM092", "When(\"@md\", Red)", "When(\"@media (--md)\", Red)"),
        ("ATOM093", "When(\"@container (--md)\", Red)", "When(\"@container (min-width:768px)\", Red)"),
        ("ATOM093", "When(\"@container (width > 400)\", Red)", "When(\"@container (width > 400px)\", Red)"),
        ("ATOM070", "When(\"[data-theme=drak] &\", Red)", "When(\"[data-theme=dark] &\", Red)"),
        ("ATOM067", "W(1/2)", "W(\"50%\")"),
        ("ATOM067", "AspectRatio(16 / 9)", "AspectRatio(\"16 / 9\")"),
        ("ATOM067", "Opacity(3/4)", "Opacity(3.0 / 4)"),
        ("ATOM068", "Before(Sx.Content(\"\"))", "Before(Sx.Content(\"''\"))"),
        ("ATOM069", "Bg($\"rgba({T.Ink}, .5)\")", "Bg($\"color-mix(in srgb, {T.Ink} 50%, transparent)\")"),
        ("ATOM069", "Bg($\"hsl({T.Link} / 20%)\")", "Bg($\"color-mix(in srgb, {T.Link} 20%, transparent)\")"),
        ("ATOM069", "Bg($\"{T.Ink}/50\")", "Bg($\"color-mix(in srgb, {T.Ink} 50%, transparent)\")"),
        ("ATOM069", "Bg($\"{T.Ink} / .2\")", "Bg($\"color-mix(in srgb, {T.Ink} 20%, transparent)\")"),
        ("ATOM070", "InTheme(\"drak\", Red)", "InTheme(\"dark\", Red)"),
        ("ATOM070", "InTheme(\"light\", Red)", "InTheme(\"default\", Red)"),
        ("ATOM071", "Display(\"block\").LineClamp(2)", "Display(\"-webkit-box\").LineClamp(2)"),
        ("ATOM062", "W(part + \"%\")", "W(FormattableString.Invariant($\"{part}\") + \"%\")"),
        ("ATOM062", "W(n > 0 ? $\"{part}%\" : null)", "W(n > 0 ? FormattableString.Invariant($\"{part}%\") : null)"),
        ("ATOM062", "With(Bar($\"{part}%\", null))", "With(Bar(FormattableString.Invariant($\"{part}%\"), null))"),
    ];

    [Fact]
    public async Task Each_slip_gets_one_warning_whose_fix_leaves_none()
    {
        var build = Project(Slips.Select(slip => slip.Written));
        var byLine = (await WarningsAsync(build)).ToLookup(warning =>
            warning.Location.GetLineSpan().StartLinePosition.Line
        );
        var found = Slips.Select(
            (slip, index) =>
                (
                    string.Join(' ', byLine[index + 1].Select(warning => warning.Id)),
                    slip.Written,
                    Mended(byLine[index + 1].FirstOrDefault())
                )
        );

        Assert.Empty(found.Except(Slips));
        Assert.Empty(await WarningsAsync(Project(Slips.Select(slip => slip.Mended).OfType<string>())));
    }

    [Fact]
    public async Task Chains_that_are_right_get_no_warning()
    {
        string[] chains =
        [
            "When(\"p\", Red).When(\"> li\", Red).When(\"a:hover\", Red).When(\".dark &\", Red).When(\"& :hover\", Red)",
            "When(\":is(h1, h2)\", Red).When(\"marker\", Red).When(\"my-print\", Red).When(\"[open] > &\", Red)",
            "Border(0).BorderTop(\"none\").BorderLeft($\"1px {T.Line}\").Outline(\"2px auto\").BorderRightWidth(2)",
            "Border(1).BorderStyle.Dashed",
            "LetterSpacing(.1).WordSpacing(-.5).BorderRadius(4).Opacity(.05).TextIndent(0)",
            "GridTemplateColumns(200).GridCols(3).Opacity(1).LineHeight(2).FontSize(14).Scale(2).H(.5).W(100 / 3)",
            "AspectRatio(4 / 2).Flex(1).Content(n > 0 ? \"'a'\" : \"\").LineClamp(2).UserSelect.None",
            "Bg($\"rgb({T.Rgb} / 50%)\").Color($\"rgb(from {T.Ink} r g b / .5)\").W($\"calc({T.Gap} * 2)\")",
            "Font($\"{T.Gap}/2 serif\").GridRow($\"{T.Count} / 5\").Set(\"--twice\", $\"{T.Gap} * 2\")",
            "InTheme(\"Dark\", Red).InTheme(\"plain\", Red).InTheme(\"default\", Red).Mt(T.Gap.Negated).Bg(T.Ink.Alpha(1))",
            "Truncate.Overflow.Visible.SrOnly.P(2).Clamp(2).Display.None",
            "W($\"{part}%\").H(n + \"px\").Content($\"'{part}'\").With(Bar(null, $\"{part}\")).Top($\"{part}\" + $\"{n}px\")",
        ];
        Assert.Empty(await WarningsAsync(Project(chains)));
    }

    [Theory]
    [InlineData(
        """{ "0": "0", "1": "4px", "2": "8px" }""",
        "default:spacing, which is a scale",
        "\"var(--spacing-2)\""
    )]
    [InlineData("8", "default:spacing, which is '8'", "\"calc(var(--spacing) * 2px)\"")]
    [InlineData("""{ "1": "8px", "2": "16px" }""", "default:spacing:2", "\"var(--spacing-2)\"")]
    [InlineData("\"1rem 2rem\"", "default:spacing, which is '1rem 2rem'", null)]
    [InlineData(
        "\"4px\" }, \"dense\": { \"spacing\": 2",
        "dense:spacing, which is '2'",
        "\"calc(var(--spacing) * 2px)\""
    )]
    public async Task A_spacing_token_that_is_no_step_is_named_at_each_step(string spacing, string key, string mended)
    {
        var settings = $$"""{ "AtomicStyles": { "Themes": { "default": { "spacing": {{spacing}} } } } }""";
        var build = new Build(
            App.Test("return Sx.P(«2»).M(0).W(2).Gap(\"2px\");"),
            ("/app/appsettings.json", settings)
        );
        var warning = await build.AssertOnlyAsync("ATOM061", "AtomicStyles:Themes:" + key);
        Assert.Equal(mended, Replacement.Of(warning)?.Text);
    }

    [Fact]
    public Task Text_glued_to_a_token_is_found_in_a_css_attribute_too() =>
        new Build(
            "[ThemeTokens] static partial class T;" + Build.Member("$\"top: 0; margin: «-{T.Gap}»\""),
            ("/app/appsettings.json", Settings)
        ).AssertOnlyAsync("ATOM060", "calc(-1 * {T.Gap})");

    [Fact]
    public async Task A_step_of_the_project_s_own_is_not_judged_as_ours()
    {
        const string Own =
            "static class Own { public static StyleChain Border(this StyleChain c, int n) => c.BorderWidth(n); }";
        Assert.Empty(await new Build(Own + App.Test("return Sx.Border(1);")).DiagnosticsAsync());
    }

    [Theory]
    [InlineData("Index.cshtml", "<p class='@Sx.W(1/2)'></p>", "<p class='@Sx.W(\"50%\")'></p>")]
    [InlineData(
        "Index.razor",
        "<p class='@Sx.When(\"print\", S.A)'></p>",
        "<p class='@Sx.When(\"@media print\", S.A)'></p>"
    )]
    [InlineData("Index.cshtml", "<p css='top: -var(--a)'></p>", "<p css='top: calc(-1 * var(--a))'></p>")]
    public async Task A_slip_in_a_view_is_mended(string file, string markup, string mended)
    {
        using var editor = new Editor(file, markup);
        Assert.True(await editor.FixAsync(Assert.Single(await editor.WarningsAsync())));
        Assert.Equal(mended, await editor.TextAsync());
    }

    private static string Mended(Diagnostic warning)
    {
        if (warning is null || Replacement.Of(warning) is not { } fix || !Replacement.Ids.Contains(warning.Id))
        {
            return null;
        }

        var text = warning.Location.SourceTree.GetText();
        var line = text.WithChanges(fix.ChangeIn(text)).Lines[warning.Location.GetLineSpan().StartLinePosition.Line];
        return line.ToString()["Sx.".Length..^1];
    }

    private static async Task<List<Diagnostic>> WarningsAsync(Build build) =>
        [
            .. await build.DiagnosticsAsync(),
            .. await build.Output.WithAnalyzers([new CultureAnalyzer()]).GetAnalyzerDiagnosticsAsync(),
        ];

    // Each chain has a line of its own, from the second on.
    private static Build Project(IEnumerable<string> chains) =>
        new(
            $$"""
            using StyleMiddleware.Shorthands; static partial class S { static StyleSet[] All(int n, double part) => [
            {{string.Join('\n', chains.Select(chain => $"Sx.{chain},"))}}
                ];
                [Css("color: red")] public static partial StyleSet Red { get; }
                [Css("width: $size; content: '$label'")] public static partial StyleSet Bar(string? size, string? label);
            }
            [ThemeTokens] static partial class T;
            """,
            ("/app/appsettings.json", Settings)
        );
}
