using System.IO.Compression;
using System.Text.RegularExpressions;

namespace StyleMiddleware.Tests.Package;

/// <summary>What was compiled against a released package, or cached by it, under today's.</summary>
public class ReleasedBuildTests
{
    private static readonly Dictionary<string, Lazy<Task<Shops>>> Built = Release.All.ToDictionary(
        release => release.Commit,
        release => Suite.Once(() => BuildAsync(release))
    );

    public static TheoryData<string> Releases => [.. Built.Keys];

    public static MatrixTheoryData<string, string> Pages => new(Built.Keys, ["/", "/Whole"]);

    [Theory]
    [MemberData(nameof(Releases))]
    public async Task A_library_compiled_against_a_release_works_in_today_s_site(string release)
    {
        var shops = await Built[release].Value;
        Assert.Equal(File.ReadAllBytes($"{shops.Old}/OldKit.dll"), File.ReadAllBytes($"{shops.New}/OldKit.dll"));
        Assert.Contains("MarkupRun", File.ReadAllText($"{shops.New}/OldKit.dll"));
        Assert.Equal(Release.Of(release).Includes("76587fd"), File.Exists($"{shops.Old}/StyleMiddleware.Core.dll"));
        Assert.True(File.Exists($"{shops.New}/StyleMiddleware.Core.dll"));

        using var redis = await Redis.StartAsync();
        await using var site = await Server.RunAsync(shops.New, "Shop", [redis.Setting]);
        await Tab.AssertStyledAsync(site.Url);
        Assert.Equal(Release.Of(release).Includes("76587fd"), (await site.HtmlAsync("/")).Contains("order: 12"));
        Assert.Equal(Release.Of(release).Includes("0f6a1a6"), (await site.HtmlAsync("/")).Contains("order: 18"));
        Assert.Contains("title=\"margin-left: 9px;&#xA;width: 1px;\"", await site.HtmlAsync("/"));
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public async Task Markup_that_a_release_cached_is_styled_by_today_s_site(string release, string page)
    {
        var shops = await Built[release].Value;
        using var redis = await Redis.StartAsync();
        var port = Command.FreePort();
        string stored;
        await using (var old = await Server.RunAsync(shops.Old, "Shop", [redis.Setting], port))
        {
            stored = await CachedMarkAsync(old, page);
            await Suite.EventuallyAsync(async () => await CachedMarkAsync(old, page) == stored);
        }

        await using var site = await Server.RunAsync(shops.New, "Shop", [redis.Setting], port);
        Assert.Equal(stored, await CachedMarkAsync(site, page));
        await Tab.AssertStyledAsync(site.Url + page);
    }

    // Both shops restore into one cache, the old one first.
    [Theory]
    [MemberData(nameof(Releases))]
    public async Task A_machine_that_has_used_a_release_takes_today_s_package(string release)
    {
        var shops = await Built[release].Value;
        var packed = await Workshop.PackageAsync("StyleMiddleware");
        using var package = ZipFile.OpenRead(packed);
        using var todays = new MemoryStream();
        await package.GetEntry("lib/net10.0/StyleMiddleware.dll").Open().CopyToAsync(todays);
        Assert.Equal(todays.ToArray(), File.ReadAllBytes($"{shops.New}/StyleMiddleware.dll"));
    }

    [Fact]
    public async Task Today_s_templates_replace_those_of_a_release()
    {
        const string Id = "StyleMiddleware.Templates";
        var release = Release.Of("76587fd");
        var folder = await release.FolderAsync();
        string[] hive = ["--debug:custom-hive", $"{folder}/hive"];
        await Command.DotnetAsync(folder, ["new", "install", await release.PackageAsync(Id), .. hive]);
        await Command.DotnetAsync(folder, ["new", "install", await Workshop.PackageAsync(Id), .. hive]);

        await Command.DotnetAsync(folder, ["new", "atomic-webapp", "-o", "Next", .. hive]);
        Assert.Contains($"Version=\"{Workshop.Version}\"", File.ReadAllText($"{folder}/Next/Next.csproj"));
    }

    private static async Task<string> CachedMarkAsync(Server site, string page) =>
        Assert.Single(Regex.Matches(await site.HtmlAsync(page), "<div title=\"(.+?)\"")).Groups[1].Value;

    private static async Task<Shops> BuildAsync(Release release)
    {
        var (folder, packageVersion) = (await release.FolderAsync(), await release.PackageVersionAsync());
        Workshop.Copy(Repository.PathOf("tests/Sites/Released"), folder);
        string[] projects = [$"{folder}/OldKit", $"{folder}/Shop"];
        foreach (
            var later in release
                .Later.SelectMany(_ => projects, (later, project) => $"{project}/{later.Commit}")
                .Where(Directory.Exists)
        )
        {
            Directory.Delete(later, recursive: true);
        }

        var released = $"-p:ReleasedVersion={packageVersion}";
        await Command.DotnetAsync(
            $"{folder}/OldKit",
            ["pack", "-o", $"{folder}/feed", $"-p:PackageVersion={packageVersion}", "-p:RunAnalyzers=false", released]
        );

        Task<string> PublishAsync(string name, string version)
        {
            Workshop.Copy($"{folder}/Shop", $"{folder}/{name}");
            return Workshop.PublishAsync($"{folder}/{name}", released, $"-p:SiteVersion={version}");
        }

        return new Shops(await PublishAsync("old", packageVersion), await PublishAsync("new", Workshop.Version));
    }

    private sealed record Shops(string Old, string New);
}
