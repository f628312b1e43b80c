using System.Text.RegularExpressions;
using StyleMiddleware.Chains;
using StyleMiddleware.Scales;
using StyleMiddleware.Shorthands;
using static StyleMiddleware.Chains.Steps;

namespace StyleMiddleware.Tests.Chains;

/// <summary>Against Tailwind itself, which runs in the page. Both have its Preflight.</summary>
public class ScaleTests
{
    private static readonly Lazy<Task<Server>> Site = Suite.Once(() => Server.StartAsync("AtomicStyles:Csp:Policy="));

    [Fact]
    public async Task Each_entry_computes_what_tailwind_s_class_does()
    {
        Assert.InRange(ScaleRow.All.Length, 450, 1000);
        await using var tab = await ShowAsync(string.Concat(ScaleRow.All.Select(MarkupOf)));
        await AssertLikeTailwindAsync(tab);
    }

    [Fact]
    public async Task A_ring_and_a_shadow_show_together_in_either_order_and_reach_neither_a_child_nor_the_outline()
    {
        const string Both = "shadow-lg ring-2 ring-red-500";
        var (ring, color) = (Sx.Ring(2, Palette.Red._500), Palette.Red._500);
        var width = "ab".Length + Random.Shared.Next(1);
        await using var tab = await ShowAsync(
            $"""
            <button data-tw="{Both}" class="{ring.Shadow.Lg}" autofocus></button>
            <p data-tw="{Both}" class="{Sx.Shadow.Lg.Ring(width, new string(color))}"></p>
            <p data-tw="{Both}" class="{StyleSet.Create(Sx.Shadow.Sm, ring, Sx.Shadow.Lg)}"></p>
            <p data-tw="ring-2 ring-red-500" class="{StyleSet.Create(Sx.Shadow.Sm, ring, Sx.Shadow.None)}"></p>
            <p data-tw="{Both} ring-inset ring-offset-1 ring-offset-black" class="{ring.RingInset.RingOffset(
                1,
                Palette.Black
            ).Shadow.Lg}">
                <b data-tw="shadow-xs" class="{Sx.Shadow.Xs}"></b><b data-tw="ring-1" class="{Sx.Ring(1)}"></b>
            </p>
            """
        );
        await tab.Page.Keyboard.PressAsync("Tab");
        await tab.Page.FocusAsync("button");
        await AssertLikeTailwindAsync(tab);
        Assert.Equal("auto", await tab.StyleAsync("button", "outline-style"));
    }

    [Theory]
    [InlineData(false, "7")]
    [InlineData(true, "0")]
    public async Task A_hover_style_applies_only_where_the_pointer_can_hover(bool isTouch, string order)
    {
        await using var tab = await ShowAsync(
            $"<p class=\"{Sx.CanHover(Sx.Order(7))}\">Here</p>",
            new() { HasTouch = isTouch, IsMobile = isTouch }
        );
        await (isTouch ? tab.Page.TapAsync("p") : tab.Page.HoverAsync("p"));
        await tab.UntilAsync("document.querySelector('p:hover')");
        Assert.Equal(order, await tab.StyleAsync("p", "order"));
    }

    [Theory]
    [InlineData(1280, "#query", true)]
    [InlineData(400, "header button", false)]
    public async Task The_ported_dashboard_computes_what_the_original_does(int width, string focused, bool blockSheet)
    {
        await using var tab = await Tab.OpenAsync(
            $"{(await Site.Value).Url}/Scales/Dashboard",
            blockSheet,
            new()
            {
                ViewportSize = new() { Width = width, Height = 800 },
            }
        );
        await tab.Page.FocusAsync(focused);
        await tab.Page.HoverAsync(width > 1000 ? "nav a" : "h2");
        await AssertLikeTailwindAsync(tab);
    }

