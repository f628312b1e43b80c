using System.Text;
using Microsoft.AspNetCore.Http;
using StyleMiddleware.LinkedCss;
using StyleMiddleware.Scanning;
using static StyleMiddleware.Tests.Stylesheets.OwnSite;

namespace StyleMiddleware.Tests.Stylesheets;

/// <summary>Where the barrier goes, what keeps a link blocking, and how the developer hears of it.</summary>
public class VerdictTests
{
    private const string Words = "<p class=a>Words</p>";

    [Theory]
    [InlineData("<header>a</header>|<main>b<script>go()</script></main>")]
    [InlineData("<p>a<p>b</p><ul><li>c<li>d</ul>|<script src=a.js async></script>")]
    [InlineData("<script>document.body.classList.add('js')</script><p>a</p><script type=module>go()</script>|</body>")]
    [InlineData("<script>if (localStorage.getItem('dark')) document.body.className += ' dark'</script><p>a</p>|")]
    [InlineData("|<script>document.body.classList.add(localStorage.getItem('skin'))</script><p>a</p>")]
    [InlineData("|<script>document.body.className = document.body.offsetWidth</script>")]
    [InlineData("<p>a</p><script type=application/json>{}</script><template><script>go()</script></template>|<div>cut")]
    [InlineData("<svg><path/><g></g></svg><table><tr><td>a<td>b</table>|<div><table><td></div><p>c</p><a hre")]
    [InlineData("<p>a</p>|<!--Blazor:{\"type\":\"server\",\"prerenderId\":\"1\"}--><p>b</p><script>go()</script>")]
    [InlineData("<!--bl:1--><p>a</p><!--/bl:1--><!--Blazor:{\"type\":\"server\"}-->|<script src=blazor.js></script>")]
    public void The_barrier_stands_before_the_child_with_the_first_script_that_could_measure(string body)
    {
        var html = "<!DOCTYPE html><head></head><body>" + body;
        Assert.Equal(html.IndexOf('|'), PageScanner.Scan(Encoding.UTF8.GetBytes(html.Replace("|", ""))).Body.LastPlace);
    }

    [Theory]
    [InlineData("<script>document.querySelector('link').disabled = true</script>", Words, "an inline script follows")]
    [InlineData("<script src=/jquery.js?v=1></script>", Words, "the script /jquery.js follows")]
    [InlineData("", "<div>Words<script src=/map.js></script></div>", "/map.js is in or before")]
    [InlineData("", "large", "256 KiB")]
    [InlineData("<base href=/other/>", Words, "<base>")]
    [InlineData("<meta http-equiv=Content-Security-Policy content=''>", Words, "<meta>")]
    public async Task A_page_that_could_not_paint_sooner_stays_as_it_is_and_the_log_names_the_cause(
        string head,
        string body,
        string why
    )
    {
        var page = Page(Link("/a.css") + head, body == "large" ? $"<div>{new string('x', 600_000)}</div>" : body);
        await using var server = await StartAsync(Folder(("page.html", page), ("a.css", ".a{top:0}")), Critical);
        Assert.Equal([page, page], [await server.HtmlAsync("/page.html"), await server.HtmlAsync("/page.html")]);
        Assert.Single(server.Logs.Ours, entry => entry.Contains(why));
    }

    [Fact]
    public async Task Nothing_below_the_barrier_is_read_however_large_the_page()
    {
        var below = $"<script>data = '{string.Concat(Enumerable.Repeat("b ", 3 << 20))}'</script><p class=b></p>";
        var folder = Folder(("page.html", Page(Link("a.css"), Words + below)), ("a.css", ".a{top:0}.b{top:0}"));
        await using var server = await StartAsync(folder, Critical);
        Assert.Equal([".a{top:0}"], await BlocksAsync(server));
        Assert.EndsWith(below + "</body></html>", await server.HtmlAsync("/page.html"));
    }

    [Fact]
    public async Task A_block_has_the_keyframes_that_a_blocking_file_may_name()
    {
        const string Keyframes = "@keyframes spin{to{top:1px}}";
        var page = Page(Link("a.css") + Link("b.css"), Words);
        await using var server = await StartAsync(
            Folder(("page.html", page), ("a.css", Keyframes), ("b.css", ".a{animation:spin 1s}")),
            Critical,
            "AtomicStyles:Stylesheets:Except=/b.css"
        );
        Assert.Equal([Keyframes], await BlocksAsync(server));
    }

    [Fact]
    public async Task Files_in_two_folders_that_share_a_relative_url_keep_their_links()
    {
        await using var server = await StartAsync(
            Folder(
                ("page.html", Page(Link("one/a.css") + Link("two/b.css") + Link("c.css"), Words)),
                ("one/a.css", ":root{--icon: url(a.svg)}"),
                ("two/b.css", ".a{background:var(--icon)}"),
                ("c.css", ".a{--own:url('data:,');mask:var(--own)}")
            ),
            Critical
        );
        Assert.Contains("--own", Assert.Single(await BlocksAsync(server)));
        Assert.Equal(2, server.Logs.Ours.Count(entry => entry.Contains("relative url()")));
    }

    [Fact]
    public void That_a_block_is_too_large_is_learnt_once_for_each_kind_of_page()
    {
        var rules = string.Concat(Enumerable.Range(0, 20).Select(kind => $".k{kind}{{font-family:a}}"));
        var css = $"@font-face{{font-family:a;src:url(data:,{new string('x', 1 << 20)})}}{rules}";
        var file = new LinkedFile(new ParsedFile(Encoding.UTF8.GetBytes(css)), "", "/", []);
        var blocks = new CriticalBlocks(new SiteCache(), limit: 65_536);
        CriticalBlock BlockOf(int kind) =>
            blocks.For([file], PageScanner.Scan(Encoding.UTF8.GetBytes($"<p class=k{kind}>")).Names)[0];

        var first = Enumerable.Range(0, 20).Select(BlockOf).ToList();
        Assert.All(first, block => Assert.Contains("InlineLimit", block.Cause.Reason));
        Assert.All(first, (block, kind) => Assert.Same(block, BlockOf(kind)));
    }

    [Fact]
    public void No_kind_of_warning_crowds_out_another()
    {
        using var logs = new Logs();
        var warnings = new SiteWarnings(logs.CreateLogger("StyleMiddleware"));
        for (var file = 0; file < 2000; file++)
        {
            warnings.Once(PathString.Empty, $"{file}", kind: "missing");
        }

        warnings.Once(PathString.Empty, "other", kind: "large");
        warnings.Once(PathString.Empty, "constant");
        Assert.Equal(1002, logs.Ours.Length);
    }

    [Fact]
    public async Task The_development_page_gives_each_page_its_verdict()
    {
        var folder = Folder(
            ("page.html", Page(Link("a.css"), Words)),
            ("slow.html", Page("<script src=/jquery.js></script>" + Link("gone.css"), Words)),
            ("a.css", ".a{top:0}.b{top:0}")
        );
        await using var server = await StartAsync(folder, Critical, "environment=Development");
        await BlocksAsync(server);
        await Suite.EventuallyAsync(async () =>
            await server.HtmlAsync("/slow.html") != "" && server.Logs.Ours.Length == 2
        );
        await using var tab = await Tab.OpenAsync(server.Url + "/_styles/");
        Assert.Matches(
            @"/page\.html\s+It paints at once\.\s+/a\.css: 9 B of 18 B \(50%\)\s+/slow\.html\s+"
                + @"It waits for /gone\.css, because .*404.*\s+It waits for the script /jquery\.js, .*defer",
            await tab.Page.InnerTextAsync("#files")
        );
    }
}
