using System.IO.Compression;
using Alba;

namespace StyleMiddleware.Tests.Delivery;

public class SheetTests
{
    private static readonly Lazy<Task<IAlbaHost>> Host = Suite.Once(() => Server.AlbaAsync());

    [Fact]
    public async Task The_sheet_is_fingerprinted_minified_and_immutable()
    {
        var url = await UrlAsync();
        Assert.Matches("^/_styles/site\\.[0-9a-f]{16}\\.css$", url);
        var css = await (
            await (await Host.Value).Scenario(scenario =>
            {
                scenario.Get.Url(url);
                scenario.ContentTypeShouldBe("text/css; charset=utf-8");
                scenario.Header("Cache-Control").SingleValueShouldEqual("public, max-age=31536000, immutable");
                scenario.Header("Vary").SingleValueShouldEqual("Accept-Encoding");
                scenario.Header("X-Content-Type-Options").SingleValueShouldEqual("nosniff");
                scenario.Header("ETag").SingleValueShouldMatch("^\"[\\w-]+\"$");
                scenario.Header("Content-Security-Policy").ShouldNotBeWritten();
            })
        ).ReadAsTextAsync();
        Assert.StartsWith("@import url(\"/imported.css\");.by-library{order:1;z-index:1}.by-library{order:2}", css);
        Assert.Contains($".{S.One}{{order:1}}", css);
        Assert.Contains(
            ":root,[data-theme=\"default\"]{--atomic-theme:default;"
                + "--badge-gap:5px;--badge-inset:var(--badge-gap);--color-accent:#000064;",
            css
        );
        Assert.DoesNotContain('\n', css);
    }

    [Theory]
    [InlineData("gzip, deflate, br, zstd", "br")]
    [InlineData("br;q=0.5, GZIP", "gzip")]
    [InlineData("br;q=0, *", "gzip")]
    [InlineData("gzip;q=0.2, identity;q=0.9", null)]
    [InlineData("br;q=0, gzip;q=0", null)]
    [InlineData(";;=", null)]
    public async Task The_encoding_follows_the_q_values_and_has_its_own_etag(string accepted, string encoding)
    {
        var (plain, response) = (
            await SendAsync(HttpMethod.Get),
            await SendAsync(HttpMethod.Get, ("Accept-Encoding", accepted))
        );
        Assert.Equal(encoding, response.Content.Headers.ContentEncoding.SingleOrDefault());
        Assert.Equal(encoding is null, response.Headers.ETag.Equals(plain.Headers.ETag));

        var body = await response.Content.ReadAsStreamAsync();
        using var reader = new StreamReader(
            encoding switch
            {
                "br" => new BrotliStream(body, CompressionMode.Decompress),
                "gzip" => new GZipStream(body, CompressionMode.Decompress),
                _ => body,
            }
        );
        Assert.Equal(await plain.Content.ReadAsStringAsync(), await reader.ReadToEndAsync());

        var again = await SendAsync(
            HttpMethod.Get,
            ("Accept-Encoding", accepted),
            ("If-None-Match", $"\"other\", W/{response.Headers.ETag.Tag}")
        );
        Assert.Equal(
            (304, response.Headers.ETag, ""),
            ((int)again.StatusCode, again.Headers.ETag, await again.Content.ReadAsStringAsync())
        );
        Assert.Equal(
            200,
            (int)
                (
                    await SendAsync(HttpMethod.Get, ("Accept-Encoding", accepted), ("If-None-Match", "\"other\""))
                ).StatusCode
        );
    }

    [Fact]
    public async Task Head_gives_the_headers_and_other_methods_are_refused()
    {
        var (get, head, post) = (
            await SendAsync(HttpMethod.Get),
            await SendAsync(HttpMethod.Head),
            await SendAsync(HttpMethod.Post)
        );
        Assert.Equal(
            (get.Content.Headers.ContentLength, ""),
            (head.Content.Headers.ContentLength, await head.Content.ReadAsStringAsync())
        );
        Assert.Equal((405, "GET, HEAD"), ((int)post.StatusCode, post.Content.Headers.Allow.ToString()));
    }

    [Fact]
    public async Task Another_deployment_s_fingerprint_gets_the_current_sheet_uncached()
    {
        var stale = await (await Host.Value).Scenario(scenario =>
        {
            scenario.Get.Url("/_styles/site.0123abcd.css");
            scenario.Header("Cache-Control").SingleValueShouldEqual("no-cache");
        });
        Assert.Equal(
            await (await SendAsync(HttpMethod.Get)).Content.ReadAsStringAsync(),
            await stale.ReadAsTextAsync()
        );
    }