    [Fact]
    public async Task Of_the_dashboard_s_classes_at_most_five_need_css_text_and_all_are_in_the_sheet()
    {
        var view = await File.ReadAllTextAsync(Repository.PathOf("tests/Sites/TestSite/Pages/Scales/Dashboard.cshtml"));
        var classes = Regex.Matches(view, "data-tw=\"([^\"]*)").SelectMany(list => list.Groups[1].Value.Split(' '));
        Assert.InRange(classes.Distinct().Count(), 75, 200);
        Assert.InRange(Regex.Count(view, "[(,] ?\\$?\"(?<=style-name=.*)|css="), 1, 5);

        var server = await Site.Value;
        var (html, sheet) = (await server.HtmlAsync("/Scales/Dashboard"), await server.SheetAsync());
        var names = Regex
            .Matches(html.Split("<body")[1], "class=\"([^\"]*)")
            .SelectMany(list => list.Groups[1].Value.Split(' '));
        Assert.All(names, name => Assert.Contains("." + name, sheet));
        Assert.Contains("@keyframes atomic-spin", sheet);
        Assert.DoesNotContain("atomic-bounce", sheet);
        Assert.DoesNotMatch("atomic-(spin|ring|shadow)", await server.HtmlAsync("/Mvc"));
    }

    [Fact]
    public void A_missing_argument_leaves_the_whole_step_out() =>
        Assert.Equal("", StyleText.Of(Sx.Ring(2, null).Bordered("").DivideY(null).CanHover(null).ContainerMd(null)));

    [Fact]
    public void A_component_that_allows_box_shadow_allows_rings_and_shadows()
    {
        var style = Sx.Shadow.Sm.Ring(1, Palette.Black.Alpha(.5));
        Assert.Equal(StyleText.Of(style), StyleText.Of(new AllowedProperties("box-shadow").Filter(style)));
        Assert.Equal("", StyleText.Of(new AllowedProperties("margin").Filter(style)));
    }

    // A container's condition is tried at its width, and just below.
    private static string MarkupOf(ScaleRow row)
    {
        var element =
            $"<div data-tw=\"{row.Tailwind}\" class=\"{ChainOf(row)}\">{(row.Heads.Contains('>') ? "<p></p><p></p>" : "")}</div>";
        var width = Regex.Match(row.Heads, @"\d+rem").Value;
        string In(string size) => $"<div style=\"container-type: inline-size; width: {size}\">{element}</div>";
        return width.Length == 0 ? element : In(width) + In($"calc({width} - 1px)");
    }

    private static StyleChain ChainOf(ScaleRow row)
    {
        var path = row.Name.Split('.');
        if (row.IsConstant)
        {
            var type = typeof(Palette).Assembly.GetType($"{typeof(Palette).Namespace}.{string.Join('+', path[..^1])}");
            var property = Regex.Replace(row.Taker, "(?<=.)[A-Z]", "-$0").ToLowerInvariant();
            return Sx.Set(property, type.GetField(path[^1]).GetValue(null));
        }

        static object Example(string parameter) =>
            parameter switch
            {
                "color" => (StyleValue)Palette.Blue._600,
                "style" => (StyleSet)Sx.Order(7),
                "steps" => (StyleValue)3,
                _ => 3d,
            };
        var step = typeof(ScaleSteps)
            .GetMethods()
            .First(method =>
                method.Name.Replace("get_", "") == path[0] && method.GetParameters().Length == row.Parameters.Length + 1
            );
        var result = step.Invoke(null, [Sx, .. row.Parameters.Select(Example)]);
        return (StyleChain)(path.Length == 1 ? result : result.GetType().GetProperty(path[1]).GetValue(result));
    }

    private static async Task<Tab> ShowAsync(string html, Microsoft.Playwright.BrowserNewContextOptions options = null)
    {
        var css = string.Concat((await Site.Value).Services.GetAtomicRules(html));
        var tab = await Tab.OpenAsync(options: options);
        await tab.Page.SetContentAsync($"<!DOCTYPE html><style>{css}</style>{html}");
        return tab;
    }

    private static async Task AssertLikeTailwindAsync(Tab tab)
    {
        var tailwind = Repository.PathOf("tests/node_modules/@tailwindcss/browser/dist/index.global.js");
        await tab.Page.AddScriptTagAsync(
            new() { Path = Suite.Require(File.Exists(tailwind) ? tailwind : null, "Tailwind") }
        );
        var compare = await File.ReadAllTextAsync(Repository.PathOf("tests/StyleMiddleware.Tests/Chains/tailwind.js"));
        var differences = await tab.Page.EvaluateAsync<string[]>(compare).WaitAsync(TimeSpan.FromMinutes(3));
        Assert.True(
            differences.Length == 0,
            $"{differences.Length} differ:\n{string.Join('\n', differences.Take(30))}"
        );
    }
}
