using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;
using WebMarkupMin.AspNetCoreLatest;
using static StyleMiddleware.Tests.Stylesheets.OwnSite;

namespace StyleMiddleware.Tests.Stylesheets;

/// <summary>A site's own stylesheets, under a policy that NetEscapades' middleware sends.</summary>
public class OtherPolicyTests
{
    [Theory]
    [InlineData("nonce", false, true)]
    [InlineData("files", false, true)]
    [InlineData("strict", false, false)]
    [InlineData("nonce", true, false)]
    [InlineData("inline", true, true)]
    public async Task A_page_gains_where_the_policy_allows_and_is_styled_in_any_case(
        string kind,
        bool isMinified,
        bool gains
    )
    {
        void AddPolicy(CspBuilder policy)
        {
            var (styles, scripts) = (policy.AddStyleSrc().Self(), policy.AddScriptSrc().Self());
            _ =
                kind == "nonce" ? styles.WithNonce()
                : kind == "strict" ? styles
                : styles.UnsafeInline();
            _ =
                kind == "nonce" ? scripts.WithNonce()
                : kind == "inline" ? scripts.UnsafeInline()
                : scripts;
        }

        var page = Page(Link("a.css"), "<p class=a data-expect='order: 1'>Words</p>");
        await using var server = await StartAsync(
            Folder(("page.html", page), ("a.css", ".a{order:1}.b{order:2}")),
            services => services.AddWebMarkupMin().AddHtmlMinification(),
            app =>
                app.UseSecurityHeaders(headers => headers.AddContentSecurityPolicy(AddPolicy))
                    .UseWhen(_ => isMinified, branch => branch.UseWebMarkupMin()),
            Critical
        );

        await Suite.EventuallyAsync(async () =>
            (await server.HtmlAsync("/page.html")).Contains("atomic-barrier")
                ? gains
                : !gains && server.Logs.Ours.Length > 0
        );
        await using var tab = await Tab.OpenAsync();
        await tab.WatchFramesAsync();
        await tab.GoAsync(server.Url + "/page.html");
        await tab.AssertEveryFrameStyledAsync();
        await tab.Page.EvaluateAsync("document.body.className = 'b'");
        Assert.Equal("2", await tab.StyleAsync("body", "order"));
        Assert.Equal(0, await tab.Page.Locator("style, atomic-barrier").CountAsync());
        Assert.Equal(gains ? 0 : 1, server.Logs.Ours.Count(entry => entry.Contains("nonce")));
    }
}
