using System.Collections.Concurrent;
using System.Net;
using System.Text;
using Microsoft.AspNetCore.Authentication.Negotiate;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.FileProviders;
using static StyleMiddleware.Tests.Stylesheets.OwnSite;

namespace StyleMiddleware.Tests.Stylesheets;

/// <summary>Where a block's CSS comes from, and where it must not.</summary>
public class SourceTests
{
    [Fact]
    public async Task Css_is_taken_from_wherever_the_app_serves_it()
    {
        string[] links = ["/bundle.css", "/module/m.css", "/embedded/reset.css", "/theme"];
        var folder = Folder(
            ("page.html", PageWith(links)),
            ("one.css", ".a { order: 1 }"),
            ("two.css", ".a { top: 0 }")
        );
        void Use(WebApplication app)
        {
            app.UseWebOptimizer();
            Serve(app, "/module", new PhysicalFileProvider(Folder(("m.css", ".a{order:2}"))));
            Serve(app, "/embedded", new EmbeddedFileProvider(typeof(AtomicStylesOptions).Assembly, ""));
            app.MapGet("/theme", (HttpRequest request) =>
                Results.Text($".a{{font-family:{request.Host.Host}}}", "text/css")
            );
        }

        await using var server = await StartAsync(
            folder,
            services => services.AddWebOptimizer(assets => assets.AddCssBundle("/bundle.css", "one.css", "two.css")),
            Use,
            Critical
        );
        foreach (var host in new[] { "one.test", "two.test", "one.test" })
        {
            server.Client.DefaultRequestHeaders.Host = host;
            var blocks = await BlocksAsync(server, count: 4);
            Assert.Equal(
                [".a{order:1}.a{top:0}", ".a{order:2}", $".a{{font-family:{host}}}"],
                [blocks[0], blocks[1], blocks[3]]
            );
            Assert.Contains("box-sizing", blocks[2]);
        }

        Assert.Empty(server.Logs);
    }

    [Theory]
    [InlineData("/shop/members/a.css", "status 403")]
    [InlineData("/shop/local.css", "status 404")]
    [InlineData("/shop/windows.css", "status 401")]
    [InlineData("/shop/personal.css", "differ between visitors")]
    [InlineData("/shop/moved.css", "redirects")]
    [InlineData("/shop/page.html", "text/css")]
    [InlineData("/shop/throws.css", "InvalidOperationException")]
    public async Task Css_that_not_everyone_may_have_is_never_inlined(string href, string why)
    {
        static IResult Secret() => Results.Text(".a{--secret:1}", "text/css");
        static void Use(WebApplication app)
        {
            app.Use(
                (context, next) =>
                    context.Request.Path.StartsWithSegments("/shop/members")
                    && context.Request.Headers.Cookie != "member"
                        ? Results.StatusCode(403).ExecuteAsync(context)
                        : next(context)
            );
            app.UsePathBase("/shop").UseRouting().UseAuthentication().UseAuthorization();
            app.MapGet("/local.css", (HttpContext context) =>
                context.Connection.RemoteIpAddress is not { } address || IPAddress.IsLoopback(address)
                    ? Secret()
                    : Results.NotFound()
            );
            app.MapGet("/windows.css", Secret).RequireAuthorization();
            app.MapGet("/moved.css", () => Results.Redirect("/login"));
            app.MapGet("/throws.css", _ => throw new InvalidOperationException());
            app.MapGet("/personal.css", (HttpResponse response) =>
            {
                response.OnStarting(() => Task.FromResult(response.Headers.Vary = "Cookie"));
                return Secret();
            });
        }

        var page = PageWith(href);
        await using var server = await StartAsync(
            Folder(("page.html", page), ("members/a.css", ".a{--secret:1}")),
            services =>
                services.AddAuthorization().AddAuthentication(NegotiateDefaults.AuthenticationScheme).AddNegotiate(),
            Use,
            Critical
        );
        server.Client.DefaultRequestHeaders.Add("Cookie", "member");
        Assert.Contains(why, await OnlyWarningAsync(server, page, "/shop/page.html"));
    }

