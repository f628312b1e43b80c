using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using StyleMiddleware.Compiler.Fixes;
using StyleMiddleware.Compiler.Grammars;
using StyleMiddleware.Compiler.Model;

namespace StyleMiddleware.Compiler.Tests;

public class WarningTests
{
    private const string Settings = """
        { // a comment
          "atomicStyles": { "Themes": {
            "default": { "Color": { "accent": "#00f", }, "font": ["a", "b"], "--radius": 8 } } } }
        """;

    [Theory]
    [InlineData("«colr»: red", "ATOM010", "color: red")]
    [InlineData("&«:hovr» { top: 0 }", "ATOM011", "&:hover { top: 0 }")]
    [InlineData("&«::focus» { top: 0 }", "ATOM011", "&:focus { top: 0 }")]
    [InlineData("&:not(«:nth-chlid»(2)) { top: 0 }", "ATOM011", "&:not(:nth-child(2)) { top: 0 }")]
    [InlineData("display: «flx»", "ATOM012", "display: flex")]
    [InlineData("width: «10»", "ATOM012", "width: 10px")]
    [InlineData("border: 1px «soild» red", "ATOM012", "border: 1px solid red")]
    [InlineData("color: var(«--color-acent»)", "ATOM013", "color: var(--color-accent)")]
    [InlineData("top: calc(var(«--raduis») * 2)", "ATOM013", "top: calc(var(--radius) * 2)")]
    [InlineData("@media «--md» { top: 0 }", "ATOM017", "@media (--md) { top: 0 }")]
    [InlineData("@media print and («2xl») { top: 0 }", "ATOM017", "@media print and (--2xl) { top: 0 }")]
    [InlineData("@media (max-width: «600») { top: 0 }", "ATOM017", "@media (max-width: 600px) { top: 0 }")]
    [InlineData(
        "z-index: 1;\n  padding-top: 9px; «color»: red; padding: 1dvh",
        "ATOM021",
        "color: red;\n  padding-top: 9px; padding: 1dvh; z-index: 1"
    )]
    [InlineData("letter-spacing: «-0.025»", "ATOM012", "letter-spacing: -0.025em")]
    [InlineData("«@md» { top: 0 }", "ATOM092", "@media (--md) { top: 0 }")]
    [InlineData("«@screen lg» { top: 0 }", "ATOM092", "@media (--lg) { top: 0 }")]
    [InlineData("«@print» { top: 0 }", "ATOM092", "@media print { top: 0 }")]
    [InlineData("«@meida» print { top: 0 }", "ATOM092", "@media print { top: 0 }")]
    [InlineData("@media «md» { top: 0 }", "ATOM093", "@media (--md) { top: 0 }")]
    [InlineData("@media («min-widht»: 4px) { top: 0 }", "ATOM093", "@media (min-width: 4px) { top: 0 }")]
    [InlineData("@media («min-width 4px») { top: 0 }", "ATOM093", "@media (min-width: 4px) { top: 0 }")]
    [InlineData("@container card «(--md)» { top: 0 }", "ATOM093", "@container card (min-width:768px) { top: 0 }")]
    [InlineData("@container (min-width: «400») { top: 0 }", "ATOM093", "@container (min-width: 400px) { top: 0 }")]
    [InlineData("@container «(--on: 1)» { top: 0 }", "ATOM093", "@container style(--on: 1) { top: 0 }")]
    [InlineData("@supports «display: grid» { top: 0 }", "ATOM093", "@supports (display: grid) { top: 0 }")]
    [InlineData("«margin-left»: 1px", "ATOM022", "margin-inline-start: 1px")]
    [InlineData("text-align: «right»", "ATOM022", "text-align: end")]
    public async Task A_slip_is_reported_and_its_code_fix_mends_it(string css, string id, string mended)
    {
        var build = Style(css, id);
        var diagnostic = await build.AssertOnlyAsync(id, id == "ATOM021" ? "Sort" : "Did you mean");
        Assert.Equal(Build.Member(Build.Raw(mended)), await FixAsync(diagnostic));
        Assert.Empty(await Style(mended, id).DiagnosticsAsync());
    }

