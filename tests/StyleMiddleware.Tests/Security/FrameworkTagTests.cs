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

    [Fact]
    public async Task The_stock_template_with_accounts_breaks_no_policy_by_the_manual_s_recipe()
    {
        var site = await Workshop.NewAsync("webapp", "Accounts", withPackage: true, "--auth", "Individual");
        Manual.FollowReadme(site, "Pages", "Index.cshtml");
        var recipe = Manual.Blocks("docs/security.md", "sh").Single().Trim().Split(' ');
        Assert.Equal("cp", recipe[0]);
        File.Copy(Path.Combine(site, recipe[1]), Path.Combine(site, recipe[2]));

        await using var server = await Server.RunAsync(await Workshop.PublishAsync(site), "Accounts");
        await using var tab = await Tab.OpenAsync();
        foreach (var page in new[] { "ForgotPassword", "Register", "Login" })
        {
            await tab.GoAsync($"{server.Url}/Identity/Account/{page}");
            await tab.Page.ClickAsync("form button[type=submit]");
            await tab.Page.GetByText("The Email field is required.").WaitForAsync();
        }

        Assert.Empty(tab.Problems);
    }
}