    [Fact]
    public async Task The_app_is_asked_once_for_many_pages_and_they_keep_their_own_context()
    {
        var (asked, completed) = (0, new TaskCompletionSource());
        void Use(WebApplication app)
        {
            app.Use(
                async (context, next) =>
                {
                    var accessor = context.RequestServices.GetRequiredService<IHttpContextAccessor>();
                    await next(context);
                    Assert.Same(context, accessor.HttpContext);
                }
            );
            app.MapGet("/a.css", (HttpResponse response) =>
            {
                Interlocked.Increment(ref asked);
                response.Headers.CacheControl = "public, max-age=600";
                response.OnCompleted(() => Task.FromResult(completed.TrySetResult()));
                return Results.Text(".a{order:1}", "text/css");
            });
        }

        await using var server = await StartAsync(
            Folder(("page.html", PageWith("/a.css"))),
            services => services.AddHttpContextAccessor(),
            Use,
            Critical
        );
        await Task.WhenAll(Enumerable.Range(0, 20).Select(_ => BlocksAsync(server)));
        await completed.Task;
        Assert.Equal(1, asked);
        Assert.Empty(server.Logs);
    }

    [Fact]
    public async Task An_endpoint_that_never_answers_leaves_its_link_blocking()
    {
        var page = PageWith("/a.css");
        await using var server = await StartAsync(
            Folder(("page.html", page)),
            app => app.MapGet("/a.css", context => Task.Delay(Timeout.Infinite, context.RequestAborted)),
            Critical
        );
        Assert.Contains("10 seconds", await OnlyWarningAsync(server, page));
    }

    [Fact]
    public async Task Without_the_hosting_startup_the_web_root_is_read_and_a_link_s_target_is_followed()
    {
        var folder = Folder(("page.html", PageWith("/a.css", "/theme")), ("real.css", ".a{order:1}"));
        File.CreateSymbolicLink($"{folder}/a.css", $"{folder}/real.css");
        await using var server = await StartAsync(folder, Critical, Slim);
        Assert.Equal([".a{order:1}"], await BlocksAsync(server));
        Workshop.Write(folder, "real.css", ".a{order:22}");
        Assert.Equal([".a{order:22}"], Server.StylesOf(await server.HtmlAsync("/page.html")));
        Assert.Contains("AddStylesheetRequests", Assert.Single(server.Logs.Ours));
    }

    [Fact]
    public async Task Another_site_s_css_is_downloaded_only_below_a_remote_prefix_and_no_page_waits_for_it()
    {
        var (asked, gate) = (new ConcurrentQueue<string>(), new TaskCompletionSource());
        await using var cdn = await Loopback.StartAsync(async context =>
        {
            asked.Enqueue(context.Request.Path);
            await gate.Task;
            context.Response.ContentType = "text/css";
            await context.Response.WriteAsync(
                context.Request.Path == "/npm/a.css"
                    ? "@import 'parts/b.css'; @import '/fonts/f.css'; .a{cursor:url(c.png),url(/d.png),auto}"
                    : ".a{order:1}"
            );
        });
        var url = cdn.Urls.Single();
        var page = PageWith($"{url}/npm/a.css", $"{url}/npm-other/a.css", $"{url}/npm/..%2Fsecret.css");
        await using var server = await StartAsync(
            Folder(("page.html", page)),
            Critical,
            $"AtomicStyles:Stylesheets:Remote={url}/npm",
            $"AtomicStyles:Stylesheets:Late={url}/fonts"
        );
        Assert.Equal(page, await server.HtmlAsync("/page.html"));
        gate.SetResult();
        Assert.Equal(
            [$".a{{order:1}}.a{{cursor:url({url}/npm/c.png),url({url}/d.png),auto}}"],
            await BlocksAsync(server)
        );
        Assert.Equal(["/npm/a.css", "/npm/parts/b.css"], asked);
        Assert.Equal(2, server.Logs.Ours.Count(entry => entry.Contains("Stylesheets:Remote")));
    }

    [Theory]
    [InlineData("slow", "10 seconds")]
    [InlineData("broken", "could not be downloaded")]
    [InlineData("failing", "status 500")]
    [InlineData("moved", "redirects")]
    [InlineData("large", "4 MiB")]
    public async Task A_bad_server_leaves_the_link_blocking_with_one_entry_in_the_log(string fault, string why)
    {
        await using var cdn = await Loopback.StartAsync(context =>
            context.Request.Path.Value switch
            {
                "/slow" => Task.Delay(Timeout.Infinite, context.RequestAborted),
                "/broken" => Task.Run(context.Abort),
                "/failing" => Results.StatusCode(500).ExecuteAsync(context),
                "/moved" => Results.Redirect("/large").ExecuteAsync(context),
                _ => context.SendAsync("text/css", new string(' ', 5 << 20)),
            }
        );
        var page = PageWith($"{cdn.Urls.Single()}/{fault}");
        await using var server = await StartAsync(
            Folder(("page.html", page)),
            Critical,
            $"AtomicStyles:Stylesheets:Remote={cdn.Urls.Single()}"
        );
        Assert.Contains(why, await OnlyWarningAsync(server, page));
    }

