using Microsoft.Extensions.Configuration;
using StyleMiddleware.Settings;

namespace StyleMiddleware.Tests.Themes;

public class SectionSlipTests
{
    [Theory]
    [InlineData("AtomicStyle:Csp:Policy", "'AtomicStyle' is not read. Did you mean 'AtomicStyles'?")]
    [InlineData("atomic-styles:reset", "'atomic-styles' is not read. Did you mean 'AtomicStyles'?")]
    [InlineData("StyleMiddleware:Themes:dark:a", "'StyleMiddleware' is not read. Did you mean 'AtomicStyles'?")]
    [InlineData("Logging:AtomicStyles:Csp:Policy", "'Logging:AtomicStyles' is not read. Move 'AtomicStyles'")]
    [InlineData("ATOMICSTYLES_CSP_POLICY", "'ATOMICSTYLES_CSP_POLICY' is not read. Join keys with ':'")]
    [InlineData("AtomicStyles.Csp:Policy", "'AtomicStyles.Csp' is not read. Join keys with ':'")]
    public void A_setting_outside_the_section_is_named_with_its_fix(string key, string warning) =>
        Assert.StartsWith(warning, Assert.Single(SlipsIn(key)));

    [Theory]
    [InlineData("atomicstyles:Reset")]
    [InlineData("_AtomicStyles:Reset", "AtomicStyles2:Reset", "AtomicStyles_old:Reset")]
    [InlineData("AtomicStyle:Colour", "Logging:LogLevel:StyleMiddleware", "Themes:dark:a")]
    [InlineData("AtomicStyles:Reset", "Tenant:AtomicStyles:Reset")]
    public void A_site_s_own_keys_get_no_warning(params string[] keys) => Assert.Empty(SlipsIn(keys));

    [Fact]
    public async Task The_site_starts_and_its_log_has_the_key_but_not_the_value()
    {
        await using var server = await Server.StartAsync("AtomicStlyes:Csp:Policy=default-src 'self'");
        Assert.EndsWith("'AtomicStlyes' is not read. Did you mean 'AtomicStyles'?", Assert.Single(server.Logs.Ours));
    }

    private static IEnumerable<string> SlipsIn(params string[] keys) =>
        SectionSlips.In(
            new ConfigurationBuilder().AddInMemoryCollection(keys.ToDictionary(key => key, _ => "x")).Build()
        );
}
