namespace StyleMiddleware.Compiler.Tests;

public class ViewTests
{
    [Theory]
    [InlineData("<p css=\"top: 0\">", "&{top:0}")]
    [InlineData("<INPUT\r\n  CSS = 'content: \"a\";\r\n' />", "&{content:\"a\"}")]
    [InlineData("<p css=top:0></p>", "&{top:0}")]
    [InlineData("<p style-name=\"@null\" @* one *@ id=a\n @* two\n *@ css=\"top: 0\"></p>", "&{top:0}")]
    [InlineData("<p @@click=\"go()\" css=\"top: 0\"></p>", "&{top:0}")]
    [InlineData("<p @* one *@ css=\"top: 0\"></p>", "&{top:0}")]
    [InlineData(
        "<p css=\"@@media print { &amp;:hover { content: &quot;&#x2713;&quot; } }\"></p>",
        "@media print{&:hover{content:\"✓\"}"
    )]
    [InlineData("<p css=\"@* note *@ top: 0\"></p>", "&{top:0}")]
    [InlineData(
        "@* <p css=\"bad\"> *@ <!-- <p css=\"bad\"> --> <!p css=\"bad\"></!p> "
            + "<script>'<p css=\"bad\">'</script> <p css=\"top: 0\"></p>",
        "&{top:0}"
    )]
    [InlineData(
        "@{ var s = \"\"\"\n <p css=\"bad\"> \" { \n \"\"\"; int[] a = [1]; }\n<p css=\"top: 0\"></p>",
        "&{top:0}"
    )]
    [InlineData("@model List<Thing>\n@section A { @if (true) { <p css=\"top: 0\"></p> } }", "&{top:0}")]
    [InlineData("@{ Func<int, object> f = @<p css=\"top: 0\">@item</p>; }", "&{top:0}")]
    [InlineData("@functions { async Task M() { <p css=\"top: 0\"></p> } }", "&{top:0}")]
    public async Task A_css_attribute_is_extracted_however_it_is_written(string markup, string rule)
    {
        var build = Build.View(markup);
        Assert.Empty(await build.DiagnosticsAsync());
        Assert.Equal(rule, Assert.Single(Assert.Single(build.Table.Members).StaticRules).Content.Replace("\0", ""));
    }

    [Theory]
    [InlineData(
        "<p\r\n css=\"@@media print { content: &quot;a&quot;;\r\n «color» red }\"></p>",
        "ATOM001",
        "Expected ':'"
    )]
    [InlineData("<p css=\"width: @«Model.Width»\"></p>", "ATOM006", "[Css] method")]
    [InlineData("<p css=\"@«media» print { top: 0 }\"></p>", "ATOM006", "'@@media'")]
    [InlineData("<partial name=\"_Card\" «style-name»=\"@null\" />", "ATOM006", "writes no element")]
    [InlineData("<p style-name=\"«S.A, S.B»\"></p>", "ATOM001", "[S.A, S.B]")]
    [InlineData("<p css=\"top: 0; «colr»: red\"></p>", "ATOM010", "Did you mean 'color'?")]
    public async Task A_mistake_points_into_the_view(string markup, string id, string message) =>
        await Build.View(markup).AssertOnlyAsync(id, message);

    [Theory]
    [InlineData("@(on ? \"checked\" : \"\")", "Write checked=\"@on\"")]
    [InlineData("@(Model.A == 1 ? \"disabled='disabled'\" : null)", "Write disabled=\"@(Model.A == 1)\"")]
    [InlineData("@((Model.CanEdit()) ? string.Empty : \" readonly\")", "Write readonly=\"@(!Model.CanEdit())\"")]
    [InlineData("@(on ? \"data-on\" : \"\")", "Put the C# in an attribute's value")]
    [InlineData("@(on ? \"title=x\" : \"\")", "Put the C# in an attribute's value")]
    [InlineData("@Html.Raw(attributes)", "Put the C# in an attribute's value")]
    [InlineData("@if (on) { <text>checked</text> }", "Put the C# in an attribute's value")]
    public async Task Code_between_the_attributes_of_a_styled_element_is_explained(string code, string advice)
    {
        await Build.View($"<input style-name=\"@null\" «{code}»>").AssertOnlyAsync("ATOM006", advice);
        await Build.View($"<p «{code}»\n css=\"top: 0\"></p>").AssertOnlyAsync("ATOM006", "class=\"@Styles.Name\"");
    }

