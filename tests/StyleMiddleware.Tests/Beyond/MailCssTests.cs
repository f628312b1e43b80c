using StyleMiddleware.Documents;
using StyleMiddleware.Language.Cascade;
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
    [InlineData("border-inline-start:1px solid #0008", "border-left:1px solid rgba(0,0,0,.533)")]
    [InlineData("max-inline-size:min(40rem,700px)", "max-width:640px")]
    [InlineData("width:calc(100% - 1rem)", "width:calc(100% - 16px)")]
    [InlineData("text-align:end", "text-align:right")]
    [InlineData("color:rgb(1 2 3 / 50%)", "color:rgba(1,2,3,.5)")]
    [InlineData("color:hsl(10 20% 30%)", "color:hsl(10,20%,30%)")]
    [InlineData("color:color-mix(in srgb,#000064,black)", "color:#000032")]
    [InlineData("color:color-mix(in oklab,red 25%,transparent)", "color:rgba(255,0,0,.25)")]
    [InlineData("color:light-dark(red,blue)", "color:red")]
    [InlineData("background-color:rgb(0 0 0 / 50%)", "background-color:rgba(0,0,0,.5)")]
    [InlineData("padding:calc(1px - 4px) min(1px,2px)", "padding:0 1px")]
    [InlineData("margin:calc(1px - 4px) 0 0", "margin:-3px 0 0")]
    [InlineData("border:calc(1px - 4px) solid", "border:0 solid")]
    [InlineData("flex:calc(1px - 4px)", "flex:0px")]
    [InlineData("font-weight:calc(600 * 2)", "font-weight:1000")]
    [InlineData("transition:top calc(1s - 2s) calc(1s - 2s)", "transition:top 0s -1s")]
    [InlineData("box-shadow:calc(-1 * 1px) 0 calc(1px - 4px) calc(1px - 4px)", "box-shadow:-1px 0 0 -3px")]
    [InlineData("filter:blur(calc(1px - 4px))", "filter:blur(0)")]
    [InlineData("line-height:calc(1.5 / .8)", "line-height:1.875")]
    [InlineData("order:calc(1.5 / .8)", "order:calc(1.5/.8)")]
    [InlineData("border-start-end-radius:1rem", "border-top-right-radius:16px")]
    [InlineData("border-end-start-radius:1px 2px", "border-bottom-left-radius:1px 2px")]
    [InlineData("padding-top:-3px", "padding-top:-3px")]
    [InlineData("content:\"1rem; a  b\"", "content:\"1rem; a  b\"")]
    public async Task A_value_is_written_as_mail_programs_read_it_and_computes_the_same(string written, string expected)
    {
        Assert.Equal([$".a{{{expected}}}"], Elements(written));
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
    public void A_pill_s_radius_is_a_plain_length() =>
        Assert.Equal([".a{border-radius:9999px}"], Elements("border-radius:calc(infinity * 1px)"));

    [Fact]
    public async Task Each_colour_of_the_palette_becomes_the_one_that_a_browser_paints()
    {
        var palette = typeof(Scales.Palette).GetNestedTypes().SelectMany(hue => hue.GetFields());
        string[] written =
        [
            .. palette.Select(shade => (string)shade.GetValue(null)),
            "oklab(60% -25% .1)",
            "oklch(.7 50% .5turn)",
            "oklch(.7 .1 2rad)",
            "oklch(.7 -1 100grad)",
            "oklch(2 0 none)",
        ];
        var colours = written
            .Select(colour => Assert.Single(Elements("color:" + colour))[".a{color:".Length..^1])
            .ToList();
        Assert.InRange(colours.Count, 200, 400);
        Assert.All(colours, colour => Assert.Matches("^#[0-9a-f]{6}$", colour));

        await using var tab = await Tab.OpenAsync();
        var apart = await tab.Page.EvaluateAsync<string[]>(
            """
            ([written, colours]) => {
                const canvas = new OffscreenCanvas(1, 1).getContext('2d');
                const paint = colour => (canvas.fillStyle = colour, canvas.fillRect(0, 0, 1, 1), canvas.getImageData(0, 0, 1, 1).data);
                return written.filter((colour, i) => paint(colour).some((value, j) => Math.abs(value - paint(colours[i])[j]) > 1));
            }
            """,
            new object[] { written, colours }
        );
        Assert.Empty(apart);
    }

    [Theory]
    [InlineData("oklch(1 0 0 / 25%)")]
    [InlineData("color-mix(in oklab,oklch(1 0 0) 25%,transparent)")]
    public void Such_a_colour_keeps_its_alpha(string colour) =>
        Assert.Equal([".a{color:rgba(255,255,255,.25)}"], Elements("color:" + colour));

    [Fact]
    public void The_safe_element_has_the_fallback_of_a_value_that_it_leaves_out() =>
        Assert.Equal([".a{color:red}", ".a{color:red;color:lch(50 10 20)}"], Elements("color:red;color:lch(50 10 20)"));

    [Fact]
    public void What_depends_on_the_direction_or_the_root_s_size_stays_where_those_are_not_the_usual()
    {
        const string Own = "margin-inline-start:1rem;padding-inline:1px";
        Assert.Equal(
            ["html{font-size:10px}.a{margin-inline-start:1rem}.a{padding-left:1px;padding-right:1px}"],
            Elements(Own, "html{font-size:10px}", isLeftToRight: false)
        );
    }

    [Theory]
    [InlineData("@media (400px<=width<800px)", "@media (min-width:400px) and (max-width:799.98px)")]
    [InlineData("@media screen and (width >= 768px)", "@media screen and (min-width:768px)")]
    [InlineData("@media (width >= 40rem)", "@media (min-width:640px)")]
    [InlineData("@media (.5em < height <= calc(40em + 1px))", "@media (min-height:8.02px) and (max-height:641px)")]
    [InlineData("@media (max-width:40em)", "@media (max-width:640px)")]
    [InlineData("@media (width = 600px)", "@media (width:600px)")]
    [InlineData("@media not (--md)", "@media (max-width:767.98px)")]
    [InlineData("@media (width < 1px) or (width >= 2px)", "@media (max-width:0.98px),(min-width:2px)")]
    public void A_range_becomes_a_minimum_and_a_maximum(string written, string expected) =>
        Assert.Equal([expected + "{.a{top:0 !important}}"], Elements(written + "{top:0}"));

    [Theory]
    [InlineData("@supports (top:0){@media print{b{top:0}}}", 1)]
    [InlineData("b{color:lch(50 10 20)}", 1)]
    [InlineData("b{--c:1 2 3;color:rgb(var(--c)/50%)}", 1)]
    [InlineData("b{color:hsl(none 0% 0%)}", 1)]
    [InlineData("@media (aspect-ratio>1){b{top:0}}", 1)]
    [InlineData(".global{top:0}", 2000)]
    public void The_mail_s_own_rules_come_first_in_an_element_that_gmail_keeps(string global, int times)
    {
        var globals = string.Concat(Enumerable.Repeat(global, times));
        Assert.Equal([".a{top:0}", globals + ".a{top:0}"], Elements("top:0", globals));
    }

    [Theory]
    [InlineData(null, "@media (prefers-color-scheme:dark){html{color-scheme:dark}}", "#111")]
    [InlineData(null, "[data-theme=dark]{color-scheme:dark}", "#111")]
    [InlineData("dark light", "", "#111")]
    [InlineData("light", "html{color-scheme:dark}", "#111")]
    [InlineData("only dark", "", "#eee")]
    [InlineData(null, "html{color-scheme:dark}", "#eee")]
    public void A_mail_is_dark_only_if_its_root_surely_is(string scheme, string globals, string color)
    {
        const string Style = "color:light-dark(#111,#eee); @media (prefers-color-scheme:dark){color-scheme:dark}";
        var mail = Elements(Style, globals, tokens: scheme is null ? [] : new() { ["color-scheme"] = scheme });
        Assert.Contains($".a{{color:{color}}}", mail[^1]);
    }

    [Fact]
    public void Tokens_and_custom_properties_are_written_as_any_other_value() =>
        Assert.Equal(
            [":root{--veil:rgba(1,2,3,.5)}.a{--veil:rgba(0,0,0,.5)}.a{color:var(--veil)}.a{padding:0}"],
            Elements(
                "--veil:rgb(0 0 0 / 50%); color:var(--veil); padding:calc(var(--gap) - 1rem)",
                tokens: new() { ["veil"] = "rgb(1 2 3 / 50%)", ["gap"] = "4px" }
            )
        );

    [Fact]
    public void Text_that_only_mentions_a_direction_or_the_usual_size_changes_nothing() =>
        Assert.EndsWith(
            ".a{margin-left:16px}",
            Elements("content:'direction:rtl writing-mode:'; margin-inline-start:1rem", "html{font-size:100%}")[^1]
        );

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
            .Md(Sx.ZIndex(2).When("&:not(.a):not(.b)", Sx.ZIndex(3)));

        // What is important for one element leaves the others their rules.
        StyleSet other = Sx.Important(Sx.Color("green"));
        var css = StandaloneCss.For(
            Collecting.RequiredCss.Union([style.RequiredCss, other.RequiredCss]),
            sheet.Sheet,
            sheet.Themes.Configured,
            "default",
            sheet.Sheet.RootFor("")
        );
        var html =
            $"<html><head>{StandaloneCss.Html(css)}</head><body><p class=\"{style}\">a</p><b class=\"{other}\">b</b></body></html>";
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
            Assert.Equal("rgb(0, 128, 0)", await tab.StyleAsync("b", "color"));
        }
    }

    // Each declaration of the style is a rule for the class "a".
    private static string[] Elements(
        string style,
        string globals = "",
        bool isLeftToRight = true,
        Dictionary<string, string> tokens = null
    )
    {
        var rules = Plain.Compile(style).Declarations.Select(declaration => new Rule([declaration], "a")).ToList();
        return new MailCss(
            rules,
            each => each.WithPrefixes(each.Values),
            globals,
            tokens ?? [],
            isLeftToRight
        ).Elements();
    }
}
