using System.Formats.Tar;
using System.Text.RegularExpressions;

namespace StyleMiddleware.Tests.Package;

/// <summary>What was compiled against a released package, or cached by it, under today's.</summary>
public class ReleasedBuildTests
{
    private static readonly Dictionary<string, string> Commits = new() { ["1.0"] = "98c3643", ["1.1"] = "76587fd" };
    private static readonly Dictionary<string, Lazy<Task<Shops>>> Built = Commits.Keys.ToDictionary(
        release => release,
        release => Suite.Once(() => BuildAsync(release))
    );

    public static TheoryData<string> Releases => [.. Commits.Keys];

    public static MatrixTheoryData<string, string> Pages => new(Commits.Keys, ["/", "/Whole"]);

    [Theory]
    [MemberData(nameof(Releases))]
    public async Task A_library_compiled_against_a_release_works_in_today_s_site(string release)
    {
        var shops = await Built[release].Value;
        Assert.Equal(File.ReadAllBytes($"{shops.Old}/OldKit.dll"), File.ReadAllBytes($"{shops.New}/OldKit.dll"));
        Assert.Contains("MarkupRun", File.ReadAllText($"{shops.New}/OldKit.dll"));
        Assert.Equal(release != "1.0", File.Exists($"{shops.Old}/StyleMiddleware.Core.dll"));
        Assert.True(File.Exists($"{shops.New}/StyleMiddleware.Core.dll"));

        using var redis = await Redis.StartAsync();
        await using var site = await Server.RunAsync(shops.New, "Shop", [redis.Setting]);
        await Tab.AssertStyledAsync(site.Url);
        Assert.Equal(release != "1.0", (await site.HtmlAsync("/")).Contains("order: 12"));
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

    private static async Task<string> CachedMarkAsync(Server site, string page) =>
        Assert.Single(Regex.Matches(await site.HtmlAsync(page), "<div title=\"(.+?)\"")).Groups[1].Value;

    private static async Task<Shops> BuildAsync(string release)
    {
        var packageVersion = $"{release}.0-released{DateTime.UtcNow.Ticks}";
        var folder = await Workshop.PathAsync("released" + release);
        Workshop.Copy(Repository.PathOf("tests/Sites/Released"), folder);
        var source = Directory.CreateDirectory($"{folder}/source").FullName;
        await Command.RunAsync(Repository.Root, "git", ["archive", "-o", $"{source}.tar", Commits[release]]);
        await TarFile.ExtractToDirectoryAsync($"{source}.tar", source, overwriteFiles: false);

        string[] pack =
        [
            "pack",
            "-o",
            $"{folder}/feed",
            $"-p:PackageVersion={packageVersion}",
            "-p:RunAnalyzers=false",
        ];
        var released = $"-p:ReleasedVersion={packageVersion}";
        foreach (
            var project in release == "1.0"
                ? ["src/StyleMiddleware"]
                : new[] { "src/StyleMiddleware.Core", "src/StyleMiddleware" }
        )
        {
            await Command.DotnetAsync(source, [.. pack, project]);
        }

        await Command.DotnetAsync($"{folder}/OldKit", [.. pack, released]);

        Task<string> PublishAsync(string name, string version)
        {
            Workshop.Copy($"{folder}/Shop", $"{folder}/{name}");
            return Workshop.PublishAsync($"{folder}/{name}", released, $"-p:SiteVersion={version}");
        }

        return new Shops(await PublishAsync("old", packageVersion), await PublishAsync("new", Workshop.Version));
    }

    private sealed record Shops(string Old, string New);
}
