using System.Net;
using System.Text;
using System.Text.Json;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using StyleMiddleware.Reports;

namespace StyleMiddleware.Tests.Security;

public sealed class ReportTests : IDisposable
{
    private const string On = "AtomicStyles:Csp:Report=true";
    private const string OneReport = "application/csp-report";
    private const string ManyReports = "application/reports+json";

    private const string Leftovers = """
        <!DOCTYPE html><p style="order: 1"></p><p style="order: 2"></p>
        <button onclick="window.clicked = true"></button>
        <img src="/pixel?token=secret">
        <script>window.ran = true</script>
        """;

    private readonly Logs logs = new();
    private readonly Clock clock = new();
    private readonly ViolationLog log;

    public ReportTests() => log = new("/_styles", logs.CreateLogger("StyleMiddleware"), clock);

    [Theory]
    [InlineData(Engine.Chromium, "")]
    [InlineData(Engine.Firefox, "")]
    [InlineData(Engine.WebKit, "")]
    // Firefox over HTTP, and Chromium's headless shell even over HTTPS, deliver nothing by report-to.
    [InlineData(Engine.WebKit, "report-to atomic-csp")]
    public async Task Each_violation_that_a_browser_reports_is_logged_once_with_its_route_and_fix(
        Engine engine,
        string reportTo
    )
    {
        var site = new Logs();
        await using var app = await StartAsync(site, reportTo);
        const string Walk = """
            async () => {
                let page;
                for (const id of [1, 2]) {
                    page = await visit(`/orders/${id}?user=secret`);
                    page.document.querySelector('button').click();
                }
                await until(async () => (await (await fetch('/logged')).json()) >= 4);
                return page.ran && page.clicked;
            }
            """;
        Assert.True(await Engines.RunAsync<bool>(engine, Walk, site: app.Urls.Single()));
        AssertLeftovers(site);
    }

    [Theory]
    [InlineData("", "; report-uri URL")]
    [InlineData("; report-to atomic-csp", "; report-to atomic-csp; report-uri URL")]
    [InlineData("; report-uri /theirs;", "; report-uri URL /theirs")]
    public async Task A_policy_names_the_endpoint_beside_the_site_s_own(string own, string end)
    {
        await using var server = await Server.StartAsync(
            On,
            "Pipeline=styles shop routing",
            $"AtomicStyles:Csp:Policy=img-src *{own}"
        );
        var response = await server.Client.GetAsync("/shop/Mvc");
        Assert.Equal(
            ["img-src *" + end.Replace("URL", "/shop/_styles/csp-report?route=%2FMvc%2FIndex")],
            response.Policies()
        );
        Assert.Equal(end.Contains("report-to"), response.Headers.Contains("Reporting-Endpoints"));
        var posted = await server.Client.PostAsync("/shop/_styles/csp-report", Content(Report("inline")));
        Assert.Equal((HttpStatusCode.NoContent, 1), (posted.StatusCode, server.Logs.Ours.Length));
    }

    [Theory]
    [InlineData("Development", true)]
    [InlineData("Production", false)]
    public async Task Violations_are_listed_as_text_in_development(string environment, bool isListed)
    {
        await using var server = await Server.StartAsync(On, $"environment={environment}");
        await server.Client.PostAsync("/_styles/csp-report?route=/<b>orders", Content(Report("inline")));
        var html = await server.HtmlAsync("/_styles/");
        Assert.Equal(isListed, html.Contains("<td>/&lt;b&gt;orders</td><td>was refused an inline script"));
    }

    [Fact]
    public async Task Without_the_setting_nothing_is_taken()
    {
        var posted = await (await Server.Usual.Value).Client.PostAsync(
            "/_styles/csp-report",
            Content(Report("inline"))
        );
        Assert.False(posted.IsSuccessStatusCode);
    }

    [Fact]
    public async Task Both_formats_say_the_same_without_queries_in_one_line()
    {
        const string Blocked = "https://user:secret@cdn.example/a.js?secret#secret";
        var body = new
        {
            documentURL = "https://a.example/b?secret",
            blockedURL = Blocked,
            effectiveDirective = "script-src-elem",
        };
        object[] reports = [new { type = "deprecation", body }, 1, new { type = "csp-violation", body }];
        Assert.Equal(204, await PostAsync(JsonSerializer.Serialize(reports), ManyReports));
        Assert.Equal(204, await PostAsync(Report(Blocked)));
        Assert.Equal(2, Assert.Single(log.All).Count);
        await PostAsync(Report("inline", sample: "a\r\n\u001b[0m\u2028b"));
        Assert.Equal(
            "/b was refused https://cdn.example/a.js by script-src-elem. If the page should use it, add https://cdn.example to script-src.",
            logs.Ours[0]
        );
        Assert.Matches(@"\A[ -~]+\(a +\[0m b\)[ -~]+\z", logs.Ours[1]);
    }

    [Theory]
    [InlineData("chrome-extension", "")]
    [InlineData("inline", "moz-extension")]
    [InlineData("https://cdn.example/a.js", "safari-web-extension://abc/content.js")]
    [InlineData("eval", "webkit-masked-url://hidden/")]
    public async Task What_an_extension_causes_is_left_out(string blocked, string source)
    {
        Assert.Equal(204, await PostAsync(Report(blocked, source)));
        Assert.Empty(logs);
    }

