using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Options;
using StyleMiddleware.Security;

namespace StyleMiddleware.Tests.Security;

/// <summary>Our model of a policy against Chromium's, on seeded policies.</summary>
public class GeneratedPolicyTests
{
    private static readonly string[] Names =
    [
        "default-src",
        "style-src",
        "style-src",
        "script-src",
        "script-src",
        "STYLE-SRC-ELEM",
        "script-src-elem",
        "style-src-attr",
    ];

    private static readonly string[] Sources =
    [
        "{inline}",
        "{inline}",
        "{inline}",
        "'self'",
        "'SELF'",
        "'unsafe-inline'",
        "'Unsafe-Inline'",
        "'none'",
        "'strict-dynamic'",
        "'nonce-theirs'",
        "'sha256-aqNNdDLnnrDOnTNdkJpYlAxKVJtLt9CtFLklmInuUAE='",
        "*",
        "http:",
        "https:",
        "data:",
        "self",
        "https://fonts.example",
        "*.example",
        "127.0.0.1",
        "127.0.0.1:*",
        "http://127.0.0.1:*/_styles/",
        "127.0.0.1:*/_styles",
        "https://127.0.0.1:*",
        "*:*",
    ];

    [Fact]
    public async Task The_model_allows_what_chromium_allows()
    {
        var policies = Generate(seed: 1, count: 250);
        await using var server = await Server.StartWithAsync(app =>
            app.Run(context => ServeProbeAsync(context, policies))
        );
        await using var tab = await Tab.OpenAsync();
        var request = new DefaultHttpContext
        {
            Request = { Scheme = "http", Host = new(new Uri(server.Url).Authority) },
        }.Request;
        var wrong = new List<string>();
        var answers = new HashSet<string>();
        foreach (var (index, text) in policies.Index())
        {
            var policy = new Policy(text, isReportOnly: false);
            bool[] Ask(TagAccess access) =>
                [
                    access.AllowsInline,
                    access.Allows("/_styles/a", request, true),
                    access.Allows("/_styles/a", request, false),
                ];
            var expected = string.Join(
                "",
                Ask(policy.Styles).Concat(Ask(policy.Scripts)).Select(allowed => allowed ? 1 : 0)
            );

            await tab.Page.GotoAsync($"{server.Url}/?policy={index}");
            var actual = await tab.Page.EvaluateAsync<string>(
                "[0, 1, 2].map(i => getComputedStyle(document.body).getPropertyValue('--s' + i) || 0).concat([0, 1, 2].map(i => window['j' + i] || 0)).join('')"
            );
            if (actual != expected)
            {
                wrong.Add($"{text}: {actual}, not {expected}");
            }

            answers.Add(actual);
        }

        Assert.True(wrong.Count == 0, string.Join('\n', wrong));
        Assert.InRange(answers.Count, 15, 64);
    }

    [Theory]
    [InlineData(StyleDelivery.Critical)]
    [InlineData(StyleDelivery.Link)]
    public async Task A_policy_is_refused_with_the_fix_or_gives_a_styled_page(StyleDelivery delivery)
    {
        var accepted = Generate(seed: 2 + (int)delivery, count: 70)
            .Where(policy => IsAccepted(policy, delivery))
            .ToList();
        Assert.InRange(accepted.Count, 25, 69);

        // Each policy has a path of its own, which then stands for the app's root.
        await using var server = await Server.StartWithAsync(app =>
        {
            app.UseAtomicStyles(options =>
            {
                options.Delivery = delivery;
                accepted.Index().ToList().ForEach(policy => options.Csp.Paths[$"/static/{policy.Index}"] = policy.Item);
            });
            app.MapGet("/static/{policy}", (HttpContext context) =>
            {
                Headers.Set(context, context.Request.Query["headers"].ToString());
                return new Microsoft.AspNetCore.Http.HttpResults.RazorComponentResult<TestSite.Components.Plain>();
            });
        });
        await using var tab = await Tab.OpenAsync();
        foreach (var (index, policy) in accepted.Index())
        {
            var styles = new Policy(policy, isReportOnly: false).Styles;
            foreach (var headers in new[] { "", "Cache-Control: max-age=60" })
            {
                await tab.Page.GotoAsync($"{server.Url}/static/{index}?headers={headers}");
                var violations = tab.Problems.Where(problem => problem.Contains("violates"));
                var hasOrder = await tab.StyleAsync("p", "order") == "1";

                // The test site's global CSS imports a file, which is for its own policy to allow.
                var isStyled = hasOrder && violations.All(violation => violation.Contains("imported.css"));

                // A policy that names only hosts may name the site's own, which start-up cannot know.
                var wasReported =
                    !styles.AllowsInline && server.Logs.Ours.Any(text => text.Contains("does not name the host"));
                Assert.True(isStyled || wasReported, $"{policy} ({headers}): {string.Join('\n', tab.Problems)}");
                tab.Problems.Clear();
            }
        }
    }

