using System.Text;
using System.Text.RegularExpressions;

namespace StyleMiddleware.Tests.Harness;

/// <summary>
/// A folder outside the checkout, with a copy of the source, the package made from it, and sites built as users build
/// them.
/// </summary>
internal static class Workshop
{
    // A version of its own keeps a package from an earlier run, in any cache, out of the way.
    public static readonly string VersionSuffix = $"-test{DateTime.UtcNow.Ticks}";
    public static readonly string Version = Release.TodaysVersion + VersionSuffix;

    private static readonly Lazy<Task<string>> Folder = Suite.Once(CreateAsync);
    private static readonly Lazy<Task<string>> TestSite = Suite.Once(CopyTestSiteAsync);
    private static readonly SemaphoreSlim OneBuild = new(1);

    /// <summary>
    /// The test site, built from packages in Release with its views lowered, and published as a single file.
    /// </summary>
    public static Lazy<Task<string>> Lowered { get; } =
        Suite.Once(() => PublishTestSiteAsync("lowered", "-p:PublishSingleFile=true", "--self-contained=false"));

    public static Lazy<Task<string>> Unlowered { get; } =
        Suite.Once(() => PublishTestSiteAsync("unlowered", "-p:AtomicStylesLowering=false"));

    /// <summary>The test site with one style changed.</summary>
    public static Lazy<Task<string>> NextBuild { get; } =
        Suite.Once(() => PublishTestSiteAsync("next", "-p:DefineConstants=NEXT_BUILD"));

    public static Lazy<Task<Server>> Packaged { get; } =
        Suite.Once(async () => await Server.RunAsync(await Lowered.Value, "TestSite"));

    /// <summary>The machine's own folder of packages.</summary>
    public static Lazy<Task<string>> UsualCache { get; } =
        Suite.Once(async () =>
            (await Command.DotnetAsync(Repository.Root, "nuget", "locals", "global-packages", "--list"))
                .Split(": ", 2)[1]
                .Trim()
        );

    public static Task<string> PackageAsync(string id) => PathAsync($"feed/{id}.{Version}.nupkg");

    /// <summary>Packs into the folder 'feed' beside the source. The solution's own build has run the analyzers.</summary>
    public static Task PackAsync(string source, string solution, string version) =>
        Command.DotnetAsync(
            source,
            [
                "pack",
                solution,
                "-c",
                "Release",
                "-o",
                "../feed",
                $"-p:PackageVersion={version}",
                "-p:RunAnalyzers=false",
            ]
        );

    public static async Task<string> PathAsync(string relative) => Path.Combine(await Folder.Value, relative);

    /// <summary>A new site from one of the SDK's templates.</summary>
    public static async Task<string> NewAsync(
        string template,
        string name,
        bool withPackage = true,
        params string[] options
    )
    {
        await Command.DotnetAsync(await Folder.Value, ["new", template, "-o", name, "--no-restore", .. options]);
        var site = await PathAsync(name);
        if (withPackage)
        {
            AddPackage(site, "StyleMiddleware", Version);
        }

        return site;
    }

    /// <summary>Does what 'dotnet add package' would, without the second that its process takes.</summary>
    public static void AddPackage(string site, string id, string version) =>
        Edit(
            site,
            Directory.GetFiles(site, "*.csproj").Single(),
            "</Project>",
            $"<ItemGroup><PackageReference Include=\"{id}\" Version=\"{version}\" /></ItemGroup></Project>"
        );

    public static async Task<string> PublishAsync(string project, params string[] arguments)
    {
        var output = await PathAsync($"published/{Guid.NewGuid():N}");

        // Compressing the template's Bootstrap and jQuery would take longer than the rest of the build.
        await Command.DotnetAsync(
            project,
            ["publish", "-o", output, "-warnaserror", "-nowarn:NU1603", "-p:CompressionEnabled=false", .. arguments]
        );
        return output;
    }

