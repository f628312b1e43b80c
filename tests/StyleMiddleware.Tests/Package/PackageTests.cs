using System.IO.Compression;
using System.Text.RegularExpressions;

namespace StyleMiddleware.Tests.Package;

public class PackageTests
{
    [Fact]
    public async Task Core_holds_the_styles_the_generator_and_the_targets_and_needs_no_framework()
    {
        var (files, manifest) = await ReadAsync("StyleMiddleware.Core");
        Assert.Equal(
            [
                "analyzers/dotnet/cs/Microsoft.AspNetCore.Razor.Language.dll",
                "analyzers/dotnet/cs/StyleMiddleware.Compiler.dll",
                "analyzers/dotnet/cs/StyleMiddleware.Language.dll",
                "buildTransitive/net10.0/StyleMiddleware.Core.props",
                "buildTransitive/net10.0/StyleMiddleware.Core.targets",
                "lib/net10.0/StyleMiddleware.Core.dll",
                "lib/net10.0/StyleMiddleware.Core.xml",
                "lib/net10.0/StyleMiddleware.Language.dll",
            ],
            files
        );
        Assert.DoesNotContain("frameworkReference", manifest);
    }

    [Fact]
    public async Task The_site_s_package_brings_all_of_exactly_its_own_core()
    {
        var (files, manifest) = await ReadAsync("StyleMiddleware");
        Assert.Equal(
            [
                "buildTransitive/net10.0/StyleMiddleware.targets",
                "lib/net10.0/StyleMiddleware.dll",
                "lib/net10.0/StyleMiddleware.xml",
            ],
            files
        );
        Assert.Equal(
            ["NUglify", "StyleMiddleware.Core"],
            Regex.Matches(manifest, "<dependency id=\"(.*?)\"").Select(match => match.Groups[1].Value).Order()
        );
        Assert.Contains($"id=\"StyleMiddleware.Core\" version=\"[{Workshop.Version}]\" include=\"All\"", manifest);
    }

