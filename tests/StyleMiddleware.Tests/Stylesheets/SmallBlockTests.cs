using System.Text;
using StyleMiddleware.LinkedCss;
using StyleMiddleware.Scanning;
using static StyleMiddleware.Tests.Stylesheets.OwnSite;

namespace StyleMiddleware.Tests.Stylesheets;

/// <summary>A block leaves out what cannot show at first paint, and nothing else.</summary>
public class SmallBlockTests
{
    private const string Properties = ":root{--a:1;--b:var(--a)}";

    [Theory]
    [InlineData(Properties + "p{top:0}", "", "p{top:0}")]
    [InlineData(Properties + "p{order:var(--a)}", "", ":root{--a:1}p{order:var(--a)}")]
    [InlineData(Properties + "p{order:var(--b)}", "", Properties + "p{order:var(--b)}")]
    [InlineData(Properties + "b{order:var(--b)}p:hover{order:var(--b)}", "", "")]
    [InlineData("p{--a:var(--b);--b:var(--a);--é:1}", "", "p{--é:1}")]
    [InlineData("p{--a:1;&>b{top:0}}", "", "p{--a:1;&>b{top:0}}")]
    [InlineData(Properties, "<i style='order:var(--a)'></i>", ":root{--a:1}")]
    [InlineData(Properties, "<style>p{order:var(--a)}</style>", ":root{--a:1}")]
    [InlineData(Properties, "<svg opacity='var(--a)'></svg>", ":root{--a:1}")]
    [InlineData(Properties, "<svg><use href=\"#own\"/></svg>", "")]
    [InlineData(Properties, "<svg><use href=\"icons.svg#a\"/></svg>", Properties)]
    [InlineData(Properties, "<style>@import 'other.css';</style>", Properties)]
    [InlineData(Properties, "<template shadowrootmode=open><link rel=stylesheet href=b.css></template>", Properties)]
    [InlineData(Properties + "p:focus{top:0}", "<script src=a.js></script>", Properties + "p:focus{top:0}")]
    [InlineData(Properties + "p:focus{top:0}", "<script async src=a.js></script>", Properties + "p:focus{top:0}")]
    [InlineData(Properties + "p:focus{top:0}", "<script defer src=a.js></script>", "")]
    [InlineData("p,p:hover,p:active,p:focus-within{top:0}p:not(:hover){left:0}", "", "p{top:0}p:not(:hover){left:0}")]
    [InlineData("p:focus-within{top:0}p:hover{left:0}", "<input autofocus>", "p:focus-within{top:0}")]
    [InlineData(":disabled{top:0}", "<input>", "")]
    [InlineData(":disabled{top:0}", "<fieldset disabled></fieldset>", ":disabled{top:0}")]
    [InlineData("[type=radio],[type='FILE']{top:0}", "<input type=fil&#101;>", "[type='FILE']{top:0}")]
    [InlineData(
        "::file-selector-button{top:0}::-webkit-datetime-edit{top:0}",
        "<input>",
        "::-webkit-datetime-edit{top:0}"
    )]
    [InlineData("@media print{p{top:0}}@media only print and (color){p{top:0}}", "", "")]
    [InlineData(
        "@media print,screen{p{top:0}}@media not print{p{top:0}}",
        "",
        "@media print,screen{p{top:0}}@media not print{p{top:0}}"
    )]
    public void It_has_what_the_page_can_read_or_match(string css, string markup, string block)
    {
        var file = new LinkedFile(new ParsedFile(Encoding.UTF8.GetBytes(css)), "", "/", []);
        var blocks = new CriticalBlocks(new SiteCache(), int.MaxValue);
        string BlockOf(string html) =>
            blocks.For([file], PageScanner.Scan(Encoding.UTF8.GetBytes(html + "<p>x</p>")).Names)[0].Css.Text;

        // What a plainer page has left in the cache must not be taken for this one's.
        BlockOf("");
        Assert.Equal(block, BlockOf(markup));
    }

    [Fact]
    public async Task It_has_the_rules_for_an_axis_which_the_theme_script_may_set()
    {
        const string OnAxis = "[data-density] p{top:0}";
        await using var server = await StartAsync(
            Folder(("page.html", Page(Link("/a.css"), "<p>x</p>")), ("a.css", OnAxis + "[data-brand] p{left:0}")),
            Critical,
            "AtomicStyles:ThemeAxes:density:compact:gap=2px"
        );
        Assert.Equal([OnAxis], await BlocksAsync(server));
    }

    // A collision would only keep a rule, but it would do so in one process and not in the next.
    [Fact]
    public void Names_that_differ_little_have_hashes_of_their_own()
    {
        var names =
            from kind in Enum.GetValues<NameKind>()
            from length in Enumerable.Range(1, 20)
            from place in Enumerable.Range(0, length)
            from letter in "bcdefgh"
            select PageNames.HashOf(
                kind,
                Encoding.ASCII.GetBytes(new string('a', length - 1).Insert(place, $"{letter}"))
            );
        Assert.Distinct(names);
    }

    [Fact]
    public async Task A_page_computes_the_same_however_its_custom_properties_are_reached()
    {
        const string First = """
            :root { --unread: 1; --far: 2; --style: 3; --sheet: 4; --svg: .5; --frames: 6; --mode: wide; --name: move }
            p { --near: var(--middle); order: var(--near); animation: var(--name) 1s paused }
            @container style(--mode: wide) { b { --inside: 7 } }
            b { order: var(--inside) }
            """;
        const string Second = ":root { --middle: var(--far) } @keyframes move { from { z-index: var(--frames) } }";
        const string Body = """
            <p>x <b>y</b> <i style="order: var(--style)">z</i> <u>w</u></p><svg><g opacity="var(--svg)"/></svg>
            """;
        var head = "<style>u { order: var(--sheet) }</style>" + Link("a.css") + Link("b.css");
        var folder = Folder(("page.html", Page(head, Body)), ("a.css", First), ("b.css", Second));
        await using var plain = await StartAsync(folder);
        await using var critical = await StartAsync(folder, Critical);
        await Comparison.AssertSameAsync(plain.Url + "/page.html", critical.Url + "/page.html");
        var blocks = string.Concat(await BlocksAsync(critical));
        Assert.DoesNotContain("--unread", blocks);
        Assert.Contains("--frames: 6", blocks);
    }

    [Fact]
    public async Task A_link_that_we_do_not_read_keeps_all_properties_and_the_setting_keeps_a_state()
    {
        var page = Page(Link("https://cdn.invalid/b.css") + Link("a.css"), "<p>x</p>");
        var folder = Folder(("page.html", page), ("a.css", Properties + "p:hover{top:0}p:focus{top:0}"));
        await using var server = await StartAsync(folder, Critical, "AtomicStyles:Stylesheets:Keep:0=:hover");
        Assert.Equal([Properties + "p:hover{top:0}"], await BlocksAsync(server));
    }
}
