using StyleMiddleware.Compiler.Completion;

namespace StyleMiddleware.Compiler.Tests.Completion;

/// <summary>In the code, ¦ marks the caret.</summary>
public class SuggestionTests
{
    private const string Settings =
        """{ "AtomicStyles": { "Themes": { "default": { "color": { "text": "red" } } } } }""";

    private const string Project = """
        [assembly: GlobalCss("@custom-media --tablet (width > 1px);")]
        [CssFile("F.css")] static partial class F;
        static partial class S
        {
            [Css("top: 0")] public static partial StyleSet Card { get; }
            [Marker] public static partial StyleSet Row { get; }
            [Keyframes("to { top: 0 }")] public static partial CssName Fade { get; }
        }
        """;

    [Theory]
    [InlineData("\"¦\"", "", "padding-top", "auto")]
    [InlineData("\"top: 0; background-co¦\"", "background-co", "background-color", "auto")]
    [InlineData("\"display: ¦; top: 0\"", "", "inline-flex", "padding")]
    [InlineData("\"content: \\\"a;\\\"; position:st¦\"", "st", "sticky", "flex")]
    [InlineData("@\"&:hover { /* a: */ color: ¦ }\"", "", "var(--color-text)", "color")]
    [InlineData("\"\"\"\n  // it's\n  color: var(--co¦\n  \"\"\"", "--co", "--color-text", "red")]
    [InlineData("\"top: 0;\" + \"display: ¦\"", "", "grid", "top")]
    [InlineData("$\"top: {\"0\"}; &:hover {{ cursor: ¦ }}\"", "", "pointer", "top")]
    [InlineData("\"@media (¦\"", "", "--tablet", "top")]
    [InlineData("\"@media print and ¦\"", "", "(--md)", "top")]
    [InlineData("\"@¦\"", "@", "@include", "@font-face")]
    [InlineData("\"a:fo¦\"", ":fo", ":focus-visible", "top")]
    [InlineData("\"&::¦\"", "::", "::before", "top")]
    [InlineData("\"@include $¦\"", "$", "$Card", "$Fade")]
    [InlineData("\"@include $F.¦\"", "$F.", "$F.Box", "$New")]
    [InlineData("\"$¦\"", "$", "$Row", "$Card")]
    [InlineData("\"animation: $F¦\"", "$F", "$Fade", "$Card")]
    [InlineData("\"width: ${s¦}px\"", "${s", "${size", "${Row")]
    public void A_style_is_completed_by_where_the_caret_is(string text, string word, string offered, string absent)
    {
        var (typed, all) = Complete(
            $"partial class S {{ [Css({text})] public static partial StyleSet New(int size); }}"
        );
        Assert.Equal(word, typed);
        Assert.Contains(offered, all);
        Assert.DoesNotContain(absent, all);
    }

    [Theory]
    [InlineData("[assembly: GlobalCss(\"body { ¦\")]", "margin")]
    [InlineData("[assembly: GlobalCss(\"@¦\")]", "@font-face")]
    [InlineData("[assembly: GlobalCss(\"a { animation: $¦\")]", "$S.Fade")]
    [InlineData("[assembly: GlobalCss(\"@custom-media --new (hover); @media (¦\")]", "--new")]
    [InlineData("partial class T { [Keyframes(\"from { ¦\")] static partial CssName K { get; } }", "opacity")]
    [InlineData("class T { object O => Sx.P(1).Display(\"¦\"); }", "flex")]
    [InlineData("class T { object O => Sx.Display.Flex.Bg(\"var(¦\"); }", "--color-text")]
    [InlineData("class T { object O => Sx.MaxW(\"¦\"); }", "max-content")]
    [InlineData("class T { object O(StyleChain c) => c.Border($\"1px ¦\"); }", "solid")]
    [InlineData("class T { object O => Sx.When(\"@media (¦\", null); }", "--tablet")]
    [InlineData("class T { object O => Sx.When(\"&:¦\", null); }", ":hover")]
    [InlineData("class T { object O => Sx.WhenAncestor(S.Row, \":¦\", null); }", ":hover")]
    [InlineData("class T { object O => Sx.Set(\"¦\", 1); }", "z-index")]
    [InlineData("class T { object O => Sx.Set(\"cursor\", \"¦\"); }", "pointer")]
    public void Global_css_keyframes_and_chains_are_completed(string code, string offered) =>
        Assert.Contains(offered, Complete(code).All);

    [Theory]
    [InlineData("[assembly: GlobalCss(\"@media print { ¦\")]")]
    [InlineData("[assembly: GlobalCss(\"a { content: 'x¦' }\")]")]
    [InlineData("[assembly: GlobalCss(\"a { /* ¦ */ }\")]")]
    [InlineData("[assembly: GlobalCss(\"a { background: url(¦) }\")]")]
    [InlineData("[assembly: GlobalCss(\"a { width: 10p¦ }\")]")]
    [InlineData("[assembly: GlobalCss(\"a { \"¦)]")]
    [InlineData("[Obsolete(\"¦\")] class T;")]
    [InlineData("[CssFile(\"¦\")] partial class T;")]
    [InlineData("class T { object O => this.Color(\"¦\"); object Color(string s) => s; }")]
    [InlineData("class T { object O => Sx.AnimationName(\"$¦\"); }")]
    public void Nothing_is_offered_where_it_would_be_wrong(string code) => Assert.Empty(Complete(code).All);

    private static (string Word, List<string> All) Complete(string code)
    {
        var build = new Build(
            code.Replace("¦", ""),
            ("/app/Project.cs", Project),
            ("/app/F.css", ".box { top: 0 }"),
            ("/app/appsettings.json", Settings)
        );
        var compilation = build.Output;
        var tree = compilation.SyntaxTrees.Single(tree => tree.FilePath == "/app/Styles.cs");
        var text = CssString.At(tree.GetRoot(), code.IndexOf('¦'));
        if (text is null || CssContext.Of(text, compilation.GetSemanticModel(tree), default) is not { } context)
        {
            return (null, []);
        }

        var suggestions = new Suggestions(context, new ProjectNames(compilation, build.Files)).All();
        return (context.Caret.Word, [.. suggestions.Select(suggestion => suggestion.Text)]);
    }
}