    [Theory]
    [InlineData(
        "Csp:Policy=script-src 'self' 'unsafe-inline' 'sha256-aqNNdDLnnrDOnTNdkJpYlAxKVJtLt9CtFLklmInuUAE='",
        ""
    )]
    [InlineData("Csp:Policy=script-src 'none'", "Csp:ReportOnly=true")]
    [InlineData("Csp:Policy=script-src 127.0.0.1:*", "")]
    [InlineData("Csp:Policy=style-src {inline} https://fonts.example", "Delivery=Link")]
    public async Task The_whole_sheet_and_the_loader_reach_a_cached_page(string policy, string setting)
    {
        await using var server = await Server.StartAsync(
            isFirst: true,
            Headers.Early("Cache-Control: max-age=60"),
            [.. new[] { policy, setting }.Where(text => text != "").Select(text => "AtomicStyles:" + text)]
        );
        await using var tab = await Tab.OpenAsync(server.Url + "/Mvc");
        await tab.Page.EvaluateAsync($"document.body.className = '{S.OnNoPage}'");
        Assert.Equal(
            ("123px", "31px"),
            (await tab.StyleAsync("body", "text-indent"), await tab.StyleAsync("p", "width"))
        );
        Assert.True(await tab.Page.EvaluateAsync<bool>("!!window.atomicStyles"));
    }

    [Fact]
    public async Task A_dynamic_value_that_the_policy_blocks_is_reported_once()
    {
        await using var server = await Server.StartAsync(
            "AtomicStyles:Delivery=Link",
            "AtomicStyles:Csp:Policy=default-src 'self'"
        );
        await Task.WhenAll(server.HtmlAsync("/Mvc"), server.HtmlAsync("/Mvc"));
        Assert.Contains("Add {inline}", Assert.Single(server.Logs.Ours));
    }

    private static List<string> Generate(int seed, int count)
    {
        var random = new Random(seed);
        string Directive() =>
            string.Join(' ', [.. random.GetItems(Names, 1), .. random.GetItems(Sources, random.Next(0, 5))]);
        string Joint() => random.Next(5) == 0 ? ", " : "; ";
        return
        [
            .. Enumerable
                .Range(0, count)
                .Select(_ =>
                    Enumerable
                        .Range(0, random.Next(0, 3))
                        .Aggregate(Directive(), (text, _) => text + Joint() + Directive())
                ),
        ];
    }

    private static bool IsAccepted(string policy, StyleDelivery delivery)
    {
        try
        {
            Themes.SettingsTests.Start($$"""{ "Delivery": "{{delivery}}", "Csp": { "Policy": "{{policy}}" } }""");
            return true;
        }
        catch (OptionsValidationException refusal)
        {
            Assert.Contains("Add \"style-src 'self' {inline}\"", refusal.Message);
            return false;
        }
    }

    // Each kind of tag: inline with the nonce, a file with it, and a file without.
    private static Task ServeProbeAsync(HttpContext context, List<string> policies)
    {
        var query = context.Request.Query;
        if (!int.TryParse(query["policy"], out var index))
        {
            var isStyle = query.ContainsKey("s");
            var file = isStyle ? $"body{{--s{query["s"]}:1}}" : $"j{query["j"]}=1";
            return Results.Content(file, isStyle ? "text/css" : "text/javascript").ExecuteAsync(context);
        }

        context.Response.Headers.ContentSecurityPolicy = new Policy(policies[index], isReportOnly: false).Fill(
            "ours",
            []
        );
        return Results
            .Content(
                """
                <style nonce=ours>body{--s0:1}</style>
                <link nonce=ours rel=stylesheet href="/_styles/a?s=1"><link rel=stylesheet href="/_styles/a?s=2">
                <script nonce=ours>j0=1</script>
                <script nonce=ours src="/_styles/a?j=1"></script><script src="/_styles/a?j=2"></script>
                """,
                "text/html"
            )
            .ExecuteAsync(context);
    }
}
