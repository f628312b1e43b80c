using Deque.AxeCore.Playwright;
using StyleMiddleware.Tests.Package;

namespace StyleMiddleware.Tests.Themes;

public class SampleBrandTests
{
    private const string Looks = """
        ['today', 'tonight', 'partner'].map(id => getComputedStyle(document.getElementById(id)))
          .map(panel => [panel.borderTopColor, panel.backgroundColor, panel.paddingTop].join(' '))
        """;

    [Fact]
    public async Task A_nested_dark_panel_keeps_the_chosen_brand_and_density()
    {
        await using var tab = await Tab.OpenAsync((await SampleTests.OnNet10.Value).Url + "/Brands");
        Assert.Equal(
            [
                "rgb(11, 107, 122) rgb(255, 255, 255) 24px",
                "rgb(92, 208, 220) rgb(20, 33, 42) 24px",
                "rgb(255, 158, 148) rgb(20, 33, 42) 24px",
            ],
            await tab.Page.EvaluateAsync<string[]>(Looks)
        );

        await tab.Page.GetByText("Coral", new() { Exact = true }).ClickAsync();
        await tab.Page.GetByText("Compact", new() { Exact = true }).ClickAsync();
        await tab.GoAsync(tab.Page.Url);
        Assert.Equal(
            [
                "rgb(173, 46, 62) rgb(255, 255, 255) 12px",
                "rgb(255, 158, 148) rgb(20, 33, 42) 12px",
                "rgb(255, 158, 148) rgb(20, 33, 42) 12px",
            ],
            await tab.Page.EvaluateAsync<string[]>(Looks)
        );
        Assert.Equal("Georgia, serif", await tab.StyleAsync("#tonight h3", "font-family"));
        Assert.Equal("14px", await tab.StyleAsync("#tonight p", "font-size"));
        Assert.Empty((await tab.Page.RunAxe()).Violations.Select(violation => violation.Id));
        Assert.Empty(tab.Problems);
    }

    [Fact]
    public async Task The_inspector_lists_each_choice_with_its_tokens()
    {
        await using var tab = await Tab.OpenAsync((await SampleTests.OnNet10.Value).Url + "/_styles/");
        var coral = tab.Page.Locator("#themes article", new() { HasText = "brand:coral" });
        Assert.Contains("#ad2e3e", await coral.Locator("tr", new() { HasText = "--panel-accent" }).InnerTextAsync());
    }
}
