namespace StyleMiddleware.Tests.Package;

/// <summary>The SDK's package validation, which 'dotnet pack' could run only if the releases were on a feed.</summary>
public class PackageValidationTests
{
    private static readonly Lazy<Task<string>> Validator = Suite.Once(CreateValidatorAsync);

    [Theory]
    [InlineData("StyleMiddleware")]
    [InlineData("StyleMiddleware.Core")]
    public async Task A_package_has_all_that_the_last_release_had(string id)
    {
        var output = await ValidateAsync(await Workshop.PackageAsync(id), await Release.All[^1].PackageAsync(id));
        Assert.DoesNotMatch(@"(CP|PKV)\d+", output);
    }

    [Fact]
    public async Task A_package_that_lacks_a_released_type_is_refused()
    {
        const string Id = "StyleMiddleware.Core";
        var (older, newer) = (Release.Of("76587fd").PackageAsync(Id), Release.Of("0f6a1a6").PackageAsync(Id));
        Assert.Contains(
            "error CP0001: Type 'StyleMiddleware.StyledComponent'",
            await ValidateAsync(await older, baseline: await newer, succeeds: false)
        );
    }

    private static async Task<string> ValidateAsync(string package, string baseline, bool succeeds = true) =>
        await Command.RunAsync(
            await Validator.Value,
            "dotnet",
            ["msbuild", "-t:RunPackageValidation", $"-p:Package={package}", $"-p:Baseline={baseline}"],
            succeeds
        );

    // Its references let the validation follow the types that are forwarded to Core.
    private static async Task<string> CreateValidatorAsync()
    {
        var project = await Workshop.PathAsync("Validator");
        Workshop.Write(
            project,
            "Validator.csproj",
            $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <TargetFramework>net10.0</TargetFramework>
                <EnablePackageValidation>true</EnablePackageValidation>
                <PackageValidationBaselinePath>$(Baseline)</PackageValidationBaselinePath>
                <ApiCompatEnableRuleCannotChangeParameterName>true</ApiCompatEnableRuleCannotChangeParameterName>
              </PropertyGroup>
              <ItemGroup>
                <PackageReference Include="StyleMiddleware" Version="{Workshop.Version}" />
                <NuGetPackOutput Include="$(Package)" />
                <!-- The target is skipped unless an input is newer than its last run, or missing. -->
                <NuGetPackInput Include="missing" />
              </ItemGroup>
            </Project>
            """
        );
        await Command.DotnetAsync(project, "restore");
        return project;
    }
}
