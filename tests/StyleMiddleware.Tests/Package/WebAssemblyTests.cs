using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.Logging;

namespace StyleMiddleware.Tests.Package;

public class WebAssemblyTests
{
    [Fact]
    public async Task A_stock_project_that_references_core_is_trimmed_without_a_warning_and_shows_a_style_s_class()
    {
        var project = await Workshop.NewAsync("blazorwasm", "Client", withPackage: false);
        await Command.DotnetAsync(
            project,
            "add",
            "package",
            "StyleMiddleware.Core",
            "--version",
            Workshop.Version,
            "--no-restore"
        );
        Workshop.Write(
            project,
            "Styles.cs",
            """
            [assembly: GlobalCss("@custom-media --md (width > 1px); #bare { z-index: 2 }")]
            public static partial class Styles
            {
                [Css("order: 1")] public static partial StyleSet One { get; }
                [Css("width: ${pixels}px")] public static partial StyleSet Width(double pixels);
            }
            """
        );
        File.AppendAllText(
            Path.Combine(project, "Pages/Home.razor"),
            """
            <p id="styled" class="@StyleSet.Create(Styles.One, Styles.Width(5))"></p>
            <p id="chain" class="@Sx.Order(1).W(4 + "a".Length)">@StyleText.Of(
                Sx.Md(Sx.MaskImage("url(/a)")).When("&:empty", Sx.Top.Auto).Cursor(new string("url(/b)")))</p>
            <Outlet />
            """
        );

        File.AppendAllText(
            Path.Combine(project, "Pages/Counter.razor"),
            """<p id="bare" class="@Sx.Order(3)"></p><Outlet />"""
        );

        // In a Blazor Web App only the server's project names the outlet, and the browser finds it by that name.
        Workshop.Write(
            project,
            "Pages/Outlet.razor",
            """<DynamicComponent Type="@typeof(StyleSet).Assembly.GetType("StyleMiddleware.AtomicStylesOutlet".Trim())" />"""
        );
        await AddUnusedLibraryAsync(project);

        // Blazor hides the trimmer's warnings, since it has some of its own.
        string[] showWarnings = ["-p:SuppressTrimAnalysisWarnings=false", "-p:TrimmerSingleWarn=false"];
        var log = await Command.DotnetAsync(
            project,
            ["publish", "-o", "out", "-p:CompressionEnabled=false", .. showWarnings]
        );
        var warnings = log.Split('\n').Where(line => line.Contains("warning IL")).ToList();
        Assert.NotEmpty(warnings);
        Assert.DoesNotContain(warnings, warning => warning.Contains("StyleMiddleware"));

        // It has chains, but uses no scale.
        var core = Directory.GetFiles(Path.Combine(project, "out/wwwroot/_framework"), "StyleMiddleware.Core.*wasm");
        var names = await File.ReadAllTextAsync(core.Single());
        Assert.Contains("StyleChain", names);
        Assert.DoesNotMatch("Scales|Palette|StyledComponent`", names);

        await using var server = await ServeAsync(Path.Combine(project, "out/wwwroot"));
        await using var tab = await Tab.OpenAsync(server.Urls.Single());
        Assert.Equal($"{S.One} {S.Width(5)}", await tab.Page.GetAttributeAsync("#styled", "class"));
        Assert.Equal($"{S.One} {S.Width(5)}", await tab.Page.GetAttributeAsync("#chain", "class"));
        Assert.Equal(
            "@media (width > 1px) { mask-image: url(\"/a\"); }\n&:empty { top: auto; }",
            await tab.Page.TextContentAsync("#chain")
        );
        await tab.UntilAsync("getComputedStyle(styled).width == '5px' && getComputedStyle(styled).order == '1'");

        // This page has only a chain, so no member of either table is ever used.
        await tab.Page.GotoAsync(server.Urls.Single() + "/counter");
        await tab.UntilAsync("window.bare && getComputedStyle(bare).order == '3'");
        Assert.Equal("2", await tab.StyleAsync("#bare", "z-index"));
        Assert.EndsWith("/_content/Base.Kit/background.png\")", await tab.StyleAsync("#bare", "background-image"));
    }

    [Fact]
    public async Task In_a_browser_project_the_site_s_package_stands_for_core()
    {
        var project = await Workshop.NewAsync("blazorwasm", "WholePackage");
        Workshop.Write(
            project,
            "Styles.cs",
            """partial class Styles { [Css("top: 0")] static partial StyleSet Top { get; } }"""
        );
        await Command.DotnetAsync(project, "build", "-warnaserror", "-p:CompressionEnabled=false");

        var shipped = Directory
            .GetFiles(Path.Combine(project, "bin/Debug/net10.0/wwwroot/_framework"), "*.wasm")
            .Select(path => Path.GetFileNameWithoutExtension(Path.GetFileNameWithoutExtension(path)));
        Assert.Equal(
            ["StyleMiddleware.Core", "StyleMiddleware.Language"],
            shipped.Where(name => name.Contains("StyleMiddleware") || name == "NUglify").Order()
        );
    }

    private static async Task AddUnusedLibraryAsync(string project)
    {
        var library = await Workshop.NewAsync("razorclasslib", "Base.Kit", withPackage: false);
        var core = $"<PackageReference Include=\"StyleMiddleware.Core\" Version=\"{Workshop.Version}\" />";
        Workshop.Edit(library, "Base.Kit.csproj", "</Project>", $"<ItemGroup>{core}</ItemGroup></Project>");
        Workshop.Write(library, "wwwroot/css/base.css", "#bare { background-image: url(../background.png) }");
        Workshop.Write(library, "Basics.cs", """[CssFile("wwwroot/css/base.css")] static partial class Basics;""");

        const string Reference = """<ProjectReference Include="../Base.Kit/Base.Kit.csproj" />""";
        Workshop.Edit(project, "Client.csproj", "</Project>", $"<ItemGroup>{Reference}</ItemGroup></Project>");
    }

    private static async Task<WebApplication> ServeAsync(string files)
    {
        var builder = WebApplication.CreateBuilder(new WebApplicationOptions { WebRootPath = files });
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        builder.Logging.ClearProviders();
        var app = builder.Build();
        app.UseDefaultFiles().UseStaticFiles(new StaticFileOptions { ServeUnknownFileTypes = true });
        app.MapFallbackToFile("index.html");
        await app.StartAsync();
        return app;
    }
}
