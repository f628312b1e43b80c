using System.Text.RegularExpressions;

namespace StyleMiddleware.Tests.Package;

/// <summary>Real builds of one small site, beside other builds or with a Razor that is not the SDK's.</summary>
public class GeneratorChoiceTests
{
    private const string DesignTime = "-t:Compile -p:DesignTimeBuild=true -p:Configuration=Release";

    private const string Disturbances = """
          <PropertyGroup><TreatWarningsAsErrors>true</TreatWarningsAsErrors></PropertyGroup>
          <Target Name="RunAnotherBuild" BeforeTargets="CoreCompile" Condition="'$(AnotherBuild)' != ''">
            <Exec Command="dotnet msbuild $(AnotherBuild)" />
          </Target>
          <Target Name="UseAnotherRazor" AfterTargets="_PrepareRazorSourceGenerators"
                  Condition="'$(AnotherRazor)' != ''">
            <ItemGroup>
              <Analyzer Remove="@(_RazorAnalyzer)" />
              <Analyzer Include="../$(AnotherRazor)/**/*.dll" />
            </ItemGroup>
          </Target>
        </Project>
        """;

    private static readonly Lazy<Task<string>> Site = Suite.Once(CreateSiteAsync);

    private static readonly Lazy<Task<string>> RazorSdk = Suite.Once(async () =>
        (await Command.DotnetAsync(await Site.Value, "msbuild", "-getProperty:RazorSdkDirectoryRoot")).Trim()
    );

    [Fact]
    public async Task A_design_time_build_just_before_the_compiler_starts_takes_no_pages_away()
    {
        var output = await BuildAsync(
            $"-p:AnotherBuild={DesignTime} -p:SkipCompilerExecution=true",
            "--no-incremental"
        );

        Assert.Empty(Warnings(output));
        Assert.True(await IsLoweredAsync());
        await AssertPagesAreStyledAsync();
    }

    [Fact]
    public async Task A_real_build_does_not_make_an_editor_compile_views_twice()
    {
        // An editor compiles in its own process. Here the design-time build compiles, with the same command line.
        const string Always = "-p:NonExistentFile=missing/file";
        string[] arguments = ["msbuild", .. DesignTime.Split(' '), Always, "-p:AnotherBuild=-p:Configuration=Release"];
        var output = await Command.DotnetAsync(await Site.Value, arguments);

        Assert.Empty(Warnings(output));
        Assert.False(await IsLoweredAsync());
        Assert.Contains("Pages_Other", await AssemblyTextAsync());
    }

    [Fact]
    public async Task Turning_lowering_on_or_off_compiles_again()
    {
        await BuildAsync("-p:AtomicStylesLowering=false");
        Assert.False(await IsLoweredAsync());

        await BuildAsync();
        Assert.True(await IsLoweredAsync());

        await BuildAsync("-p:AtomicStylesLowering=false");
        Assert.False(await IsLoweredAsync());
    }

    [Fact]
    public async Task Views_that_style_nothing_are_left_to_the_sdk_until_one_does()
    {
        var site = await Workshop.NewAsync("web", "Unstyled");
        Workshop.Write(
            site,
            "Pages/Index.cshtml",
            "@page\n@addTagHelper *, StyleMiddleware\n<p class=\"css\">text</p>"
        );
        await Command.DotnetAsync(site, "build", "-c", "Release");
        var folder = Path.Combine(site, "obj/Release/net10.0");
        Assert.Empty(Directory.GetDirectories(folder, "atomic*"));

        Workshop.Edit(site, "Pages/Index.cshtml", "class=\"css\"", "id='a'CSS =\"order: 1\"");
        await Command.DotnetAsync(site, "build", "-c", "Release", "--no-restore");
        Assert.Contains("MarkupRun", await File.ReadAllTextAsync(Path.Combine(folder, "Unstyled.dll")));
    }

    [Fact]
    public async Task A_renamed_assembly_falls_back_with_one_warning()
    {
        await SaveRazorAsync("assembly", razor => razor.RenameAssembly("Microsoft.CodeAnalysis.Razor.Generator"));
        await AssertFallsBackAsync("assembly", "exactly one Microsoft.CodeAnalysis.Razor.Compiler.dll");
    }