    [Theory]
    [InlineData("Remote", "/npm")]
    [InlineData("Remote", "cdn.example.com")]
    [InlineData("Late", "https://*.example.com")]
    [InlineData("Late", "//fonts.example.com")]
    public async Task A_prefix_that_is_none_stops_start_up_with_an_example(string list, string entry)
    {
        var error = await Assert.ThrowsAnyAsync<Exception>(() =>
            StartAsync(Folder(), $"AtomicStyles:Stylesheets:{list}:0={entry}")
        );
        Assert.Contains("https://cdn.example.com/npm/", error.Message);
    }

    [Fact]
    public async Task Except_still_opens_with_another_host_which_1_1_took_for_a_path()
    {
        await using var server = await StartAsync(
            Folder(("page.html", Page(Link("/a.css"), "<p>x</p>")), ("a.css", "p{top:0}")),
            Critical,
            "AtomicStyles:Stylesheets:Except=//cdn.example.com"
        );
        Assert.Equal(["p{top:0}"], await BlocksAsync(server));
    }

    [Fact]
    public async Task Files_that_do_not_fit_keep_their_links_and_push_none_out()
    {
        var padding = $"/*{new string('x', 2 << 20)}*/";
        var tenants = Enumerable.Range(0, 7).ToList();
        await using var server = await StartAsync(
            Folder([
                .. tenants.Select(tenant => ($"{tenant}.html", PageWith($"/{tenant}.css"))),
                .. tenants.Select(tenant => ($"{tenant}.css", $".a{{order:{tenant % 6}}}{padding}")),
            ]),
            Critical
        );
        for (var round = 0; round < 2; round++)
        {
            foreach (var tenant in tenants)
            {
                // The last has the bytes of the first.
                var path = $"/{tenant}.html";
                if (tenant is 4 or 5)
                {
                    await Suite.EventuallyAsync(async () =>
                        !(await server.HtmlAsync(path)).Contains("<style")
                        && server.Logs.Ours.Any(entry => entry.Contains($"/{tenant}.css"))
                    );
                }
                else
                {
                    Assert.Equal([$".a{{order:{tenant % 6}}}"], await BlocksAsync(server, path: path));
                }
            }
        }

        Assert.Equal(2, server.Logs.Ours.Count(entry => entry.Contains("does not fit")));
    }

    [Fact]
    public async Task A_failure_of_ours_is_not_remembered_for_long()
    {
        var asked = 0;
        await using var server = await StartAsync(
            Folder(("page.html", PageWith("/a.css"))),
            app =>
                app.MapGet("/a.css", () =>
                    ++asked == 1 ? throw new InsufficientMemoryException() : Results.Text(".a{order:1}", "text/css")
                ),
            Critical
        );
        Assert.Equal(PageWith("/a.css"), await server.HtmlAsync("/page.html"));
        Assert.Equal([".a{order:1}"], await BlocksAsync(server));
    }

    [Theory]
    [InlineData("iso8859-1")]
    [InlineData("l1")]
    [InlineData("x-cp1252")]
    [InlineData("ISO_8859-15")]
    public async Task An_encoding_has_all_its_labels_and_an_import_inherits_it(string label)
    {
        var folder = Folder(("page.html", PageWith("/a.css")));
        Workshop.Write(folder, "a.css", $"@charset \"{label}\";@import 'b.css';.a{{content:'café'}}", Encoding.Latin1);
        Workshop.Write(folder, "b.css", "@import 'a.css';.a{quotes:'thé'}", Encoding.Latin1);
        await using var server = await StartAsync(folder, Critical);
        Assert.Equal([".a{quotes:'thé'}.a{content:'café'}"], await BlocksAsync(server));
    }

    private static string PageWith(params string[] hrefs) =>
        Page(string.Concat(hrefs.Select(href => Link(href))), "<p class=a>Words</p>");

    private static void Serve(WebApplication app, string path, IFileProvider files) =>
        app.UseStaticFiles(new StaticFileOptions { RequestPath = path, FileProvider = files });
}
