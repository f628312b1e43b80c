using System.Formats.Tar;
using System.Xml.Linq;

namespace StyleMiddleware.Tests.Harness;

/// <summary>A released commit, whose packages are made again from the repository's history.</summary>
internal sealed class Release
{
    private readonly Lazy<Task<string>> folder;
    private readonly Lazy<Task<Version>> version;

    private Release(string commit)
    {
        Commit = commit;
        folder = Suite.Once(PackAsync);
        version = Suite.Once(async () => VersionIn(await GitAsync("show", $"{commit}:Directory.Build.props")));
    }

    /// <summary>Oldest first.</summary>
    public static Release[] All { get; } = [new("98c3643"), new("76587fd"), new("0f6a1a6")];

    public static Version TodaysVersion { get; } =
        VersionIn(File.ReadAllText(Repository.PathOf("Directory.Build.props")));

    public string Commit { get; }

    public IEnumerable<Release> Later => All.SkipWhile(release => release != this).Skip(1);

    public static Release Of(string commit) => All.Single(release => release.Commit == commit);

    public static Task<string> GitAsync(params string[] arguments) =>
        Command.RunAsync(Repository.Root, "git", arguments);

    /// <summary>Whether this release has what came with that one.</summary>
    public bool Includes(string commit) => !Later.Contains(Of(commit));

    public Task<Version> VersionAsync() => version.Value;

    public async Task<string> PackageVersionAsync() => await VersionAsync() + Workshop.VersionSuffix;

    /// <summary>A folder in the workshop, whose projects can restore this release's packages and today's.</summary>
    public Task<string> FolderAsync() => folder.Value;

    public async Task<string> PackageAsync(string id) =>
        $"{await FolderAsync()}/feed/{id}.{await PackageVersionAsync()}.nupkg";

    private static Version VersionIn(string properties) =>
        Version.Parse(XDocument.Parse(properties).Descendants("Version").Single().Value);

    private async Task<string> PackAsync()
    {
        var root = await Workshop.PathAsync("released-" + Commit);
        var source = Directory.CreateDirectory($"{root}/source").FullName;
        await GitAsync("archive", "-o", $"{source}.tar", Commit);
        await TarFile.ExtractToDirectoryAsync($"{source}.tar", source, overwriteFiles: false);

        // The whole solution would restore the packages of its tests too.
        var projects = Directory
            .GetDirectories($"{source}/src")
            .Select(Path.GetFileName)
            .Select(name => $"<Project Path=\"src/{name}/{name}.csproj\" />");
        Workshop.Write(source, "Packages.slnx", $"<Solution>{string.Concat(projects)}</Solution>");
        await Workshop.PackAsync(source, "Packages.slnx", await PackageVersionAsync());

        // Two releases share a version, so each needs a cache of its own.
        Workshop.Write(
            root,
            "nuget.config",
            """
            <configuration>
              <config><add key="globalPackagesFolder" value="packages" /></config>
              <packageSources><add key="released" value="feed" /></packageSources>
            </configuration>
            """
        );
        return root;
    }
}
