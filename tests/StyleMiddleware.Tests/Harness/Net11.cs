using System.Runtime.InteropServices;

namespace StyleMiddleware.Tests.Harness;

/// <summary>Runs a site that was built for .NET 10 on .NET 11, which is put together from its runtime packs.</summary>
internal static class Net11
{
    private const string Version = "11.0.0";
    private const string Scripts = "Microsoft.AspNetCore.App.Internal.Assets";

    private static readonly string[] Frameworks = ["Microsoft.NETCore.App", "Microsoft.AspNetCore.App"];
    private static readonly Lazy<Task<string>> Root = Suite.Once(InstallAsync);

    public static async Task<Server> RunAsync(string folder, string name, params string[] settings)
    {
        var root = await Root.Value;
        var server = await Server.RunAsync(
            folder,
            name,
            settings,
            port: null,
            ("DOTNET_ROOT", root),
            ($"DOTNET_ROOT_{RuntimeInformation.ProcessArchitecture}".ToUpperInvariant(), root),
            ("DOTNET_ROLL_FORWARD", "Major"),
            ("DOTNET_STARTUP_HOOKS", typeof(StartupHook).Assembly.Location)
        );
        try
        {
            await Suite.EventuallyAsync(() => Task.FromResult(server.Printed().Contains("Runs on")), server.Printed);
            Assert.Contains("Runs on .NET 11 and ASP.NET Core 11", server.Printed());
            return server;
        }
        catch
        {
            await server.DisposeAsync();
            throw;
        }
    }

    /// <summary>
    /// Opens a page with .NET 11's Blazor script. A build holds its SDK's own, and 10's cannot drive 11's Virtualize.
    /// </summary>
    public static async Task<Tab> OpenAsync(string url)
    {
        var package = Path.Combine(await Workshop.UsualCache.Value, Scripts.ToLowerInvariant(), Version);
        var script = Path.Combine(package, "staticwebassets/_framework/blazor.web.js");
        var tab = await Tab.OpenAsync();
        await tab.Page.RouteAsync("**/_framework/blazor.web*.js", route => route.FulfillAsync(new() { Path = script }));
        await tab.GoAsync(url);
        return tab;
    }

    private static async Task<string> InstallAsync()
    {
        var root = await Workshop.PathAsync("net11");
        var packs = Frameworks.Select(name => $"{name}.Runtime.$(NETCoreSdkPortableRuntimeIdentifier)").Append(Scripts);
        Workshop.Write(
            root,
            "Packs.csproj",
            $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup><TargetFramework>net10.0</TargetFramework></PropertyGroup>
              <ItemGroup><PackageDownload Include="{string.Join(';', packs)}" Version="[{Version}]" /></ItemGroup>
            </Project>
            """
        );

        // In the usual cache, they are downloaded once for all runs.
        var cache = await Workshop.UsualCache.Value;
        string[] restore = ["restore", "--packages", cache, "-getProperty:NETCoreSdkPortableRuntimeIdentifier"];
        var platform = (await Command.DotnetAsync(root, restore)).Trim();
        foreach (var framework in Frameworks)
        {
            var pack = Path.Combine(cache, $"{framework}.Runtime.{platform}".ToLowerInvariant(), Version, "runtimes");
            foreach (var file in Directory.GetFiles(pack, "*", SearchOption.AllDirectories))
            {
                var name = Path.GetFileName(file);
                var folder = Path.Combine(root, name.Contains("hostfxr") ? "host/fxr" : $"shared/{framework}", Version);
                File.Copy(file, Path.Combine(Directory.CreateDirectory(folder).FullName, name));
            }
        }

        return root;
    }
}