    [Theory]
    [InlineData("StyleMiddleware")]
    [InlineData("StyleMiddleware.Core")]
    public async Task A_project_for_an_older_framework_is_told_so_when_it_restores(string id)
    {
        // Its framework's own packs are beside the point, and need not be fetched.
        var project = await Workshop.PathAsync($"Older.{id}");
        Workshop.Write(
            project,
            "Older.csproj",
            $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <TargetFramework>net8.0</TargetFramework>
                <DisableImplicitFrameworkReferences>true</DisableImplicitFrameworkReferences>
                <EnableTargetingPackDownload>false</EnableTargetingPackDownload>
              </PropertyGroup>
              <ItemGroup><PackageReference Include="{id}" Version="{Workshop.Version}" /></ItemGroup>
            </Project>
            """
        );
        var failure = await Command.RunAsync(project, "dotnet", ["restore"], succeeds: false);
        Assert.Contains($"NU1202: Package {id} {Workshop.Version} is not compatible with net8.0", failure);
    }

    [Fact]
    public async Task A_project_without_any_code_builds()
    {
        var project = await Workshop.PathAsync("Empty");
        Workshop.Write(
            project,
            "Empty.csproj",
            """<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><TargetFramework>net10.0</TargetFramework></PropertyGroup></Project>"""
        );
        Workshop.AddPackage(project, "StyleMiddleware.Core", Workshop.Version);
        await Command.DotnetAsync(project, "build");
        Assert.True(File.Exists(Path.Combine(project, "bin/Debug/net10.0/Empty.dll")));
    }

    [Theory]
    [InlineData("webapp", "Pages", "Index.cshtml", true)]
    [InlineData("webapp", "Pages", "Index.cshtml", false)]
    [InlineData("mvc", "Views", "Home/Index.cshtml", true)]
    public async Task A_stock_site_that_follows_the_readme_is_styled_and_otherwise_unchanged(
        string template,
        string views,
        string page,
        bool fromPackage
    )
    {
        var name = $"Stock{template}{fromPackage}";
        var site = await Workshop.NewAsync(template, name, fromPackage);
        if (!fromPackage)
        {
            Workshop.Edit(site, name + ".csproj", "</Project>", Manual.Blocks("README.md", "xml")[0] + "</Project>");
        }

        if (template == "mvc")
        {
            TurnOffImplicitUsings(site, name);
        }

        Manual.FollowReadme(site, views, page);

        Workshop.Edit(
            site,
            $"{views}/Shared/_Layout.cshtml",
            "<footer ",
            "<footer css=\"order: 3\" data-expect=\"order: 3; position: absolute; line-height: 60px\" "
        );
        await using var server = await Server.RunAsync(await Workshop.PublishAsync(site), name);
        Assert.DoesNotContain(
            "unsafe-inline",
            (await server.Client.GetAsync("/")).Headers.GetValues("Content-Security-Policy").Single()
        );

        foreach (var blockSheet in new[] { true, false })
        {
            await using var tab = await Tab.OpenAsync(server.Url, blockSheet);
            await tab.AssertExpectationsAsync();
            Assert.Equal(
                ("32px", "rgb(27, 27, 31)"),
                (await tab.StyleAsync("#readme > *", "padding-top"), await tab.StyleAsync("#readme > *", "color"))
            );
            await tab.Page.EvaluateAsync("document.documentElement.dataset.theme = 'dark'");
            Assert.Equal("rgb(236, 236, 241)", await tab.StyleAsync("#readme > *", "color"));

            const string Template = "body, body *:not(script, #readme *, footer)";
            await tab.Page.EvaluateAsync("document.querySelector('#readme').remove()");
            var with = await tab.SnapshotAsync(Template);
            await tab.Page.EvaluateAsync("document.querySelectorAll('[data-atomic]').forEach(tag => tag.remove())");
            Assert.Equal(await tab.SnapshotAsync(Template), with);
        }
    }

    [Fact]
    public async Task The_manual_s_examples_compile()
    {
        var site = await Workshop.NewAsync("webapp", "Examples");
        File.AppendAllText(
            Path.Combine(site, "Pages/_ViewImports.cshtml"),
            "@addTagHelper *, StyleMiddleware\n@addTagHelper *, Examples\n"
        );
        Workshop.AddPackage(site, "PreMailer.Net", "2.7.4");
        Workshop.AddPackage(site, "NetEscapades.AspNetCore.SecurityHeaders", "1.3.1");
        Workshop.Write(site, "appsettings.json", $"{{ {Manual.Blocks("README.md", "jsonc")[0]} }}");
        Workshop.Write(site, "appsettings.Reference.json", $"{{ {Manual.Blocks("docs/reference.md", "jsonc")[0]} }}");
        Workshop.Write(site, "Ticket.css", Manual.Blocks("docs/css-files.md", "css")[0]);
        Workshop.Write(site, "tokens/app.tokens.json", Manual.Blocks("docs/token-files.md", "json")[0]);

        // Two pages each show a class named Tokens.
        var code = Manual
            .Pages.SelectMany(page => Manual.Blocks(page, "csharp"))
            .Select(block =>
                block.StartsWith("[ThemeTokens(", StringComparison.Ordinal) ? "namespace Design;\n" + block : block
            )
            .ToList();
        var razor = Manual.Pages.SelectMany(page => Manual.Blocks(page, "cshtml")).ToList();
        Assert.InRange(Math.Min(code.Count, razor.Count), 8, 100);
        foreach (var (index, block) in code.Index())
        {
            var usings = string.Concat(
                Regex.Matches(block, "^using .*;\n", RegexOptions.Multiline).Select(match => match.Value)
            );
            Workshop.Write(
                site,
                $"Example{index}.cs",
                Regex.IsMatch(block, @"^(public |\[assembly)", RegexOptions.Multiline)
                    ? block
                    : $"{usings}static class Example{index} {{ static async Task Run(WebApplication app) {{ await Task.Yield();\n{block[usings.Length..]} }} }}"
            );
        }

        foreach (var (index, block) in razor.Index())
        {
            Workshop.Write(site, $"Pages/Example{index}.cshtml", block);
        }

        Assert.Contains("0 Error(s)", await Command.DotnetAsync(site, "build", "-c", "Release", "-warnaserror"));
        Assert.All(Manual.Pages.SelectMany(page => Manual.Blocks(page, "jsonc")), block =>
            Themes.SettingsTests.Start(block[block.IndexOf('{')..])
        );
    }

    // As in a site from before .NET 6, which has the framework's usings by hand and lacks ours.
    private static void TurnOffImplicitUsings(string site, string name)
    {
        Workshop.Edit(site, name + ".csproj", "<ImplicitUsings>enable</ImplicitUsings>", "");
        Workshop.Write(
            site,
            "Usings.cs",
            """
            global using Microsoft.AspNetCore.Builder;
            global using Microsoft.Extensions.DependencyInjection;
            global using Microsoft.Extensions.Hosting;
            """
        );
    }

    private static async Task<(string[] Files, string Manifest)> ReadAsync(string id)
    {
        using var package = ZipFile.OpenRead(await Workshop.PackageAsync(id));
        Assert.All(["LICENSE", "README.md", "llms.txt", "docs/diagnostics.md"], name =>
            Assert.NotNull(package.GetEntry(name))
        );

        var files = package
            .Entries.Select(entry => entry.FullName)
            .Where(name => Regex.IsMatch(name, "^(?!_rels|package/|docs/).*/"));
        using var manifest = new StreamReader(package.GetEntry($"{id}.nuspec").Open());
        return ([.. files.Order(StringComparer.Ordinal)], await manifest.ReadToEndAsync());
    }
}