    [Theory]
    [InlineData("color: «12px»", "ATOM012", "does not accept '12px'")]
    [InlineData("padding: «-1px»", "ATOM012", "does not accept")]
    [InlineData("margin: «1px 2px 3px 4px 5px»", "ATOM012", "does not accept")]
    [InlineData("color: «rgb(1, 2)»", "ATOM012", "does not accept")]
    [InlineData("color: «#12345»", "ATOM012", "does not accept")]
    [InlineData("width: calc(100%«-10px»)", "ATOM012", "space on both sides")]
    [InlineData("--w: min(1em, (var(--a) «+2px») * 2)", "ATOM012", "space on both sides")]
    [InlineData("width: round(up, 100%«-10px», 1px)", "ATOM012", "space on both sides")]
    [InlineData("width: calc(«1px-2px»)", "ATOM012", "space on both sides")]
    [InlineData("width: calc(1px«+» var(--a))", "ATOM012", "space on both sides")]
    [InlineData("@media (min-width: «var(»--w)) { top: 0 }", "ATOM017", "@custom-media")]
    [InlineData("«color: red»; color: blue", "ATOM014", "always overrides")]
    [InlineData("«padding-top: 9px»; top: 0; padding: 1px", "ATOM014", "'padding' on line 2")]
    [InlineData("@media (--md) { «display: flex» } display: grid", "ATOM014", "always overrides")]
    [InlineData("top: 0 !important; «top: 1px»", "ATOM014", "always overrides")]
    [InlineData("&::before { «&:hover» { top: 0 } }", "ATOM016", "pseudo-element")]
    public async Task A_declaration_that_cannot_work_is_reported(string css, string id, string message) =>
        await Style(css).AssertOnlyAsync(id, message);

    [Theory]
    [InlineData(
        "-moz-whatever: 1; --anything: at all; &::-webkit-scrollbar:horizontal, &:-moz-focusring, &:before { top: 0 }"
    )]
    [InlineData(
        "writing-mode: lr; clip-path: circle(40% at 0 0); d: path('M0 0'); "
            + "overflow: overlay; cx: 5; fill: rgb(from red r g b); clip: rect(0 0 0 0)"
    )]
    [InlineData("width: var(--w) 1 2; height: -webkit-fill-available; color: future(1); display: REVERT-LAYER")]
    [InlineData(
        "color: var(--bs-primary); top: var(--bs-radius); left: var(--color-accent); "
            + "--color-accent2: red; fill: var(--color-accent2); font-family: var(--font)"
    )]
    [InlineData(
        "height: 100vh; height: 100dvh; display: block; display: grid; color: red; "
            + "color: oklch(50% .1 20); word-wrap: normal; overflow-wrap: normal"
    )]
    [InlineData(
        "padding: 1px; padding-top: 9px; top: 0; &:hover { top: 1px } "
            + "@media (--md) { top: 2px } -webkit-transform: none; transform: none"
    )]
    [InlineData("&::before { @media print { top: 0 } } margin-left: 0; z-index: 1; all: unset !important")]
    [InlineData(
        "width: calc(-1px * -2 - -3px + (1px + +2px)); "
            + "top: clamp(-1px, -2px, var(--a, 1px -2px)); translate: calc(1px) -2px; left: calc(1e-3px)"
    )]
    [InlineData("@media (min-width: 0) and (aspect-ratio > 1) and (color), (hover), (--md) and (future: 1) { top: 0 }")]
    [InlineData("@container md (width > 0) and style((--a: 1) and (--width: 400)) and (orientation) { top: 0 }")]
    [InlineData("@supports (top: 0) and selector(:has(a)) { @starting-style { top: 0 } } @-moz-document a { left: 0 }")]
    public async Task What_is_right_or_cannot_be_judged_passes(string css) =>
        Assert.Empty(await Style(css).DiagnosticsAsync());

    [Fact]
    public async Task Descriptors_in_global_css_are_not_taken_for_properties() =>
        await new Build(
            """
            [assembly: GlobalCss("@font-face { src: url(a); font-weight: 100 900 }" +
                "@property --a { syntax: '*'; inherits: true } body { «colour»: red }")]
            """
        ).AssertOnlyAsync("ATOM010", "Did you mean 'color'?");

