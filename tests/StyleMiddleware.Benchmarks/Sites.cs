using System.Diagnostics;
using System.Formats.Tar;
using System.Text.RegularExpressions;

namespace StyleMiddleware.Benchmarks;

/// <summary>
/// Writes, builds and runs the sites that are compared: one with the package, and a twin with the same HTML and no
/// library.
/// </summary>
internal sealed class Sites
{
    public const int StylesInFile = 50;

    /// <summary>What a site without the library has in its head.</summary>
    public const string OwnLink = "<link rel=\"stylesheet\" href=\"/site.css\">";

    public string Version { get; } = $"1.0.0-bench{DateTime.UtcNow.Ticks}";

    public string Folder { get; private init; } = Repository.PathOf("artifacts/benchmarks");

    public static Task<Sites> CreateAsync() => new Sites().PackAsync(Repository.Root);

    /// <summary>The same with the package of an earlier commit.</summary>
    public static async Task<Sites> CreateAsync(string commit)
    {
        var source = Directory.CreateTempSubdirectory("style-release-").FullName;
        await Command.RunAsync(Repository.Root, "git", ["archive", "-o", $"{source}/all.tar", commit]);
        await TarFile.ExtractToDirectoryAsync($"{source}/all.tar", source, overwriteFiles: false);
        var sites = await new Sites { Folder = Repository.PathOf("artifacts/benchmarks-release") }.PackAsync(source);
        Directory.Delete(source, recursive: true);
        return sites;
    }

    public static string BodyOf(string html) => html.Split("</head>")[1];

    private async Task<Sites> PackAsync(string source)
    {
        if (Directory.Exists(Folder))
        {
            Directory.Delete(Folder, recursive: true);
        }

        await Command.DotnetAsync(
            source,
            "pack",
            "StyleMiddleware.sln",
            "-c",
            "Release",
            "-o",
            Path.Combine(Folder, "feed"),
            $"-p:PackageVersion={Version}"
        );
        var cache = (await Command.DotnetAsync(Repository.Root, "nuget", "locals", "global-packages", "--list"))
            .Split(": ", 2)[1]
            .Trim();

        // These stop the repository's own settings from reaching the sites.
        Write("Directory.Build.props", "<Project />");
        Write("Directory.Packages.props", "<Project />");
        Write(".editorconfig", "root = true");
        Write(
            "nuget.config",
            $"""
            <configuration>
              <config><add key="globalPackagesFolder" value="packages" /></config>
              <packageSources><add key="local" value="feed" /></packageSources>
              <fallbackPackageFolders><add key="usual" value="{cache}" /></fallbackPackageFolders>
            </configuration>
            """
        );
        return this;
    }

    public void Write(string path, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Path.Combine(Folder, path)));
        File.WriteAllText(Path.Combine(Folder, path), text);
    }

    /// <param name="styles">Null for the twin without the library.</param>
    /// <param name="classOf">
    /// Names the class of a file from the number of its first style. Without it, all are parts of <c>S</c>.
    /// </param>
    public string WriteSite(
        string name,
        SmallStyle[] styles,
        IEnumerable<(string Name, string Markup)> pages,
        Func<int, string> classOf = null
    )
    {
        Write(
            $"{name}/Site.csproj",
            $"""
            <Project Sdk="Microsoft.NET.Sdk.Web">
              <PropertyGroup><TargetFramework>net10.0</TargetFramework><ImplicitUsings>enable</ImplicitUsings></PropertyGroup>
              <ItemGroup>{(
                styles is null ? "" : $"<PackageReference Include=\"StyleMiddleware\" Version=\"{Version}\" />"
            )}</ItemGroup>
            </Project>
            """
        );
        Write(
            $"{name}/Program.cs",
            $$"""
            var builder = WebApplication.CreateBuilder(args);
            builder.Services.AddRazorPages();
            var app = builder.Build();
            app.UseRouting();
            {{(styles is null ? "" : "app.UseAtomicStyles();")}}
            app.MapStaticAssets();
            app.MapRazorPages();
            app.MapGet("/json", () => new { Id = 1, Name = "Item" });
            app.MapGet("/allocated", () => GC.GetTotalAllocatedBytes(precise: true));
            app.MapGet("/heap", () => GC.GetTotalMemory(forceFullCollection: true));
            {{Load.Endpoint}}
            app.Run();
            """
        );
        Write(
            $"{name}/appsettings.json",
            """
            { "Logging": { "LogLevel": { "Default": "Warning" } },
              "AtomicStyles": { "Csp": { "Policy": "default-src 'self'; style-src 'self' {inline}; script-src 'self' {inline}" } } }
            """
        );
        Write(
            $"{name}/Pages/_ViewImports.cshtml",
            $"@addTagHelper *, Microsoft.AspNetCore.Mvc.TagHelpers\n{(styles is null ? "" : "@addTagHelper *, StyleMiddleware")}"
        );
        foreach (var (index, chunk) in (styles ?? []).Index().Chunk(StylesInFile).Index())
        {
            Write(
                $"{name}/Styles{index}.cs",
                $"public static partial class {classOf?.Invoke(chunk[0].Index) ?? "S"}\n{{\n{string.Concat(chunk.Select(style => $"    [Css(\"{style.Item.Css}\")] public static partial StyleSet S{style.Index} {{ get; }}\n"))}"
                    + (
                        index == 0
                            ? "    [Css(\"width: ${pixels}px\")] public static partial StyleSet Width(int pixels);\n}"
                            : "}"
                    )
            );
        }

        foreach (var (page, markup) in pages)
        {
            Write($"{name}/Pages/{page}.cshtml", "@page\n" + markup);
        }

        return Path.Combine(Folder, name);
    }

    public static string Document(string body, string head = "") =>
        $"<!DOCTYPE html>\n<html><head><title>Page</title>{head}</head>\n<body>\n{body}\n</body></html>";

    public static string SheetOf(string html) => Regex.Match(html, "href=\"(/_styles/site[^\"]*)\"").Groups[1].Value;

    public static async Task<string> PublishAsync(string site, string name = "out", params string[] arguments)
    {
        var output = $"{site}-{name}";
        await Command.DotnetAsync(site, ["publish", "-o", output, .. arguments]);
        return output;
    }
}

internal sealed class Running(Command command, string url, TimeSpan startUp) : IDisposable
{
    public HttpClient Client { get; } = new() { BaseAddress = new Uri(url) };

    public string Url { get; } = url;

    public TimeSpan StartUp { get; } = startUp;

    public static async Task<Running> StartAsync(string folder, string app = "Site", params string[] settings)
    {
        var (port, watch) = (Command.FreePort(), Stopwatch.StartNew());
        var command = await new Command(
            folder,
            "dotnet",
            [$"{app}.dll", $"--urls=http://127.0.0.1:{port}", .. settings]
        ).ListeningAsync(port);
        return new Running(command, $"http://127.0.0.1:{port}", watch.Elapsed);
    }

    public async Task<double> NumberAsync(string path) => double.Parse(await Client.GetStringAsync(path), null);

    public void Dispose()
    {
        Client.Dispose();
        command.Dispose();
    }
}
