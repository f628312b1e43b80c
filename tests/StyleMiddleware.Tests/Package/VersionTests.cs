namespace StyleMiddleware.Tests.Package;

/// <summary>NuGet never looks at a version twice, so two different packages must not share one.</summary>
public class VersionTests
{
    private static readonly string[] PackedSource = ["src", "wwwroot", "tools/WriteSteps.cs", "Directory.*.props"];

    [Theory]
    [MemberData(nameof(ReleasedBuildTests.Releases), MemberType = typeof(ReleasedBuildTests))]
    public async Task Source_that_differs_from_a_release_has_a_later_version(string commit)
    {
        Suite.SkipIfQuick();
        var changed = await Release.GitAsync(["diff", "--name-only", commit, "--", .. PackedSource]);
        var added = await Release.GitAsync(["ls-files", "--others", "--exclude-standard", "--", .. PackedSource]);
        var released = await Release.Of(commit).VersionAsync();
        Assert.True(
            Release.TodaysVersion > released || string.IsNullOrWhiteSpace(changed + added),
            $"{commit} was released as {released}. Raise Version in Directory.Build.props, since these differ:\n{changed}{added}"
        );
    }

    // With a wildcard, the command would also name each older package that is still in the folder.
    [Fact]
    public void The_readme_installs_the_templates_of_today_s_version() =>
        Assert.Contains(
            $"dotnet new install artifacts/StyleMiddleware.Templates.{Release.TodaysVersion}.nupkg\n",
            Manual.Blocks("README.md", "sh")[0]
        );
}
