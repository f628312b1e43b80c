using System.Text.RegularExpressions;

namespace StyleMiddleware.Tests.Security;

public class TrialTests
{
    private const string Trial = "AtomicStyles:Csp:Trial=" + Headers.Strict;
    private const string Loose = "default-src 'self' 'unsafe-inline'";

    [Theory]
    [InlineData("routing styles output-cache response-cache", false)]
    [InlineData("routing output-cache response-cache styles", false)]
    [InlineData("routing styles output-cache response-cache", true)]
    public async Task A_trial_has_the_policy_s_nonce_or_hashes_through_every_cache(string pipeline, bool isReportOnly)
    {
        static string[] Allowed(string policy) =>
            [.. Regex.Matches(policy, "'(nonce|sha256)-[^']+'").Select(match => match.Value)];

        await using var server = await Server.StartAsync(
            Trial,
            $"Pipeline={pipeline}",
            $"AtomicStyles:Csp:ReportOnly={isReportOnly}",
            "AtomicStyles:Csp:Report=true"
        );
        string[] pages = ["/Mvc", "/Delivery/Cache", "/Delivery/OutputCached", "/Delivery/ResponseCached"];
        foreach (var page in pages.Concat(pages))
        {
            var response = await server.Client.GetAsync(page);
            string[] both = [.. response.Policies(), .. response.Trials()];
            Assert.Equal((2, isReportOnly ? 2 : 1), (both.Length, response.Trials().Length));
            Assert.NotEmpty(Allowed(both[0]));
            Assert.Equal(Allowed(both[0]), Allowed(both[1]));
        }

        Assert.Empty(server.Logs.Ours);
    }

    [Theory]
    [InlineData("", Headers.Strict, "/Features/Dynamic")]
    [InlineData(Loose, Headers.Strict, "/Delivery/OutputCached")]
    [InlineData(Loose, Headers.Strict, "/Delivery/Summary")]
    [InlineData(Loose, "style-src 'self' {inline}; script-src 'self'", "/Features/Dynamic")]
    [InlineData(Loose, "script-src {inline}; style-src 'self' {inline}", "/Delivery/OutputCached")]
    public async Task No_tag_of_ours_breaks_a_trial(string policy, string trial, string page)
    {
        await using var server = await Server.StartAsync(
            $"AtomicStyles:Csp:Policy={policy}",
            $"AtomicStyles:Csp:Trial={trial}",
            Stylesheets.OwnSite.Critical
        );
        Assert.Single((await server.Client.GetAsync(page)).Trials());
        await Tab.AssertStyledAsync(server.Url + page);
    }

    [Theory]
    [InlineData("")]
    [InlineData(Loose)]
    public async Task A_trial_that_allows_nothing_changes_nothing_that_a_visitor_sees(string policy)
    {
        await using var server = await Server.StartAsync(
            $"AtomicStyles:Csp:Policy={policy}",
            "AtomicStyles:Csp:Trial=default-src 'none'"
        );
        await using var tried = await Tab.OpenAsync(server.Url + "/Features/Dynamic");
        await using var usual = await Tab.OpenAsync((await Server.Usual.Value).Url + "/Features/Dynamic");
        Assert.Equal(await usual.SnapshotAsync(), await tried.SnapshotAsync());
        Assert.NotEmpty(tried.Problems);
    }

    [Theory]
    [InlineData("", "data-navigation=\"reported\"")]
    [InlineData(Loose, "data-navigation=\"reported\"")]
    [InlineData(Headers.Strict, "data-navigation=\"enforced\"")]
    public async Task A_trial_never_turns_enhanced_navigation_into_a_page_load(string policy, string attribute)
    {
        await using var server = await Server.StartAsync($"AtomicStyles:Csp:Policy={policy}", Trial);
        Assert.Contains(attribute, await server.HtmlAsync("/Components"));
    }

    [Theory]
    [InlineData("", 1)]
    [InlineData("Reporting-Endpoints: other=\"/a\", main=\"/b\"", 0)]
    public async Task A_group_that_no_header_defines_is_a_warning(string headers, int warnings)
    {
        var server = await Server.StartAsync(isFirst: true, Headers.Late(headers), Trial + "; report-to main");
        await using (server)
        {
            await server.HtmlAsync("/Mvc");
            await server.HtmlAsync("/Mvc");
        }

        Assert.Equal(warnings, server.Logs.Ours.Count(text => text.Contains("Reporting-Endpoints: main=")));
    }
}