    [Fact]
    public async Task A_page_s_head_has_its_own_rules_under_the_header_s_nonce()
    {
        var nonces = new List<string>();
        for (var request = 0; request < 2; request++)
        {
            var result = await (await Host.Value).Scenario(scenario => scenario.Get.Url("/Features/Global"));
            var head = (await result.ReadAsTextAsync()).Split("</head>")[0];
            var nonce = Assert.Single(Server.NoncesOf(head));
            nonces.Add(nonce);
            Assert.Matches("^[0-9a-f]{32}$", nonce);
            Assert.Equal(
                $"default-src 'self'; style-src 'self' 'nonce-{nonce}'; script-src 'self' 'nonce-{nonce}'; img-src 'self' data:",
                result.Context.Response.Headers.ContentSecurityPolicy.ToString()
            );
            Assert.DoesNotMatch("<(style|script|link[^>]*_styles)(?![^>]* nonce=)| onload=", head);

            var css = Assert.Single(Server.StylesOf(head));
            Assert.All(
                new[] { $".{S.One}{{order:1}}", "Used Face", $"@keyframes {S.Fade}", "--color-text:", "body{margin:0" },
                needed => Assert.Contains(needed, css)
            );
            Assert.All(new[] { $".{S.Two}", "Other Face", $"{S.Dim}", "text-indent" }, other =>
                Assert.DoesNotContain(other, css)
            );
        }

        Assert.NotEqual(nonces[0], nonces[1]);
    }

    [Fact]
    public async Task A_response_that_is_not_html_is_untouched() =>
        await (await Host.Value).Scenario(scenario =>
        {
            scenario.Get.Url("/json");
            scenario.WithRequestHeader("HX-Request", "true");
            scenario.ContentShouldBe($"{{\"class\":\"{S.Width(5)}\"}}");
            scenario.Header("Content-Security-Policy").ShouldNotBeWritten();
            scenario.Header("Atomic-Styles").ShouldNotBeWritten();
        });

    [Fact]
    public async Task A_cdn_s_origin_goes_before_the_sheet_and_its_urls()
    {
        await using var server = await Server.StartAsync("AtomicStyles:CdnOrigin=https://cdn.example/");
        var html = await server.HtmlAsync("/Features/Urls");
        Assert.StartsWith("https://cdn.example/_styles/site.", Server.SheetOf(html));
        Assert.All([html, await server.Client.GetStringAsync(new Uri(Server.SheetOf(html)).AbsolutePath)], text =>
            Assert.Contains("url(\"https://cdn.example/img/dot.svg?tilde\")", text)
        );
    }

    [Fact]
    public async Task Two_hosts_in_one_process_share_nothing_and_equal_ones_give_equal_bytes()
    {
        await using var other = await Server.StartAsync("AtomicStyles:Themes:default:radius=1px");
        await using var same = await Server.StartAsync();
        var usual = await (await Server.Usual.Value).SheetAsync();
        Assert.Equal(usual, await same.SheetAsync());
        Assert.Contains("--radius:1px", await other.SheetAsync());
        Assert.DoesNotContain("--radius:1px", usual);
        Assert.NotEqual(Server.SheetOf(await same.HtmlAsync("/Mvc")), Server.SheetOf(await other.HtmlAsync("/Mvc")));
    }

    [Fact]
    public async Task It_works_under_a_web_application_factory()
    {
        await using var factory =
            new Microsoft.AspNetCore.Mvc.Testing.WebApplicationFactory<Program>().WithWebHostBuilder(host =>
                host.UseSetting("contentRoot", Repository.PathOf("tests/Sites/TestSite"))
            );
        using var client = factory.CreateClient();
        Assert.Contains(
            "outline-offset: 77px",
            await client.GetStringAsync(Server.SheetOf(await client.GetStringAsync("/Mvc")))
        );
    }

    private static async Task<string> UrlAsync() => Server.SheetOf(await (await Host.Value).GetAsText("/Mvc"));

    private static async Task<HttpResponseMessage> SendAsync(
        HttpMethod method,
        params (string Name, string Value)[] headers
    )
    {
        var request = new HttpRequestMessage(method, await UrlAsync());
        Array.ForEach(headers, header => request.Headers.TryAddWithoutValidation(header.Name, header.Value));
        return await (await Host.Value).Server.CreateClient().SendAsync(request);
    }
}