    [Theory]
    [InlineData("", OneReport, 400)]
    [InlineData("{", OneReport, 400)]
    [InlineData("7", ManyReports, 400)]
    [InlineData("[[[[[[[[[[]]]]]]]]]]", ManyReports, 400)]
    [InlineData("""{ "csp-report": [] }""", OneReport, 400)]
    [InlineData("""{ "csp-report": { "document-uri": "\ud800" } }""", OneReport, 400)]
    [InlineData("""{ "csp-report": { "document-uri": 1, "line-number": "x" } }""", OneReport, 204)]
    [InlineData("{}", "text/plain", 415)]
    public async Task A_body_that_is_no_report_logs_nothing(string body, string type, int status)
    {
        Assert.Equal(status, await PostAsync(body, type));
        Assert.Empty(logs);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_body_that_is_too_large_is_not_read_to_its_end(bool saysLength)
    {
        var context = Request(new string(' ', 8 * ReportEndpoint.MostBytes), OneReport);
        context.Request.ContentLength = saysLength ? context.Request.Body.Length : null;
        await ReportEndpoint.ServeAsync(context, log);
        Assert.Equal(413, context.Response.StatusCode);
        Assert.InRange(context.Request.Body.Position, 0, saysLength ? 0 : 2 * ReportEndpoint.MostBytes);
    }

    [Fact]
    public async Task A_hundred_thousand_different_reports_leave_the_list_and_the_log_bounded()
    {
        for (var i = 0; i < 100_000; i++)
        {
            clock.Now += TimeSpan.FromMilliseconds(10);
            Assert.Equal(204, await PostAsync(Report($"https://h{i}.example/{new string('a', 400)}")));
        }

        Assert.Equal((ViolationLog.MostKept, ViolationLog.MostKept + 1), (log.All.Count, logs.Count));
        Assert.All(logs.Ours, text => Assert.InRange(text.Length, 1, 300));

        clock.Now += TimeSpan.FromHours(1);
        await PostAsync(Report("eval"));
        Assert.Contains("eval()", logs.Ours[^1]);
    }

    [Fact]
    public async Task Past_the_rate_a_request_is_refused()
    {
        for (var i = 0; i < ViolationLog.MostRequestsInSecond; i++)
        {
            await PostAsync("[]");
        }

        Assert.Equal(429, await PostAsync("[]"));
        clock.Now += TimeSpan.FromSeconds(1);
        Assert.Equal(204, await PostAsync("[]"));
    }

    public void Dispose() => logs.Dispose();

    private static void AssertLeftovers(Logs logs)
    {
        Assert.Collection(
            logs.Ours.Order(StringComparer.Ordinal),
            text => Assert.Matches("a style attribute .*style-src-attr 'unsafe-inline'", text),
            text => Assert.Matches("an event handler .*addEventListener", text),
            text => Assert.Matches("an inline script .*csp-nonce", text),
            text => Assert.Matches(@"add https?://127\.0\.0\.1:\d+ to img-src", text)
        );
        Assert.All(logs.Ours, text => Assert.StartsWith("/orders/{id} would be refused", text));
        Assert.DoesNotContain("secret", string.Concat(logs.Ours));
    }

    private static async Task<WebApplication> StartAsync(Logs site, string reportTo)
    {
        var builder = Server.Builder(
            site,
            [On, "AtomicStyles:Csp:Policy=", $"AtomicStyles:Csp:Trial={Headers.Strict}; img-src 'none'; {reportTo}"]
        );
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        var app = builder.Build();
        app.UseAtomicStyles();
        app.MapGet("/orders/{id}", () => Results.Content(Leftovers, "text/html"));
        app.MapGet("/logged", () => site.Ours.Length);
        await app.StartAsync();
        return app;
    }

    private static string Report(string blocked, string source = "", string sample = "")
    {
        var body = new Dictionary<string, string>
        {
            ["document-uri"] = "https://a.example/b?secret",
            ["violated-directive"] = "script-src-elem 'self'",
            ["blocked-uri"] = blocked,
            ["source-file"] = source,
            ["script-sample"] = sample,
        };
        return $$"""{ "csp-report": {{JsonSerializer.Serialize(body)}} }""";
    }

    private static StringContent Content(string report) => new(report, Encoding.UTF8, OneReport);

    private static DefaultHttpContext Request(string body, string type) =>
        new()
        {
            Request =
            {
                Method = "POST",
                ContentType = type,
                Body = new MemoryStream(Encoding.UTF8.GetBytes(body)),
            },
        };

    private async Task<int> PostAsync(string body, string type = OneReport)
    {
        var context = Request(body, type);
        await ReportEndpoint.ServeAsync(context, log);
        return context.Response.StatusCode;
    }

    private sealed class Clock : TimeProvider
    {
        public TimeSpan Now { get; set; }

        public override long TimestampFrequency => TimeSpan.TicksPerSecond;

        public override long GetTimestamp() => Now.Ticks;
    }
}
