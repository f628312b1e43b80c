using Microsoft.CodeAnalysis;

namespace StyleMiddleware.Compiler.Tests.Components;

/// <summary>From C#. ContractBuildTests has views and components, which need the SDK's Razor.</summary>
public class ContractTests
{
    private const string Kit = """
        public static partial class Ui
        {
            [Css("margin: 0; &:hover { color: red }")] public static partial StyleSet Red { get; }
            [Css("margin-inline-start: 1px")] public static partial StyleSet Spaced { get; }
            [Css("color: $c")] public static partial StyleSet Ink(string c);
            [Marker] public static partial StyleSet Row { get; }
            public static StyleChain Blue => Sx.M(1).Color("blue");
            public static StyleSet Any { get; set; } = Sx.Color("red");
            public static StyleChain Loud(this StyleChain chain) => chain.Color("red");
            public static void Place([StyleAllows("margin", "--gap")] StyleSet? style) { }
            public static void PlaceAll([StyleAllows("margin")] params StyleSet[] styles) { }
        }
        public record Field([StyleAllows("margin")] StyleSet? Label = null);
        public class Card : ComponentBase { [Parameter, StyleAllows("margin")] public StyleSet? Title { get; set; } }
        [StyleAllows("margin")]
        public class Button() : StyledComponent("button") { protected override StyleSet Style => Ui.Red; }
        public class BigButton : Button;
        [StyleAllows("margin")]
        public class Around : StyleMiddleware.Components.StyledComponent<Card> { protected override StyleSet Style => Ui.Red; }
        """;

    private static readonly Lazy<MetadataReference> Library = new(() =>
        MetadataReference.CreateFromImage(
            new Build(Project.Usings + Kit) { Name = "Kit", References = Project.Framework }.Emit()
        )
    );

    [Theory]
    [InlineData("Ui.Place(«Ui.Red»)")]
    [InlineData("Ui.Place(«Ui.Ink(text)»)")]
    [InlineData("Ui.Place(«Ui.Blue»)")]
    [InlineData("Ui.Place(«Ui.Blue.Mt(2)»)")]
    [InlineData("Ui.Place(«Sx.M(1).Color(text)»)")]
    [InlineData("Ui.Place(«Sx.Color.Red»)")]
    [InlineData("Ui.Place(«Sx.Loud()»)")]
    [InlineData("Ui.Place(«Sx.Md(Sx.Hover(Ui.Red))»)")]
    [InlineData("Ui.Place(«Sx.Set(\"color\", 1)»)")]
    [InlineData("Ui.Place([Ui.Spaced, text == \"\" ? «Ui.Red» : null])")]
    [InlineData("Ui.Place(StyleSet.From($\"js-hook {«Ui.Red»}\"))")]
    [InlineData("StyleSet both = [Ui.Spaced, Ui.Red]; Ui.Place(«both»)")]
    [InlineData("Ui.PlaceAll(Ui.Spaced, «Ui.Red»)")]
    [InlineData("_ = new Field(«Ui.Red»)")]
    [InlineData("_ = new Field() with { Label = «Ui.Red» }")]
    [InlineData("b.OpenComponent<Card>(0); b.AddComponentParameter(1, \"title\", «Ui.Red»)")]
    [InlineData("b.OpenComponent(0, typeof(BigButton)); if (text == \"\") b.AddAttribute(1, \"class\", «Ui.Red»)")]
    [InlineData("b.OpenComponent<Around>(0); b.AddComponentParameter(1, \"Class\", «Ui.Red»)")]
    public async Task Another_property_is_an_error_at_the_style_in_the_project_or_across_a_library(string call)
    {
        var code = Caller(Build.Unmarked(call));
        var style = call[call.IndexOf('«')..(call.IndexOf('»') + 1)];
        foreach (
            var found in new[]
            {
                await Project.DiagnosticsAsync(Kit + code),
                await Project.DiagnosticsAsync(code, Library.Value),
            }
        )
        {
            Assert.StartsWith($"ATOM082 {style}", Assert.Single(found));
            Assert.Matches("sets color, but .* lets callers set only margin", found[0]);
        }
    }

    [Theory]
    [InlineData("Ui.Place([Ui.Spaced, Ui.Row, Sx.Mx(2).Set(\"--gap\", 1).WhenAncestor(Ui.Row, \"\", Sx.Mt(1))])")]
    [InlineData("Ui.Place(null); Ui.Place(Ui.Any); Ui.Place(StyleSet.From(text))")]
    [InlineData("Ui.Place(new AllowedProperties(\"margin\").Filter(Ui.Red))")]
    [InlineData("var style = Ui.Red; style = Ui.Spaced; Ui.Place(style)")]
    [InlineData("Ui.Place(Ui.Red == Ui.Any ? Ui.Spaced : null)")]
    [InlineData(
        "b.OpenComponent<Button>(0); b.CloseComponent(); b.OpenElement(1, \"p\"); b.AddAttribute(2, \"class\", Ui.Red)"
    )]
    public async Task What_is_allowed_or_cannot_be_read_passes(string call) =>
        Assert.Empty(await Project.DiagnosticsAsync(Kit + Caller(call)));

    [Fact]
    public async Task A_style_that_leads_back_to_itself_is_read_once() =>
        Assert.Single(
            await Project.DiagnosticsAsync(
                Kit + Caller("Ui.Place(L.A)") + "static class L { public static StyleSet A => [A, Ui.Red]; }"
            )
        );

    [Theory]
    [InlineData("class C { [StyleAllows(\"margn\")] public StyleSet? S { get; set; } }", "Did you mean 'margin'?")]
    [InlineData("[StyleAllows(\"margin\")] class C;", "is no StyledComponent or StyledElement")]
    public async Task A_contract_that_cannot_work_is_an_error(string code, string message)
    {
        var error = Assert.Single(await Project.DiagnosticsAsync(code));
        Assert.StartsWith("ATOM083 «StyleAllows(", error);
        Assert.Contains(message, error);
    }

    private static string Caller(string call) =>
        $"static class T {{ static void M(RenderTreeBuilder b, string text) {{ {call}; }} }}";
}
