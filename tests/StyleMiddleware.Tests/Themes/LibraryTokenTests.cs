namespace StyleMiddleware.Tests.Themes;

public class LibraryTokenTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task A_library_s_tokens_arrive_with_its_assembly_and_the_site_s_own_win(bool byPackage)
    {
        var server = await (byPackage ? Workshop.Packaged : Server.Usual).Value;
        await using var tab = await Tab.OpenAsync(server.Url + "/Themes", blockSheet: true);
        Assert.Equal("5px", await tab.StyleAsync("#top", "--badge-inset"));
        Assert.Equal("6px", await tab.StyleAsync("#dark", "--badge-inset"));
        Assert.Equal("8px", await tab.StyleAsync("#top", "--radius"));
    }

    [Fact]
    public async Task Token_files_are_in_no_output_and_in_no_package()
    {
        static bool IsTokenFile(string path) =>
            path.EndsWith("resolver.json", StringComparison.Ordinal)
            || path.EndsWith("sizes.json", StringComparison.Ordinal);

        Assert.DoesNotContain(
            Directory.GetFiles(AppContext.BaseDirectory, "*.json", SearchOption.AllDirectories),
            IsTokenFile
        );
        Assert.DoesNotContain(
            Directory.GetFiles(await Workshop.Lowered.Value, "*", SearchOption.AllDirectories),
            IsTokenFile
        );
        var packed = Directory.GetFiles(await Workshop.PathAsync("libraries"), "TestLibrary.*.nupkg").Single();
        using var package = System.IO.Compression.ZipFile.OpenRead(packed);
        Assert.DoesNotContain(package.Entries.Select(entry => entry.FullName), IsTokenFile);
    }
}
