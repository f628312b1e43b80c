using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Builder;
using NetEscapades.AspNetCore.SecurityHeaders;

namespace StyleMiddleware.Tests.Delivery;

public class PolicyTests
{
    private const string Header = "Content-Security-Policy";

    [Theory]
    [InlineData("files routing styles output-cache", "OutputCached")]
    [InlineData("files routing output-cache styles", "OutputCached")]
    [InlineData("styles compression files routing output-cache", "OutputCached")]
    [InlineData("files routing styles output-cache", "CachedFlush")]
    [InlineData("files routing output-cache styles compression", "CachedFlush")]
    [InlineData("files routing styles response-cache", "ResponseCached")]
    [InlineData("files routing response-cache styles", "ResponseCached")]
    public async Task A_cached_page_is_allowed_by_hashes_wherever_the_cache_stands(string pipeline, string page)
    {
        await using var server = await Server.StartAsync($"Pipeline={pipeline}");
        var (first, second) = (
            await server.Client.GetAsync($"/Delivery/{page}"),
            await server.Client.GetAsync($"/Delivery/{page}")
        );
        var (html, policy) = (
            await second.Content.ReadAsStringAsync(),
            Assert.Single(second.Headers.GetValues(Header))
        );
        Assert.Equal(
            (await first.Content.ReadAsStringAsync(), Assert.Single(first.Headers.GetValues(Header))),
            (html, policy)
        );
        Assert.Empty(Server.NoncesOf(html + policy));
        Assert.DoesNotContain("csp-nonce", html);
        Assert.Contains("'sha256-", policy);
        await Tab.AssertStyledAsync($"{server.Url}/Delivery/{page}");
    }

    [Fact]
    public async Task The_app_s_own_tags_and_meta_get_the_nonce()
    {
        await using var tab = await Tab.OpenAsync($"{(await Server.Usual.Value).Url}/Delivery/Own");
        var values = await tab.Page.EvaluateAsync<string[]>(
            "[document.querySelector('meta[name=csp-nonce]').content, document.querySelector('#nonce').title, ...[...document.querySelectorAll('script, style')].map(tag => tag.nonce)]"
        );
        Assert.Equal(32, Assert.Single(values.Distinct()).Length);
        Assert.Equal("ran", await tab.Page.GetAttributeAsync("html", "data-file"));
    }

    [Fact]
    public async Task Report_only_uses_the_other_header()
    {
        await using var server = await Server.StartAsync("AtomicStyles:Csp:ReportOnly=True");
        var response = await server.Client.GetAsync("/Mvc");
        Assert.False(response.Headers.Contains(Header));
        Assert.Equal(
            Server.NoncesOf(await response.Content.ReadAsStringAsync()),
            Server.NoncesOf(Assert.Single(response.Headers.GetValues(Header + "-Report-Only")))
        );
    }

    [Fact]
    public async Task Without_a_policy_setting_none_is_sent_or_changed()
    {
        await using var server = await Server.StartAsync(
            null,
            app =>
                app.Use(
                    (context, next) =>
                    {
                        context.Response.Headers[Header] = context.Request.Query["policy"];
                        return next(context);
                    }
                ),
            "AtomicStyles:Csp:Policy="
        );
        Assert.False((await server.Client.GetAsync("/Mvc")).Headers.Contains(Header));
        Assert.Equal(
            ["img-src {inline}"],
            (await server.Client.GetAsync("/Mvc?policy=img-src {inline}")).Headers.GetValues(Header)
        );
    }

    [Theory]
    [InlineData("default-src 'self'; style-src 'self' {inline}", "Mvc", true)]
    [InlineData("default-src 'self' {inline}", "Delivery/OutputCached", true)]
    [InlineData("style-src 'self' {inline}; script-src https://cdn.example", "Mvc", true)]
    [InlineData("default-src 'none'; style-src 'self' {inline}", "Mvc", false)]
    public async Task A_policy_that_limits_scripts_is_never_violated(string policy, string page, bool appliesSheet)
    {
        await using var server = await Server.StartAsync($"AtomicStyles:Csp:Policy={policy}");
        await using var tab = await Tab.OpenAsync();
        await tab.GoAsync($"{server.Url}/{page}", appliesSheet);
        await tab.AssertExpectationsAsync();
    }

    [Fact]
    public async Task The_nonce_can_come_from_security_headers()
    {
        await using var server = await Server.StartAsync(
            options => options.Nonce = context => context.GetNonce(),
            app =>
                app.UseSecurityHeaders(headers =>
                    headers.AddContentSecurityPolicy(policy =>
                    {
                        policy.AddDefaultSrc().Self();
                        policy.AddStyleSrc().Self().WithNonce();
                        policy.AddScriptSrc().WithNonce();
                    })
                ),
            "AtomicStyles:Csp:Policy="
        );
        await Tab.AssertStyledAsync($"{server.Url}/Delivery/Own");
        await Tab.AssertStyledAsync($"{server.Url}/Delivery/Cache");

        // A stored page would carry a nonce that the host's next header does not name.
        await Tab.AssertStyledAsync($"{server.Url}/Delivery/OutputCached");
        Assert.Contains("kept out of the cache", Assert.Single(server.Logs.Ours));
    }

    [Fact]
    public async Task Concurrent_responses_hold_only_their_own_nonce_and_values()
    {
        var server = await Workshop.Packaged.Value;
        var nonces = await Task.WhenAll(
            Enumerable
                .Range(0, 64)
                .Select(async client =>
                {
                    var seen = new List<string>();
                    for (var start = client * 1000; seen.Count < 20; start += 10)
                    {
                        var response = await server.Client.GetAsync($"/Delivery/Many?start={start}&count=10");
                        var html = await response.Content.ReadAsStringAsync();
                        Assert.Equal(
                            Enumerable.Range(start, 10).Select(width => $"{width}"),
                            Regex.Matches(html, @"(?<=\{width:)\d+").Select(match => match.Value)
                        );
                        seen.Add(Assert.Single(Server.NoncesOf(html + response.Headers.GetValues(Header).Single())));
                    }

                    return seen;
                })
        );
        Assert.Equal(64 * 20, nonces.SelectMany(seen => seen).Distinct().Count());
    }
}
