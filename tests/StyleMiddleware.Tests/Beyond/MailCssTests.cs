using StyleMiddleware.Delivery;
using StyleMiddleware.Mail;
using StyleMiddleware.Sites;
using static StyleMiddleware.Chains.Steps;

namespace StyleMiddleware.Tests.Beyond;

public class MailCssTests
{
    [Theory]
    [InlineData("padding-inline:calc(.25rem * 4)", "padding-left:16px;padding-right:16px")]
    [InlineData(
        "margin-block:1rem calc((1px + 2px) / 2)!important",
        "margin-top:16px !important;margin-bottom:1.5px !important"
    )]
    [InlineData("border-inline-start:1px solid #0008", "border-left:1px solid rgba(0,0,0,0.533)")]
    [InlineData("max-inline-size:min(40rem,700px)", "max-width:640px")]
    [InlineData("width:calc(100% - 1rem)", "width:calc(100% - 16px)")]
    [InlineData("text-align:end", "text-align:right")]
    [InlineData("color:rgb(1 2 3 / 50%)", "color:rgba(1,2,3,0.5)")]
    [InlineData("color:hsl(10 20% 30%)", "color:hsl(10,20%,30%)")]
    [InlineData("color:color-mix(in srgb,#000064,black)", "color:#000032")]
    [InlineData("color:color-mix(in oklab,red 25%,transparent)", "color:rgba(255,0,0,0.25)")]
    [InlineData("color:light-dark(red,blue)", "color:red")]
    [InlineData("content:\"1rem; a  b\"", "content:\"1rem; a  b\"")]
    public async Task A_value_is_written_as_mail_programs_read_it_and_computes_the_same(string written, string expected)
    {
        Assert.Equal([$".a{{{expected}}}"], MailCss.Elements("", $".a{{{written}}}", isLeftToRight: true));
        if (!written.Contains("color-mix") && !written.Contains("text-align"))
        {
            await using var tab = await Tab.OpenAsync();
            await tab.Page.SetContentAsync(
                $"<div style='{written}'></div><p style='all:revert;margin:0;{expected}'></p>"
            );
            Assert.Equal(await tab.SnapshotAsync("div"), await tab.SnapshotAsync("p"));
        }
    }

    [Fact]
    public void What_depends_on_the_direction_or_the_root_s_size_stays_where_those_are_not_the_usual()
    {
        const string Own = ".a{margin-inline-start:1rem;padding-inline:1px}";
        Assert.Equal(
            ["html{font-size:10px}.a{margin-inline-start:1rem;padding-left:1px;padding-right:1px}"],
            MailCss.Elements("html{font-size:10px}", Own, isLeftToRight: false)
        );
    }

    [Theory]
    [InlineData("@media (400px<=width<800px)", "@media (min-width:400px) and (max-width:799.98px)")]
    [InlineData("@media screen and (width >= 768px)", "@media screen and (min-width:768px)")]
    public void A_range_becomes_a_minimum_and_a_maximum(string written, string expected) =>
        Assert.Equal([expected + "{.a{top:0}}"], MailCss.Elements("", written + "{.a{top:0}}", isLeftToRight: true));

    [Theory]
    [InlineData("@supports (top:0){@media print{b{top:0}}}", 1)]
    [InlineData("b{color:oklch(.5 .1 20)}", 1)]
    [InlineData(".global{top:0}", 2000)]
    public void The_mail_s_own_rules_come_first_in_an_element_that_gmail_keeps(string global, int times)
    {
        var globals = string.Concat(Enumerable.Repeat(global, times));
        Assert.Equal([".a{top:0}", globals + ".a{top:0}"], MailCss.Elements(globals, ".a{top:0}", isLeftToRight: true));
    }

    [Fact]
    public async Task Through_premailer_a_wider_window_still_gets_its_rules()
    {
        var sheet = StyleHost.For((await Server.Usual.Value).Services).Current.Site;
        StyleSet style = Sx.Color("red")
            .Md(Sx.Color("blue").P(2))
            .Pt(1)
            .Px(4)
            .Mx.Auto.Order(1)
            .Important(Sx.ZIndex(1))
            .Md(Sx.ZIndex(2));
        var css = StandaloneCss.For(
            style.RequiredCss,
            sheet.Sheet,
            sheet.Themes.Configured,
            "default",
            sheet.Sheet.RootFor("")
        );
        var html = $"<html><head>{StandaloneCss.Html(css)}</head><body><p class=\"{style}\">a</p></body></html>";
        var inlined = PreMailer.Net.PreMailer.MoveCssInline(html, removeStyleElements: false).Html;
        Assert.Matches("<p [^>]*padding-left: ?16px", inlined);

        await using var tab = await Tab.OpenAsync();
        await tab.Page.RouteAsync("**/*", route => route.AbortAsync());
        await tab.Page.SetContentAsync(inlined);
        foreach (
            var (width, expected) in new[]
            {
                (500, "rgb(255, 0, 0) 4px 16px 0px 1"),
                (900, "rgb(0, 0, 255) 4px 16px 8px 1"),
            }
        )
        {
            await tab.Page.SetViewportSizeAsync(width, 500);
            Assert.Equal(
                expected,
                $"{await tab.StyleAsync("p", "color")} {await tab.StyleAsync("p", "padding")} {await tab.StyleAsync("p", "z-index")}"
            );
        }
    }
}
