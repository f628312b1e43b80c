using System.Text.RegularExpressions;

namespace StyleMiddleware.Tests.Components;

/// <summary>Other people's components and stylesheets, under the policies that the manual gives.</summary>
public class VendorTests
{
    private static readonly Lazy<Task<Server>> Site = Suite.Once(StartAsync);

    [Fact]
    public async Task MudBlazor_has_its_theme_and_takes_our_padding()
    {
        await using var tab = await OpenAsync("/mud");
        Assert.Equal("rgb(89, 74, 226)", await tab.StyleAsync(".mud-button", "background-color"));
        await ChooseAndOpenAsync(tab, select: ".mud-input-control");

        // The title has the content's style without Important.
        string[] parts =
        [
            ".mud-button",
            ".mud-input-control",
            ".mud-dialog",
            ".mud-dialog-content",
            ".mud-dialog-title",
        ];
        Assert.Equal(["21px", "21px", "23px", "21px", "16px"], await PaddingsAsync(tab, parts));
        Assert.Empty(tab.Problems);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_style_around_a_link_an_input_and_a_MudButton_leaves_them_working(bool isStatic)
    {
        await using var tab = await Tab.OpenAsync($"{(await Site.Value).Url}/mud/wrapped{(isStatic ? "?static" : "")}");
        await tab.UntilAsync(isStatic ? "window.Blazor" : "window.ready");
        await tab.AssertExpectationsAsync();
        Assert.Equal("rgb(89, 74, 226)", await tab.StyleAsync(".mud-button", "background-color"));
        Assert.Equal("Here", await tab.Page.InnerTextAsync("a.js-hook[aria-current]"));

        await tab.Page.FillAsync("#person", "Al");
        await tab.Page.PressAsync("#person", "Enter");
        await tab.UntilAsync(
            "document.querySelector('output')?.textContent == 'Al' && getComputedStyle(person).order == '3'"
        );
        if (!isStatic)
        {
            await tab.Page.ClickAsync(".mud-button");
            await tab.UntilAsync("getComputedStyle(document.querySelector('[href=mud]')).paddingTop == '31px'");
        }
    }

    [Fact]
    public async Task Fluent_ui_has_its_theme_and_takes_our_padding()
    {
        await using var tab = await OpenAsync("/fluent");
        await tab.UntilAsync(
            "getComputedStyle(document.querySelector('fluent-button')).backgroundColor == 'rgb(15, 108, 189)'"
        );
        await ChooseAndOpenAsync(tab, select: "fluent-dropdown");

        Assert.Equal(
            ["21px", "21px", "23px"],
            await PaddingsAsync(tab, ["fluent-button", "fluent-field", "fluent-dialog-body"])
        );
        Assert.Empty(tab.Problems);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task Stylesheets_that_became_files_keep_their_layers_imports_and_images(bool blockSheet)
    {
        var site = await Site.Value;
        await using var tab = await Tab.OpenAsync(site.Url + "/files", blockSheet);
        await tab.AssertExpectationsAsync();

        var image = Regex.Match(await tab.StyleAsync("#icon", "background-image"), "\"(.*)\"").Groups[1].Value;
        Assert.StartsWith("<svg", await site.Client.GetStringAsync(image));
    }

    private static Task<Server> StartAsync()
    {
        Suite.SkipIfQuick();
        var policies = Manual
            .Blocks("docs/razor-components.md", "jsonc")
            .Select(block => Regex.Match(block, "\"Policy\": \"(.*)\"").Groups[1].Value)
            .ToList();
        return Server.RunBuiltAsync(
            "tests/Sites/VendorSite",
            $"AtomicStyles:Csp:Policy={policies[0]}",
            $"AtomicStyles:Csp:Paths:/mud={policies[1]}"
        );
    }

    private static async Task<Tab> OpenAsync(string path)
    {
        var tab = await Tab.OpenAsync((await Site.Value).Url + path);
        await tab.UntilAsync("window.ready");
        return tab;
    }

    private static async Task ChooseAndOpenAsync(Tab tab, string select)
    {
        await tab.Page.ClickAsync(select);
        await tab.Page.GetByText("Pear").ClickAsync();
        await tab.UntilAsync("ready.innerText == 'Pear'");
        await tab.Page.GetByText("Open").ClickAsync();
        await tab.Page.GetByText("Inside").WaitForAsync();
    }

    private static Task<string[]> PaddingsAsync(Tab tab, string[] selectors) =>
        Task.WhenAll(selectors.Select(selector => tab.StyleAsync(selector, "padding-top")));
}
