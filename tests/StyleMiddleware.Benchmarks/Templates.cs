using System.Text.RegularExpressions;

namespace StyleMiddleware.Benchmarks;

/// <summary>Makes sites from the SDK's templates.</summary>
internal static class Templates
{
    /// <summary>Gives the site's folder.</summary>
    /// <param name="lastCode">Takes the place of <c>app.Run();</c>. Null for a twin without the package.</param>
    public static async Task<string> NewAsync(Sites sites, string template, string name, string lastCode)
    {
        await Command.DotnetAsync(
            sites.Folder,
            "new",
            template,
            "-o",
            name,
            "-n",
            "Site",
            "--no-restore",
            "--no-https"
        );
        sites.Edit($"{name}/appsettings.json", "Information", "Warning");
        if (lastCode is not null)
        {
            sites.AddPackage(name, "StyleMiddleware", sites.Version);
            sites.Edit($"{name}/Program.cs", @"app\.Run\(\);", lastCode);
        }

        return Path.Combine(sites.Folder, name);
    }

    public static void AddPackage(this Sites sites, string site, string id, string version) =>
        sites.Edit(
            $"{site}/Site.csproj",
            "</Project>",
            $"<ItemGroup><PackageReference Include=\"{id}\" Version=\"{version}\" /></ItemGroup>$0"
        );

    public static void Edit(this Sites sites, string path, string pattern, string replacement) =>
        sites.Write(path, Regex.Replace(File.ReadAllText(Path.Combine(sites.Folder, path)), pattern, replacement));
}
