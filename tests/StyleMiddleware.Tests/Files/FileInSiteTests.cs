using System.Text.Json;

namespace StyleMiddleware.Tests.Files;

public class FileInSiteTests
{
    [Fact]
    public async Task The_source_map_shows_the_files_of_the_site_and_of_its_libraries_on_their_lines()
    {
        await using var server = await Server.StartAsync("environment=Development");
        Assert.Contains("{ letter-spacing: 17px; } /* Notes.Loud */", await server.SheetAsync());

        var map = JsonDocument.Parse(await server.Client.GetStringAsync("/_styles/site.css.map")).RootElement;
        string[] Texts(string name) => map.GetProperty(name).Deserialize<string[]>();
        var files = Texts("sources").Zip(Texts("sourcesContent")).ToDictionary();
        Assert.Contains("letter-spacing", files["TestSite/Notes.css"].Split('\n')[8]);
        Assert.Matches("order: ?8", files["TestLibrary/Gallery.css"].Split('\n')[5]);
    }

    [Fact]
    public async Task A_build_follows_the_file_and_spares_a_vendor_s_from_warnings()
    {
        var site = await Workshop.NewAsync("classlib", "Rebuilt");
        Workshop.Write(site, "Class1.cs", """[CssFile("Card.css")] public static partial class Card;""");
        Workshop.Write(site, "Card.css", ".box {\n  *zoom: 1;\n}");
        Assert.Contains("Card.css(2,3): warning ATOM051", await Command.DotnetAsync(site, "build", "-warnaserror"));

        Workshop.Write(site, "Card.css", ".box {\n  colr: red;\n}");
        Assert.Contains("Card.css(2,3): warning ATOM010", await Command.DotnetAsync(site, "build", "--no-restore"));

        Workshop.Write(site, ".editorconfig", "[Card.css]\ngenerated_code = true\n");
        Assert.Contains(" 0 Warning(s)", await Command.DotnetAsync(site, "build", "--no-restore", "-nowarn:NU1603"));

        File.Delete(Path.Combine(site, "Card.css"));
        var failure = await Command.RunAsync(site, "dotnet", ["build", "--no-restore"], succeeds: false);
        Assert.Matches(@"error ATOM050: There is no file at '.*Rebuilt.Card\.css'", failure);
    }
}