    [Theory]
    [InlineData("margin: ${n}px «$n»", "ATOM012", "margin: ${n}px ${n}px")]
    [InlineData("transition-delay: «${n}»", "ATOM012", "transition-delay: ${n}ms")]
    [InlineData("animation: «FadeIn» ${n}s", "ATOM018", "animation: $S.FadeIn ${n}s")]
    public async Task A_missing_unit_or_dollar_is_reported_and_mended(string css, string id, string mended)
    {
        static string Code(string css) =>
            $$"""
                partial class S
                {
                    [Keyframes("to { top: 0 }")] static partial CssName FadeIn { get; }
                    [Css("{{css}}; opacity: $n; color: #${n}00; width: ${n}%; left: $text; font-family: FadeIn")]
                    public static partial StyleSet A(double? n, string text);
                }
                """;
        Assert.Equal(Code(mended), await FixAsync(await new Build(Code(css)).AssertOnlyAsync(id, "Did you mean")));
        Assert.Empty(await new Build(Code(mended)).DiagnosticsAsync());
    }

    [Fact]
    public async Task An_unused_parameter_is_reported() =>
        await new Build(
            Build.Member(
                "\"order: $a; top: ${a}px; content: '$b'; background: url($c)\"",
                "StyleSet A(int a, string b, Uri c, int «d»);"
            )
        ).AssertOnlyAsync("ATOM015", "'$d'");

    [Fact]
    public async Task A_style_that_nothing_uses_is_reported_on_request()
    {
        var build = new Build(
            """
            public static partial class Styles
            {
                [Css("top: 0")] public static partial StyleSet «Unused» { get; }
                [Css("top: 1px")] public static partial StyleSet Included { get; }
                [Css("@include $Included; order: $x")] public static partial StyleSet Called(int x);
                [Marker] public static partial StyleSet InView { get; }
                public static StyleSet Use() => Called(1);
            }
            """,
            ("/app/Index.cshtml", Build.Imports + "\n<p css='$Styles.InView & { top: 0 }'></p>")
        )
        {
            Enable = "ATOM020",
        };
        await build.AssertOnlyAsync("ATOM020", "'Unused'");
    }

    [Fact]
    public async Task Sorting_is_not_offered_where_it_would_move_a_comment() =>
        Assert.Null(
            await FixAsync(await Style("top: 0; // why\n«color»: red", "ATOM021").AssertOnlyAsync("ATOM021", "Sort"))
        );

    [Fact]
    public async Task A_misspelt_reference_has_a_code_fix()
    {
        var code =
            "partial class S { [Marker] static partial StyleSet Row { get; } "
            + "[Css(\"«$Rwo» & { top: 0 }\")] static partial StyleSet A { get; } }";
        Assert.Equal(
            code.Replace("«$Rwo»", "$Row"),
            await FixAsync(await new Build(code).AssertOnlyAsync("ATOM002", "$Row"))
        );
    }

    [Fact]
    public async Task A_pragma_silences_a_warning() =>
        Assert.Empty(
            await new Build("#pragma warning disable ATOM010\n" + Build.Member("\"colr: red\"")).DiagnosticsAsync()
        );

    [Fact]
    public void Every_grammar_in_the_table_can_be_read() =>
        Assert.All(GrammarTable.Names, name => Assert.NotNull(GrammarTable.Find(name)));

    [Fact]
    public void Every_diagnostic_links_to_its_own_entry_in_the_manual()
    {
        var manual = File.ReadAllText(Repository.PathOf("docs/diagnostics.md"));
        Assert.All(
            typeof(Diagnostics).GetFields().Select(field => field.GetValue(null)).OfType<DiagnosticDescriptor>(),
            rule =>
            {
                var link = rule.HelpLinkUri.Split('#');
                Assert.EndsWith("/docs/diagnostics.md", link[0]);
                Assert.Contains($"| <a id=\"{link[^1]}\"></a>{rule.Id} |", manual);
            }
        );
    }

    private static Build Style(string css, string enable = null) =>
        new(Build.Member(Build.Raw(css)), ("/app/appsettings.Development.json", Settings)) { Enable = enable };

    private static async Task<string> FixAsync(Diagnostic diagnostic)
    {
        using var workspace = new AdhocWorkspace();
        var document = workspace
            .AddProject("App", LanguageNames.CSharp)
            .AddDocument("Styles.cs", diagnostic.Location.SourceTree.GetText());
        CodeAction fix = null;
        await new ReplacementFix().RegisterCodeFixesAsync(
            new CodeFixContext(document, diagnostic, (action, _) => fix = action, default)
        );
        var changed = fix is null
            ? null
            : (await fix.GetOperationsAsync(default)).OfType<ApplyChangesOperation>().Single().ChangedSolution;
        return changed is null ? null : (await changed.GetDocument(document.Id).GetTextAsync()).ToString();
    }
}