    public static void Write(string folder, string path, string text, Encoding encoding = null)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Path.Combine(folder, path)));
        File.WriteAllText(Path.Combine(folder, path), text, encoding ?? new UTF8Encoding(false));
    }

    public static void Edit(string folder, string path, string old, string replacement)
    {
        var text = File.ReadAllText(Path.Combine(folder, path));
        Assert.Contains(old, text);
        Write(folder, path, text.Replace(old, replacement));
    }

    public static void Copy(string from, string to)
    {
        Directory.CreateDirectory(to);
        foreach (var file in Directory.GetFiles(from))
        {
            File.Copy(file, Path.Combine(to, Path.GetFileName(file)));
        }

        foreach (
            var folder in Directory
                .GetDirectories(from)
                .Where(folder =>
                    Path.GetFileName(folder) is not ("bin" or "obj" or "node_modules" or "artifacts" or ".git" or ".vs")
                )
        )
        {
            Copy(folder, Path.Combine(to, Path.GetFileName(folder)));
        }
    }

    private static async Task<string> CreateAsync()
    {
        Suite.SkipIfQuick();
        var folder = Directory.CreateTempSubdirectory("style workshop é ").FullName;
        Suite.AtEnd(() =>
        {
            try
            {
                Directory.Delete(folder, recursive: true);
            }
            catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
            {
                // On Windows the compiler server still holds the generator.
            }

            return default;
        });
        var cache = await UsualCache.Value;
        var source = Path.Combine(folder, "StyleMiddleware");
        Copy(Repository.Root, source);
        await PackAsync(source, "StyleMiddleware.sln", Version);
        Write(
            folder,
            "nuget.config",
            $"""
            <configuration>
              <config><add key="globalPackagesFolder" value="packages" /></config>
              <packageSources><add key="local" value="feed" /></packageSources>
              <fallbackPackageFolders><add key="usual" value="{cache}" /></fallbackPackageFolders>
            </configuration>
            """
        );
        return folder;
    }

    private static async Task<string> CopyTestSiteAsync()
    {
        var sites = await PathAsync("Sites");
        Copy(Repository.PathOf("tests/Sites"), sites);
        var (library, site) = (Path.Combine(sites, "TestLibrary"), Path.Combine(sites, "TestSite"));
        const string Import = "<Import Project=\"../../../StyleMiddleware.Source.targets\" />";
        Write(
            sites,
            "Directory.Build.props",
            "<Project><PropertyGroup><TargetFramework>net10.0</TargetFramework><ImplicitUsings>enable</ImplicitUsings></PropertyGroup></Project>"
        );
        Write(
            sites,
            "Directory.Packages.props",
            Regex.Replace(
                File.ReadAllText(Repository.PathOf("Directory.Packages.props")),
                "</Project>",
                $"<ItemGroup><PackageVersion Include=\"StyleMiddleware;TestLibrary\" Version=\"{Version}\" /></ItemGroup></Project>"
            )
        );
        Edit(
            library,
            "TestLibrary.csproj",
            Import,
            "<ItemGroup><PackageReference Include=\"StyleMiddleware\" /></ItemGroup>"
        );
        await Command.DotnetAsync(library, "pack", "-o", await PathAsync("libraries"), $"-p:PackageVersion={Version}");

        // The site takes StyleMiddleware only through the library's package.
        Edit(
            site,
            "TestSite.csproj",
            Import,
            "<PropertyGroup><RestoreAdditionalProjectSources>../../libraries</RestoreAdditionalProjectSources></PropertyGroup>"
        );
        Edit(
            site,
            "TestSite.csproj",
            "<ProjectReference Include=\"../TestLibrary/TestLibrary.csproj\" />",
            "<PackageReference Include=\"TestLibrary\" />"
        );
        foreach (var (path, route, encoding, newline) in SavedViews)
        {
            Write(
                site,
                path,
                $"@page \"{route}\"\n<p style-name=\"@S.One\"\n   css=\"&::before {{\n content: 'é✓{route}' }}\" data-expect='order: 1; ::before content: \"é✓{route}\"'></p>\n".ReplaceLineEndings(
                    newline
                ),
                encoding
            );
        }

        return site;
    }

    /// <summary>Views as editors and other systems save them. Git would not keep these as they are.</summary>
    public static (string Path, string Route, Encoding Encoding, string Newline)[] SavedViews { get; } =
    [
        ("Pages/Bom.cshtml", "/saved/bom", new UTF8Encoding(true), "\r\n"),
        ("Pages/Utf16.cshtml", "/saved/utf16", Encoding.Unicode, "\r\n"),
        ("Pages/Utf16Be.cshtml", "/saved/utf16be", Encoding.BigEndianUnicode, "\n"),
        ("Pages/Mes pages/Été (2).cshtml", "/saved/accents", null, "\n"),
        ("Areas/Shop/Pages/Index.cshtml", "/saved/area", null, "\n"),
    ];

    private static async Task<string> PublishTestSiteAsync(string name, params string[] arguments)
    {
        var site = await TestSite.Value;
        await OneBuild.WaitAsync();
        try
        {
            return await PublishAsync(site, [$"-p:IntermediateOutputPath=obj/{name}/", .. arguments]);
        }
        finally
        {
            OneBuild.Release();
        }
    }
}
