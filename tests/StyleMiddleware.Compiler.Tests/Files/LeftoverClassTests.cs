namespace StyleMiddleware.Compiler.Tests.Files;

public class LeftoverClassTests
{
    private const string Css = ".group:hover .item { top: 0 } .item:global(.open), .open { top: 1px }";

    [Theory]
    [InlineData("A.cshtml", "<div class=\"group\">", "style-name")]
    [InlineData("A.cshtml", "<div title='a > b' CLASS='x @Model.Of(\"a'b\") group'>", "style-name")]
    [InlineData("A.cshtml", "<div\n class=group>", "style-name")]
    [InlineData("A.razor", "<div @onclick=\"() => Go(\"a\")\" class=\"@F.Item group\">", "class")]
    [InlineData("A.razor", "<Box Class=\"x @(kind == \"item\" ? \"y group\" : null)\" />", "class")]
    public async Task A_class_that_became_a_style_is_reported_in_a_view(string view, string markup, string attribute)
    {
        using var project = new SavedProject(("wwwroot/site.css", Css), ("wwwroot/site.min.css", Css), (view, markup));
        var warning = Assert.Single(await project.WarningsAsync());
        Assert.StartsWith("ATOM057 «group»", warning);
        Assert.EndsWith($"Write {attribute}=\"@F.Group\".", warning);
    }

    [Theory]
    [InlineData("<p class=\"group @F.Group\">", "a.txt", "")]
    [InlineData("<p class=\"open groups group-@id\" data-class=\"group\" title='class=\"group\"'>", "a.txt", "")]
    [InlineData("@* <p class=\"group\"> *@ <p>class=\"group\"</p>", "a.txt", "")]
    [InlineData("<p class=\"group\">", "wwwroot/lib/vendor.css", "a.group{top:0}")]
    [InlineData("<p class=\"group\">", "A.razor.css", ".group { top: 0 }")]
    [InlineData("<p class=\"group\">", "App.razor", "<link rel=stylesheet href=\"site.css\">")]
    [InlineData("<p class=\"group\">", "G.cs", "[assembly: GlobalCss(\".group { top: 0 }\")]")]
    public async Task A_name_that_still_has_a_use_passes(string markup, string other, string text)
    {
        using var project = new SavedProject(("wwwroot/site.css", Css), ("A.razor", markup), (other, text));
        Assert.Empty(await project.WarningsAsync());
    }
}
