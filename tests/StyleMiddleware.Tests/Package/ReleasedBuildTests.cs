using System.Formats.Tar;
using System.Text.RegularExpressions;

namespace StyleMiddleware.Tests.Package;

/// <summary>What was compiled against the released package, or cached by it, under today's.</summary>
public class ReleasedBuildTests
{
    private const string ReleasedCommit = "98c3643";

    private static readonly string Released = $"1.0.0-released{DateTime.UtcNow.Ticks}";
    private static readonly Lazy<Task<Shops>> Built = Suite.Once(BuildAsync);

    [Fact]
    public async Task A_library_compiled_against_the_release_works_in_today_s_site()
    {
        var shops = await Built.Value;
        Assert.Equal(File.ReadAllBytes($"{shops.Old}/OldKit.dll"), File.ReadAllBytes($"{shops.New}/OldKit.dll"));
        Assert.Contains("MarkupRun", File.ReadAllText($"{shops.New}/OldKit.dll"));
        Assert.False(File.Exists($"{shops.Old}/StyleMiddleware.Core.dll"));
        Assert.True(File.Exists($"{shops.New}/StyleMiddleware.Core.dll"));

        using var redis = await Redis.StartAsync();
        await using var site = await Server.RunAsync(shops.New, "Shop", [redis.Setting]);
        await Tab.AssertStyledAsync(site.Url);
        Assert.Contains("title=\"margin-left: 9px;&#xA;width: 1px;\"", await site.HtmlAsync("/"));
    }

    [Theory]
    [InlineData("/")]
    [InlineData("/Whole")]
    public async Task Markup_that_the_release_cached_is_styled_by_today_s_site(string page)
    {
        var shops = await Built.Value;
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

    private static async Task<Shops> BuildAsync()
    {
        var folder = await Workshop.PathAsync("released");
        Workshop.Copy(Repository.PathOf("tests/Sites/Released"), folder);
        var source = Directory.CreateDirectory($"{folder}/source").FullName;
        await Command.RunAsync(Repository.Root, "git", ["archive", "-o", $"{source}.tar", ReleasedCommit]);
        await TarFile.ExtractToDirectoryAsync($"{source}.tar", source, overwriteFiles: false);

        string[] pack = ["pack", "-o", $"{folder}/feed", $"-p:PackageVersion={Released}", "-p:RunAnalyzers=false"];
        var released = $"-p:ReleasedVersion={Released}";
        await Command.DotnetAsync(source, [.. pack, "src/StyleMiddleware"]);
        await Command.DotnetAsync($"{folder}/OldKit", [.. pack, released]);

        Task<string> PublishAsync(string name, string version)
        {
            Workshop.Copy($"{folder}/Shop", $"{folder}/{name}");
            return Workshop.PublishAsync($"{folder}/{name}", released, $"-p:SiteVersion={version}");
        }

        return new Shops(await PublishAsync("old", Released), await PublishAsync("new", Workshop.Version));
    }

    private sealed record Shops(string Old, string New);
}
