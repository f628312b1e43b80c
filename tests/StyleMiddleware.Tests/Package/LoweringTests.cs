using System.Text;
using System.Text.RegularExpressions;

namespace StyleMiddleware.Tests.Package;

public class LoweringTests
{
    [Theory]
    [InlineData("Production")]
    [InlineData("Development")]
    public async Task Lowered_views_give_the_tag_helper_s_bytes(string environment)
    {
        await using var lowered = await Server.RunAsync(
            await Workshop.Lowered.Value,
            "TestSite",
            [$"environment={environment}"]
        );
        await using var helpers = await Server.RunAsync(
            await Workshop.Unlowered.Value,
            "TestSite",
            [$"environment={environment}"]
        );
        var views = Repository.PathOf("tests/Sites/TestSite/Pages");
        var pages = Directory
            .GetFiles(views, "*.cshtml", SearchOption.AllDirectories)
            .Select(path => "/" + Path.GetRelativePath(views, path)[..^".cshtml".Length].Replace('\\', '/'))
            .Where(page => !Regex.IsMatch(page, "Shared|Fails|Throw|NoHead|Many|Walk"))
            .Concat(Workshop.SavedViews.Select(view => view.Route))
            .Append("/Mvc")
            .ToList();
        Assert.InRange(pages.Count, 30, 100);

        static async Task<string> RenderAsync(Server server, string page) =>
            Regex.Replace(await server.Client.GetStringAsync(page), "[0-9a-f]{32}|[0-9a-f-]{36}", "");
        foreach (var page in pages.Concat(pages))
        {
            Assert.Equal(page + await RenderAsync(helpers, page), page + await RenderAsync(lowered, page));
        }

        Assert.Contains("<p>1,2,3,4,5,6,7</p>", await lowered.HtmlAsync("/Awkward/Attributes"));
    }

    [Fact]
    public async Task Only_the_lowered_build_is_lowered()
    {
        static async Task<bool> IsLoweredAsync(string name) =>
            (
                await File.ReadAllTextAsync(
                    Directory
                        .GetFiles(
                            await Workshop.PathAsync($"Sites/TestSite/obj/{name}"),
                            "TestSite.dll",
                            SearchOption.AllDirectories
                        )
                        .MaxBy(path => new FileInfo(path).Length)
                )
            ).Contains("MarkupRun");
        await Task.WhenAll(Workshop.Lowered.Value, Workshop.Unlowered.Value);
        Assert.Equal((true, false), (await IsLoweredAsync("lowered"), await IsLoweredAsync("unlowered")));
    }

    [Fact]
    public async Task An_element_with_the_framework_s_tag_helpers_does_without_ours()
    {
        using var site = await LoweredSite.ReadAsync();
        var calls = site.CallsIn("Pages_Awkward_BesideMvc").Select(call => call.FullName).ToList();
        Assert.Equal(20, calls.Count(call => call.Contains("MarkupRun::ApplyTo")));
        Assert.DoesNotContain(calls, call =>
            call.Contains("CreateTagHelper<StyleMiddleware.TagHelpers.StyleTagHelper>")
        );
    }

    [Fact]
    public async Task Views_work_however_they_were_saved()
    {
        foreach (var view in Workshop.SavedViews)
        {
            await using var tab = await Tab.OpenAsync(
                (await Workshop.Packaged.Value).Url + view.Route,
                blockSheet: true
            );
            await tab.AssertExpectationsAsync();
        }
    }

    [Fact]
    public async Task A_stack_trace_names_the_view_and_line()
    {
        var html = System.Net.WebUtility.HtmlDecode(await (await Workshop.Packaged.Value).HtmlAsync("/Fails"));
        Assert.EndsWith("Fails.cshtml:line 10", Regex.Match(html, @"\.Fail\(.*").Value.Trim());
    }

