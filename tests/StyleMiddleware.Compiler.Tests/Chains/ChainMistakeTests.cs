namespace StyleMiddleware.Compiler.Tests.Chains;

public class ChainMistakeTests
{
    private const string Settings = """
        { "AtomicStyles": { "Themes": { "default": {
            "color": { "ink": "#111", "link": "var(--color-ink)" }, "radius": "8px", "rgb": "1 2 3",
            "spacing": { "1": "4px" }, "font": [ "Source Sans 3", "serif" ] } } } }
        """;

    [Theory]
    [InlineData("Sx.Color(\"red«;» top: 0\")", "ATOM001", "one value")]
    [InlineData("Sx.Color(\"«rgb(»1 2 3\")", "ATOM001", "')'")]
    [InlineData("Sx.Color(\"«red // why»\")", "ATOM001", "comment")]
    [InlineData("Sx.Animation(\"«$Fade» 1s\")", "ATOM006", "Pass it in C#")]
    [InlineData("Sx.Set(\"«--a: b»\", 1)", "ATOM001", "name of a property")]
    [InlineData("Sx.When(\"a «{» top: 0 } b\", Red)", "ATOM001", "without its block")]
    [InlineData("Sx.When(\"@media («--tablt»)\", Red)", "ATOM003", "not a custom media query")]
    [InlineData("Sx.When(\"«@font-face»\", Red)", "ATOM006", "GlobalCss")]
    [InlineData("Sx.When(«text», Red)", "ATOM006", "must be a constant")]
    [InlineData("Sx.When(«$\"&:nth-child({number})\"», Red)", "ATOM006", "must be a constant")]
    [InlineData("Sx.WhenAncestor(«Red», \":hover\", Red)", "ATOM006", "not a [Marker]")]
    [InlineData("Sx.WhenAncestor(Row, \"«hover»\", Red)", "ATOM001", "':hover'")]
    [InlineData("Sx.Hover(«Row»)", "ATOM006", "marker")]
    [InlineData("Sx.Color(«Sx.Top(1)»)", "ATOM006", "not a value")]
    [InlineData("Sx.Set(\"«colr»\", \"red\")", "ATOM010", "'color'")]
    [InlineData("Sx.WhenSibling(Row, \"«:chekced»\", Red)", "ATOM011", "':checked'")]
    [InlineData("Sx.W(number).Hover(Sx.Display(\"«flx»\"))", "ATOM012", "'flex'")]
    [InlineData("Sx.With(Sx.Display(number > 0 ? \"none\" : \"«flx»\"))", "ATOM012", "'flex'")]
    [InlineData("Sx.TransitionDuration(«200»)", "ATOM012", "200")]
    [InlineData("Sx.Color(\"var(«--color-inc»)\")", "ATOM013", "--color-ink")]
    [InlineData("Sx.«Pt(\"1px»\").P(\"2px\")", "ATOM014", "'padding'")]
    [InlineData("Sx.Before(Sx.«Hover»(Sx.Top(1)))", "ATOM016", "never applies")]
    [InlineData("Sx.When(\"@media «--md»\", Red)", "ATOM017", "(--md)")]
    [InlineData("Sx.AnimationName(\"«Fade»\")", "ATOM018", "Pass S.Fade itself")]
    [InlineData("Sx.P(«Tokens.Color.Ink»)", "ATOM040", "'#111'")]
    [InlineData("Sx.W(«Tokens.Color.Link»)", "ATOM040", "'#111'")]
    [InlineData("Sx.Color(«Tokens.Radius»)", "ATOM040", "'8px'")]
    public Task A_mistake_is_reported_at_its_place(string chain, string id, string message) =>
        Project(chain).AssertOnlyAsync(id, message);

    [Theory]
    [InlineData("Sx.P(4).Gap(Tokens.Spacing._1).BorderRadius(Tokens.Radius).FontFamily(Tokens.Font)")]
    [InlineData("Sx.Border($\"{Tokens.Radius} solid {Tokens.Color.Link}\").Color($\"rgb({Tokens.Rgb} / 50%)\")")]
    [InlineData("Sx.Color(\"red\").Color(number > 0 ? \"blue\" : null).Bg(\"red\").Bg(text)")]
    [InlineData("Sx.H(\"100vh\").H(\"100dvh\").Content(\"'$5; {a}'\").Set(text, 1)")]
    [InlineData("Sx.When(promised, Red)")]
    public async Task What_is_right_gets_no_diagnostic(string chain) =>
        Assert.Empty(await Project(chain).DiagnosticsAsync());

    private static Build Project(string chain) =>
        new(
            $$"""
            [ThemeTokens] public static partial class Tokens;
            public static partial class S
            {
                [Marker] public static partial StyleSet Row { get; }
                [Css("color: red")] public static partial StyleSet Red { get; }
                [Keyframes("from { opacity: 0 }")] public static partial CssName Fade { get; }

                public static StyleSet A(
                    string text, int number, [System.Diagnostics.CodeAnalysis.ConstantExpected] string promised) =>
                    {{chain}};
            }
            """,
            ("/app/appsettings.json", Settings)
        );
}
