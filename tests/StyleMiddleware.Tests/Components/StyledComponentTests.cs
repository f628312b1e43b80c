using Bunit;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;
using StyleMiddleware.Tests.Beyond;
using static StyleMiddleware.Chains.Steps;

namespace StyleMiddleware.Tests.Components;

/// <summary>With bUnit, as the manual shows, and then in a browser.</summary>
public class StyledComponentTests : BunitContext
{
    [Fact]
    public void The_caller_s_class_is_composed_after_the_component_s_style()
    {
        var button = Render<Pill>(pill => pill.Add(p => p.Danger, true).AddUnmatched("class", Sx.P(1))).Find("button");

        Assert.Equal("color: red;\npadding: calc(var(--spacing,.25rem) * 1);", StyleText.OfClasses(button.ClassName));
    }

    [Fact]
    public void The_caller_s_attributes_replace_the_defaults_and_its_handlers_run()
    {
        var clicks = 0;
        var onClick = EventCallback.Factory.Create<MouseEventArgs>(this, () => clicks++);
        var button = Render<Pill>(pill =>
                pill.AddUnmatched("TYPE", "submit")
                    .AddUnmatched("aria-live", null)
                    .AddUnmatched("Class", "js-\"<hook>")
                    .AddUnmatched("onclick", onClick)
                    .AddChildContent("<b>Go</b>")
            )
            .Find("button");
        button.Click();

        Assert.Equal((1, "submit", "<b>Go</b>"), (clicks, button.GetAttribute("type"), button.InnerHtml));
        Assert.False(button.HasAttribute("aria-live"));
        Assert.Equal($"own js-\"<hook> {Sx.P(4)}", button.ClassName);
    }

    [Fact]
    public void Another_tag_keeps_the_defaults_but_for_its_type() =>
        Render<Pill>(pill => pill.Add(p => p.As, "a")).MarkupMatches($"<a aria-live='off' class='own {Sx.P(4)}'></a>");

    [Theory]
    [InlineData("script")]
    [InlineData("a onclick=x")]
    public void A_tag_that_is_no_name_or_holds_code_is_refused(string tag) =>
        Assert.Contains(
            "Give 'As' the name of an element",
            Assert.Throws<InvalidOperationException>(() => Render<Pill>(pill => pill.Add(p => p.As, tag))).Message
        );

    [Fact]
    public void What_a_base_class_does_not_allow_is_left_out_also_from_text()
    {
        var given = $"js-hook {StyleSet.Create(S.Two, Sx.Mt(0))}";
        var box = Render<StrictBox>(strict => strict.AddUnmatched("class", given)).Find("div");

        Assert.Equal($"js-hook {StyleSet.Create(S.One, Sx.Mt(0))}", box.ClassName);
    }

    [Fact]
    public void A_styled_element_filters_by_its_attribute() =>
        Assert.Equal(Sx.Mt(0).ToString(), new StrictElement().Allowed.Filter([S.Two, Sx.Mt(0)]).ToString());

    [Theory]
    [InlineData("Static")]
    [InlineData("Server")]
    [InlineData("WebAssembly&prerender=False")]
    public async Task Styles_pass_between_components_in_each_render_mode(string mode)
    {
        await using var tab = await Tab.OpenAsync(blockSheet: true);
        await tab.WatchFramesAsync();
        var site = await InteractiveTests.Site.Value;
        await tab.GoAsync($"{site.Url}/?show=passing&mode={mode}", waitForSheet: false);
        if (mode != "Static")
        {
            await tab.Page.ClickAsync("#live");
            await tab.UntilAsync("live.dataset.expect.includes('width: 101px')");
        }

        await tab.AssertExpectationsAsync();
        await tab.AssertEveryFrameStyledAsync();
        Assert.Equal(1, await tab.Page.Locator(".js-hook").CountAsync());
        Assert.Equal(2, await tab.Page.Locator("button[type=button][data-kind=app]").CountAsync());
    }

    private sealed class Pill()
        : StyledComponent(
            "button",
            new
            {
                type = "button",
                aria_live = "off",
                @class = "own",
            }
        )
    {
        [Parameter]
        public bool Danger { get; set; }

        protected override StyleSet Style => [Sx.P(4), Danger ? Sx.Color("red") : null];
    }

    [StyleAllows("margin")]
    private abstract class Box() : StyledComponent("div");

    private sealed class StrictBox : Box
    {
        protected override StyleSet Style => S.One;
    }

    [StyleAllows("margin")]
    private sealed class StrictElement() : StyledElement("div")
    {
        public AllowedProperties Allowed => AllowedOverrides;

        protected override StyleSet Style => S.One;
    }
}
