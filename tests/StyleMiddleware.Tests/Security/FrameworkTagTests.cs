namespace StyleMiddleware.Tests.Security;

/// <summary>What ASP.NET Core itself writes inline, under a strict policy.</summary>
public class FrameworkTagTests
{
    private const string NonceOnly = "AtomicStyles:Csp:Policy=style-src 'self' {inline}; script-src {inline}";

    [Fact]
    public async Task An_empty_validation_summary_is_hidden() =>
        await Tab.AssertStyledAsync($"{(await Server.Usual.Value).Url}/Delivery/Summary");

    [Theory]
    [InlineData("Fallback", "", "Other=")]
    [InlineData("Fallback", "Cache-Control: max-age=60", "Other=")]
    [InlineData("Fallback?marked", "Cache-Control: max-age=60", "Other=")]
    [InlineData("Fallback?marked", "", NonceOnly)]
    [InlineData("Fallback?cache", "", NonceOnly)]
    [InlineData("Globbed", "", NonceOnly)]
    public async Task A_fallback_or_a_matched_file_loads(string page, string headers, string setting)
    {
        await using var server = await Server.StartAsync(isFirst: true, Headers.Early(headers), setting);
        await Tab.AssertStyledAsync($"{server.Url}/Delivery/{page}");
        Assert.DoesNotContain("csp-nonce", await server.HtmlAsync($"/Delivery/{page}"));
    }
}