    [Theory]
    [InlineData("<input @(on ? \"checked\" : \"\")> <p css=\"top: 0\"></p>")]
    [InlineData("<p css=\"top: 0\" @@click=\"go()\" @@keyup.enter x-on:a@b=\"c\" a@@(b)></p>")]
    [InlineData("<p css=\"top: 0\" @* a comment *@ title=\"@on\"></p>")]
    public async Task Code_that_razor_allows_among_attributes_passes(string markup) =>
        Assert.Empty(await Build.View(markup).DiagnosticsAsync());

    [Theory]
    [InlineData("<p css='top: 0' data-«@(name)»='1'></p>")]
    [InlineData("<p «@(name)»='1' @* a comment *@ css='top: 0'></p>")]
    [InlineData("<p css='top: 0'><input @(on ? \"checked\" : null)></p> <b css='top: 0' «@name»></b>")]
    public async Task Code_in_the_place_of_a_name_is_explained(string markup) =>
        await Build.View(markup).AssertOnlyAsync("ATOM006", "Put the C# in an attribute's value");

    [Theory]
    [InlineData(
        "/app/Areas/Shop/Index.cshtml",
        "<p «style-name»=\"@null\" css=\"top: 0\"></p>",
        "@addTagHelper *, StyleMiddleware"
    )]
    [InlineData(
        "/app/PagesToo/Index.cshtml",
        "@* @addTagHelper *, StyleMiddleware *@ <p «css»=\"top: 0\"></p>",
        "@addTagHelper *, StyleMiddleware"
    )]
    [InlineData("/app/Pages/Card.razor", "<p «style-name»=\"@Styles.Card\"></p>", "class=")]
    [InlineData(
        "/app/Pages/Card.razor",
        "<Card css=\"its own\" /> <p title=\"a > b\"\n «css»=\"top: 0\"></p> @code { string css = \"\"; }",
        "class="
    )]
    public async Task An_attribute_that_razor_would_not_handle_is_an_error(
        string path,
        string markup,
        string message
    ) =>
        await new Build("", ("/app/Pages/_ViewImports.cshtml", Build.Imports), (path, markup)).AssertOnlyAsync(
            "ATOM005",
            message
        );

    [Theory]
    [InlineData("<p style-name=\"[S.Active, S.Hover]\"></p>", "", 1)]
    [InlineData("<p style-name=\"[S.Hover, S.Active]\"></p>", "", 0)]
    [InlineData(
        "<p style-name=\"[S.Active, Model.A ? S.Hover : null, Model.B switch { 1 => S.Focus, _ => null }]\"></p>",
        "",
        3
    )]
    [InlineData("<p style-name=\"@(Model.A ? S.Active : null)\" css=\"&:hover { color: red }\"></p>", "", 1)]
    [InlineData("", "public static StyleSet Tile(bool on) => on ? [Active, Hover] : [Active, Focus];", 2)]
    public void Each_branch_of_a_composition_has_its_fused_class_in_the_table(string markup, string code, int fused)
    {
        var build = new Build(
            $$"""
            public static partial class S
            {
                [Css("&:hover { color: red }")] public static partial StyleSet Hover { get; }
                [Css("&:focus { color: green }")] public static partial StyleSet Focus { get; }
                [Css("&:active { color: blue }")] public static partial StyleSet Active { get; }
                {{code}}
            }
            """,
            ("/app/Index.cshtml", Build.Imports + "\n" + markup)
        );
        Assert.Equal(fused, build.Table.Composed.Count);
    }

    [Fact]
    public void Branches_are_resolved_up_to_the_stated_count()
    {
        var expression = Microsoft.CodeAnalysis.CSharp.SyntaxFactory.ParseExpression(
            $"[{string.Join(", ", Enumerable.Range(0, 40).Select(i => $"c ? S.A{i} : null"))}]"
        );
        Assert.Equal(256, Reading.CompositionReader.Branches(expression).Count);
    }
}
