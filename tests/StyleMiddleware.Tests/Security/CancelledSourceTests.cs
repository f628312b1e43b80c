using StyleMiddleware.Security;

namespace StyleMiddleware.Tests.Security;

public class CancelledSourceTests
{
    [Theory]
    [InlineData(
        "style-src 'self' {inline} 'unsafe-inline'",
        "'unsafe-inline' in style-src has no effect beside {inline}"
    )]
    [InlineData("DEFAULT-SRC 'Unsafe-Inline' 'sha256-YQ=='", "in default-src has no effect beside 'sha256-YQ=='")]
    [InlineData(
        "img-src *, script-src 'unsafe-inline' 'strict-dynamic'",
        "in script-src has no effect beside 'strict-dynamic'"
    )]
    [InlineData("script-src 'self' https: {inline} 'strict-dynamic'", "'self' https: in script-src has no effect")]
    [InlineData("img-src 'none' data:", "'none' in img-src has no effect")]
    [InlineData("style-src {inline}; style-src 'unsafe-inline'", "A second style-src has no effect")]
    public void A_source_that_its_own_policy_cancels_is_named(string policy, string warning) =>
        Assert.Contains(warning, Assert.Single(new Policy(policy, isReportOnly: false).Cancelled));

    [Theory]
    [InlineData("style-src 'self' {inline}; style-src-attr 'unsafe-inline'; object-src 'none'")]
    [InlineData(
        "style-src 'self' 'unsafe-inline' 'strict-dynamic'; script-src {inline} 'strict-dynamic' 'unsafe-eval'"
    )]
    [InlineData("default-src 'self' {inline} 'strict-dynamic', default-src *")]
    public void A_source_that_has_an_effect_is_not(string policy) =>
        Assert.Empty(new Policy(policy, isReportOnly: false).Cancelled);

    [Fact]
    public async Task The_log_names_each_setting_at_start_up()
    {
        const string Policy = "style-src 'self' {inline} 'unsafe-inline'";
        await using var server = await Server.StartAsync(
            $"AtomicStyles:Csp:Policy={Policy}",
            $"AtomicStyles:Csp:Paths:/admin={Policy}"
        );
        Assert.Equal(
            ["AtomicStyles:Csp:Policy:", "AtomicStyles:Csp:Paths:/admin:"],
            server.Logs.Ours.Select(warning => warning.Split(" 'unsafe-inline' in")[0])
        );
    }
}
