using System.Text.RegularExpressions;

namespace StyleMiddleware.Tests.Chains;

public class ChainPageTests
{
    [Theory]
    [InlineData("ConstantChains", false)]
    [InlineData("ConstantChains", true)]
    [InlineData("Chains", false)]
    [InlineData("Chains?again", true)]
    public async Task A_page_of_chains_is_styled_before_and_after_its_sheet_loads(string page, bool packaged) =>
        await Tab.AssertStyledAsync(
            $"{(await (packaged ? Workshop.Packaged : Server.Usual).Value).Url}/Features/{page}"
        );

    [Fact]
    public async Task The_sheet_has_every_class_of_constant_chains_and_all_but_the_dynamic_ones_of_the_rest()
    {
        var server = await Server.Usual.Value;
        var sheet = await server.SheetAsync();
        var constant = ClassesIn(await server.HtmlAsync("/Features/ConstantChains"));
        var others = ClassesIn(await server.HtmlAsync("/Features/Chains"));
        Assert.InRange(constant.Count, 20, 40);
        Assert.All(constant.Concat(others), name =>
            Assert.Equal((name, name.Length == 8), (name, sheet.Contains(name)))
        );
        Assert.Equal(3, others.Count(name => name.Length > 8));
    }

    [Fact]
    public async Task A_visitor_s_text_loads_nothing_and_is_logged_without_its_value()
    {
        await using var server = await Server.StartAsync();
        for (var request = 0; request < 2; request++)
        {
            Assert.DoesNotContain("private.png", await server.HtmlAsync("/Features/Chains?image=url(/private.png)"));
        }

        Assert.Equal(2, server.Logs.Ours.Count(line => line.Contains("The value of 'mask-image' in Sx was refused")));
        Assert.DoesNotContain(server.Logs.Ours, line => line.Contains("private.png"));
    }

    [Fact]
    public async Task In_development_a_chain_is_named_and_listed_at_its_line()
    {
        await using var server = await Server.StartAsync("environment=Development");
        var html = await server.HtmlAsync("/Features/ConstantChains");
        Assert.Matches("id=\"card\" class=\"[^\"]+\" data-style=\"Chained.Card\"", html);
        Assert.Matches("id=\"inline\" class=\"[^\"]+\" data-style=\"Sx\"", html);
        Assert.Contains("{ order: 42; } /* Chained.Base */", await server.SheetAsync());

        await using var tab = await Tab.OpenAsync($"{server.Url}/_styles/");
        await tab.Page.FillAsync("#search", "FontWeight(600) ConstantChains");
        Assert.Matches(
            @"(?s)Sx.*ConstantChains\.cshtml:3.*Sx\.Mt\(2\)\.FontWeight\(600\).*\{font-weight:600\}",
            await tab.Page.Locator("#styles article:not([hidden])").TextContentAsync()
        );
    }

    [Theory]
    [InlineData("Pages_Features_ConstantChains")]
    [InlineData("Pages_Scales_Dashboard")]
    public async Task A_lowered_view_runs_its_constant_chains_once(string name)
    {
        using var site = await LoweredSite.ReadAsync();
        var view = site.Types.Single(type => type.Name == name);
        var users = view
            .NestedTypes.Append(view)
            .SelectMany(type => type.Methods)
            .Where(method => method.HasBody)
            .Where(method => method.Body.Instructions.Any(step => Regex.IsMatch($"{step}", "StyleChain|Chained::")));
        Assert.Equal([".cctor"], users.Select(method => method.Name));
    }

    [Fact]
    public async Task So_it_does_those_inside_an_expression_that_varies()
    {
        using var site = await LoweredSite.ReadAsync();
        Assert.Equal(7, site.CallsIn("Pages_Awkward_KeptChains").Count(call => call.Name == "__atomicKeep"));
    }

    private static List<string> ClassesIn(string html)
    {
        var marker = S.Row.ToString();
        var lists = Regex.Matches(html, "class=\"(.*?)\"").Select(match => match.Groups[1].Value);
        return [.. lists.SelectMany(list => list.Split(' ')).Distinct().Where(name => name != "own" && name != marker)];
    }
}