    [Fact]
    public async Task A_renamed_generator_falls_back_with_one_warning()
    {
        const string Generator = "Microsoft.NET.Sdk.Razor.SourceGenerators.RazorSourceGenerator";
        await SaveRazorAsync("type", razor => razor.Compiler.GetType(Generator).Name = "ViewGenerator");
        await AssertFallsBackAsync("type", "SourceGenerators.ViewGenerator");
    }

    [Fact]
    public async Task A_generator_that_only_the_compiler_can_load_falls_back_with_one_warning()
    {
        await SaveRazorAsync("apart", _ => { }, sharedFolder: "apart/elsewhere");
        await AssertFallsBackAsync("apart", "Microsoft.AspNetCore.Razor.Utilities.Shared");
    }

    [Fact]
    public async Task Unknown_statements_fall_back_with_one_warning()
    {
        await SaveRazorAsync("code", razor => razor.ReplaceInStrings("__tagHelperRunner", "__runner"));
        await AssertFallsBackAsync("code", "__runner.RunAsync");
    }

    private static async Task<string> CreateSiteAsync()
    {
        var site = await Workshop.NewAsync("web", "Choice");
        Workshop.Edit(site, "Choice.csproj", "</Project>", Disturbances);
        Workshop.Write(
            site,
            "Program.cs",
            """
            var builder = WebApplication.CreateBuilder(args);
            builder.Services.AddRazorPages();
            var app = builder.Build();
            app.UseAtomicStyles();
            app.MapRazorPages();
            app.Run();
            """
        );
        Workshop.Write(site, "Pages/_ViewImports.cshtml", "@addTagHelper *, StyleMiddleware");
        Workshop.Write(site, "Pages/Index.cshtml", "@page\n<atomic-styles /><p css=\"order: 1\">text</p>");
        Workshop.Write(site, "Pages/Other.cshtml", "@page\n<atomic-styles /><p css=\"order: 2\">text</p>");
        await Command.DotnetAsync(site, "restore");
        return site;
    }

    private static async Task<string> BuildAsync(params string[] arguments) =>
        await Command.DotnetAsync(
            await Site.Value,
            ["build", "-c", "Release", "--no-restore", "-clp:NoSummary", .. arguments]
        );

    private static List<string> Warnings(string output) =>
        [.. output.Split('\n').Where(line => Regex.IsMatch(line, @"\b(warning|error) [A-Z]+\d+")).Distinct()];

    private static async Task<string> AssemblyTextAsync() =>
        await File.ReadAllTextAsync(Path.Combine(await Site.Value, "obj/Release/net10.0/Choice.dll"));

    private static async Task<bool> IsLoweredAsync() => (await AssemblyTextAsync()).Contains("MarkupRun");

    private static async Task AssertFallsBackAsync(string razorFolder, string reason)
    {
        var output = await BuildAsync($"-p:AnotherRazor={razorFolder}", "--no-incremental", "-warnaserror");

        var warning = Assert.Single(Warnings(output));
        Assert.Contains("warning ATOM030", warning);
        Assert.Contains(reason, warning);
        Assert.False(await IsLoweredAsync());
        await AssertPagesAreStyledAsync();
    }

    private static async Task AssertPagesAreStyledAsync()
    {
        await using var server = await Server.RunAsync(Path.Combine(await Site.Value, "bin/Release/net10.0"), "Choice");
        Assert.Matches(@"(?s)\.(\w+)\{order:1\}.*<p class=""\1"">text</p>", await server.HtmlAsync("/"));
        Assert.Matches(@"(?s)\.(\w+)\{order:2\}.*<p class=""\1"">text</p>", await server.HtmlAsync("/Other"));
    }

    private static async Task SaveRazorAsync(string folder, Action<FutureRazor> change, string sharedFolder = null)
    {
        using var razor = new FutureRazor(await RazorSdk.Value);
        change(razor);
        razor.Save(await Workshop.PathAsync(folder), await Workshop.PathAsync(sharedFolder ?? folder));
    }
}