    [Fact]
    public async Task Slips_in_views_are_reported_with_the_sdk_s_razor()
    {
        var site = await Workshop.NewAsync("web", "Slips");
        var western = CodePagesEncodingProvider.Instance.GetEncoding(1252);
        const string Member = "[Css(\"top: 0\")] public static partial StyleSet";
        Workshop.Write(
            site,
            "S.cs",
            $"public static partial class S {{ {Member} A {{ get; }} {Member} B {{ get; }} }}"
        );
        Workshop.Write(site, "Old.cs", "[assembly: GlobalCss(\"p::after { content: 'café' }\")]", western);
        Workshop.Write(site, "Pages/_ViewImports.cshtml", "@addTagHelper *, StyleMiddleware");
        Workshop.Write(site, "Pages/Old.cshtml", "<p css=\"&::after { content: 'café' }\"></p>", western);
        Workshop.Write(
            site,
            "Pages/Classes.cshtml",
            """
            @{ var text = "a"; }
            <p class="@S.A" style-name="@S.B"></p>
            <p class="@text
               @S.A @S.B"></p>
            <p class="@text @text" css="top: 0"></p>
            """
        );
        Workshop.Write(site, "Card.razor", "<p class=\"@S.A @S.B\"></p>\n<p class=\"@S.A @(1 + 1)\"></p>");
        string[] expected =
        [
            "Card.razor(1,11): warning ATOM019",
            "Classes.cshtml(2,11): warning ATOM019",
            "Classes.cshtml(4,4): warning ATOM019",
            "Old.cs(1,47): warning ATOM031",
            "Old.cshtml(1,33): warning ATOM031",
        ];
        static IEnumerable<string> Reported(string output) =>
            Regex
                .Matches(output, @"[\w.]+\(\d+,\d+\): \w+ \w+")
                .Select(match => match.Value)
                .Distinct()
                .Order(StringComparer.Ordinal);

        string[] strict = ["-warnaserror", "-nowarn:NU1603", "-p:TreatWarningsAsErrors=true", "-p:NoWarn=NU1603"];
        Assert.Equal(expected, Reported(await Command.DotnetAsync(site, ["build", "-c", "Release", .. strict])));
        Assert.Equal(expected, Reported(await Command.DotnetAsync(site, "build", "--no-restore")));

        string[] named =
        [
            "build",
            "--no-restore",
            "--no-incremental",
            "-p:CodePage=1252",
            "-p:WarningsAsErrors=ATOM019",
        ];
        Assert.Equal(
            expected[..3].Select(line => line.Replace("warning", "error")),
            Reported(await Command.RunAsync(site, "dotnet", named, succeeds: false))
        );

        Workshop.Write(site, "Pages/Input.cshtml", "<input style-name=\"@S.A\" @(true ? \"checked\" : \"\")>");
        var output = await Command.RunAsync(
            site,
            "dotnet",
            ["build", "-c", "Release", "--no-restore"],
            succeeds: false
        );
        Assert.Matches(@"Input\.cshtml\(1,\d+\): error RZ1031", output);
        Assert.Matches(@"Input\.cshtml\(1,26\): error ATOM006.*Write checked=""@\(true\)""", output);
    }

    [Fact]
    public async Task Errors_name_the_view_and_an_unchanged_project_rebuilds_nothing()
    {
        var site = await Workshop.NewAsync("webapp", "Errors");
        Manual.FollowReadme(site, "Pages", "Index.cshtml");
        const string View =
            "@page\n<p style-name=\"@Styles.Card\">\n  <b title=\"@Missing1\"\n"
            + "     style-name=\"[Styles.Card, Styles.Missing2]\">@Missing3</b>\n</p>\n<i css=\"colr: red\"></i>\n"
            + "<i style-name=\"[Sx.P(2).M(Missing4), Sx.Top(1, 2),\n  Missing5 ? Sx.Display.Flex : Missing6]\"></i>\n";
        Workshop.Write(site, "Pages/Broken.cshtml", View);
        var output = await Command.RunAsync(site, "dotnet", ["build", "-c", "Release"], succeeds: false);
        string[] errors =
        [
            "(3,14): error CS0103",
            "(4,39): error CS0117",
            "(4,51): error CS0103",
            "(7,27): error CS0103",
            "(7,41): error CS1501",
            "(8,3): error CS0103",
            "(8,32): error CS0103",
        ];
        Assert.All(errors, error => Assert.Contains(Path.Combine(site, "Pages", "Broken.cshtml") + error, output));
        Assert.Equal(View, await File.ReadAllTextAsync(Path.Combine(site, "Pages/Broken.cshtml")));

        Workshop.Write(site, "Pages/Broken.cshtml", "<i css=\"colr: red\"></i>");
        Workshop.Write(
            site,
            "More.cs",
            "partial class More { [Css(\"colr: red; width: 10; "
                + "top: var(--color-acent)\")] static partial StyleSet A { get; } }"
        );
        Workshop.Write(site, ".editorconfig", "[*.cs]\ndotnet_diagnostic.ATOM010.severity = none\n");
        output = await Command.DotnetAsync(site, "build", "-c", "Release");
        Assert.All(
            new[]
            {
                "Broken.cshtml(1,9): warning ATOM010",
                "More.cs(1,46): warning ATOM012",
                "More.cs(1,59): warning ATOM013",
            },
            warning => Assert.Contains(warning, output)
        );
        Assert.DoesNotMatch(@"More\.cs\S* warning ATOM010", output);

        var assembly = Path.Combine(site, "obj/Release/net10.0/Errors.dll");
        var built = File.GetLastWriteTimeUtc(assembly);
        await Command.DotnetAsync(site, "build", "-c", "Release");
        Assert.Equal(built, File.GetLastWriteTimeUtc(assembly));
    }
}
