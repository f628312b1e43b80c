using System.IO.Compression;
using System.Reflection.PortableExecutable;
using System.Text.RegularExpressions;

namespace StyleMiddleware.Tests.Package;

public class DeterminismTests
{
    private static readonly Lazy<Task<string>> Elsewhere = Suite.Once(async () =>
    {
        var checkout = await Workshop.PathAsync("elsewhere/checkout");
        Workshop.Copy(Repository.Root, checkout);
        await BuildTestSiteAsync(checkout);
        return checkout;
    });

    [Theory]
    [InlineData("StyleMiddleware")]
    [InlineData("StyleMiddleware.Core")]
    public async Task A_package_s_assemblies_have_symbols_and_are_the_same_from_any_folder_and_compiler_process(
        string id
    )
    {
        using var package = ZipFile.OpenRead(await Workshop.PackageAsync(id));
        var assemblies = package
            .Entries.Where(entry => Regex.IsMatch(entry.Name, @"^StyleMiddleware.*\.dll$"))
            .ToList();
        Assert.NotEmpty(assemblies);
        foreach (var entry in assemblies)
        {
            var packed = new MemoryStream();
            await entry.Open().CopyToAsync(packed);
            var rebuilt = Directory
                .GetFiles(
                    Path.Combine(await Elsewhere.Value, "src", entry.Name[..^4], "bin"),
                    entry.Name,
                    SearchOption.AllDirectories
                )
                .Single();
            Assert.True(
                packed.ToArray().SequenceEqual(File.ReadAllBytes(rebuilt)),
                $"{entry.FullName} differs between two builds of the same source."
            );

            using var image = new PEReader(File.OpenRead(rebuilt));
            Assert.Contains(image.ReadDebugDirectory(), debug =>
                debug.Type == DebugDirectoryEntryType.EmbeddedPortablePdb
            );
        }
    }

    [Fact]
    public async Task A_styled_site_is_the_same_from_any_compiler_process()
    {
        var assembly = Path.Combine(await Elsewhere.Value, "tests/Sites/TestSite/obj/Release/net10.0/TestSite.dll");
        var first = File.ReadAllBytes(assembly);
        File.Delete(assembly);
        await BuildTestSiteAsync(await Elsewhere.Value, "--no-dependencies", "--no-restore");
        Assert.True(
            first.SequenceEqual(File.ReadAllBytes(assembly)),
            "The site differs between two builds of the same source."
        );
    }

    // Each process hashes strings differently, so a shared compiler server would hide output that follows hash order.
    private static Task<string> BuildTestSiteAsync(string checkout, params string[] arguments) =>
        Command.DotnetAsync(
            checkout,
            [
                "build",
                "tests/Sites/TestSite",
                "-c",
                "Release",
                "-p:RunAnalyzers=false",
                "-p:UseSharedCompilation=false",
                .. arguments,
            ]
        );
}
