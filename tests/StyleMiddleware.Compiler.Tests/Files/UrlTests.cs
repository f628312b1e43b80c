namespace StyleMiddleware.Compiler.Tests.Files;

public class UrlTests
{
    private const string Vendor = "wwwroot/lib/icons/css/all.css";

    private static readonly (string, string)[] Assets =
    [
        ("wwwroot/lib/icons/img/a.svg", ""),
        ("wwwroot/lib/icons/img/both.svg", ""),
        ("wwwroot/lib/icons/css/é b.woff", ""),
        ("wwwroot/lib/icons/css/base.css", ""),
        ("wwwroot/img/both.svg", ""),
        ("wwwroot/img/root.svg", ""),
        ("Styles/base.css", ""),
        ("Styles/a.svg", ""),
    ];

    [Theory]
    [InlineData(Vendor, ".a { mask: url(../img/a.svg#b) }", "url(\"~/lib/icons/img/a.svg#b\")")]
    [InlineData(Vendor, ".a { --b: url('../img/a.svg?v=1') }", "url(\"~/lib/icons/img/a.svg?v=1\")")]
    [InlineData(Vendor, "p { mask: image-set('../img/a.svg' 1x) }", "image-set(\"~/lib/icons/img/a.svg\" 1x)")]
    [InlineData(Vendor, "@keyframes k { to { mask: url(../img/a.svg) } }", "~/lib/icons/img/a.svg")]
    [InlineData(Vendor, "@font-face { src: url(é%20b.woff?#x) }", "~/lib/icons/css/%C3%A9%20b.woff?#x")]
    [InlineData(Vendor, "@import './base.css' print;", "@import url(\"~/lib/icons/css/base.css\") print;")]
    [InlineData(Vendor, "@import url(base.css);", "~/lib/icons/css/base.css")]
    [InlineData("Styles/F.css", ".a { mask: url(../wwwroot/img/root.svg) }", "\"~/img/root.svg\"")]
    [InlineData(Vendor, ".a { mask: url(img/root.svg) }", "\"~/img/root.svg\"")]
    [InlineData(Vendor, ".a { mask: url(../img/root.svg) }", "\"~/../img/root.svg\"")]
    [InlineData(Vendor, ".a { mask: url(~/base.css), url(avatars/1), url(/a) }", "~/base.css\"),url(\"~/avatars/1")]
    [InlineData(Vendor, "@import '_content/Kit/kit.css';", "~/_content/Kit/kit.css")]
    [InlineData(Vendor, ".a { content: '../img/a.svg' }", "\"../img/a.svg\"")]
    public async Task A_url_is_found_from_the_root_or_else_from_its_file(string path, string css, string expected)
    {
        using var project = new SavedProject([(path, css), .. Assets]);
        Assert.Contains(expected, project.Css);
        Assert.Empty(await project.WarningsAsync());
    }

    [Theory]
    [InlineData("../img/a.svg", "~/_content/Kit/lib/icons/img/a.svg")]
    [InlineData("_content/Kit/img/root.svg", "~/_content/Kit/img/root.svg")]
    [InlineData("img/of-the-app.svg", "~/img/of-the-app.svg")]
    public async Task A_library_s_files_are_under_its_content_path(string url, string expected)
    {
        using var project = new SavedProject([(Vendor, $".a {{ mask: url({url}) }}"), .. Assets]) { PackageId = "Kit" };
        Assert.Equal($"A: &{{mask:url(\"{expected}\")}}", project.Css);
        Assert.Empty(await project.WarningsAsync());
    }

    [Theory]
    [InlineData(Vendor, "p { mask: url(../img/both.svg) }", "This loads '~/img/both.svg', though", "~/../img/both")]
    [InlineData(Vendor, "p { mask: url(../img/no.svg) }", "«url(../img/no.svg)» There is no", "~/../img/no.svg")]
    [InlineData(Vendor, "@import 'pkg/no.css';", "«'pkg/no.css'» There is no", "~/pkg/no.css")]
    [InlineData("Styles/F.css", "p { mask: url(a.svg) }", "no browser can load it. Move it", "~/a.svg")]
    public async Task A_url_that_may_miss_is_reported_and_kept(string path, string css, string warning, string kept)
    {
        using var project = new SavedProject([(path, css), .. Assets]);
        Assert.Contains(warning, Assert.Single(await project.WarningsAsync()));
        Assert.Contains(kept, project.Css);
    }

    [Fact]
    public async Task An_import_of_a_file_that_is_not_served_is_reported_and_blocks_no_page()
    {
        using var project = new SavedProject([("Styles/F.css", "@import \"./base.css\"; p { top: 0 }"), .. Assets]);
        Assert.Matches("^ATOM056 .*left out. Name that file in a", Assert.Single(await project.WarningsAsync()));
        Assert.Equal("p{top:0}", project.Css);
    }
}
