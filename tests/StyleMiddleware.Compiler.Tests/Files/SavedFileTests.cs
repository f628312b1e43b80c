using System.Text;

namespace StyleMiddleware.Compiler.Tests.Files;

/// <summary>These files are on disk only, as one is in an editor just after its attribute was typed.</summary>
public sealed class SavedFileTests : IDisposable
{
    private const string Css = ".a {\n  content: \"é€\";\n}\n\n.b > .a {\n  top: 0;\n}\n";

    private readonly string folder = Directory.CreateTempSubdirectory("css é ").FullName;

    [Theory]
    [InlineData("utf-8", "", "\r\n", "")]
    [InlineData("utf-8", "", "\r", "\u001A")]
    [InlineData("utf-8", "", "", "/*# sourceMappingURL=a.css.map */")]
    [InlineData("utf-8", "\uFEFF", "\n", "")]
    [InlineData("utf-8", "\uFEFF\uFEFF@charset \"UTF-8\";<!--", "\n", "-->\uFEFF")]
    [InlineData("utf-8", "@charset \"iso-8859-1\";", "\n", "")]
    [InlineData("utf-16", "\uFEFF", "\r\n", "")]
    [InlineData("utf-16BE", "\uFEFF@charset \"UTF-8\";", "\n", "")]
    [InlineData("windows-1252", "@charset \"windows-1252\";", "\r\n", "")]
    [InlineData("windows-1252", "@charset \"ISO-8859-1\";", "\n", "")]
    public async Task However_it_is_saved_a_file_gives_the_same_styles(
        string name,
        string start,
        string newline,
        string end
    )
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        File.WriteAllBytes(Path.Combine(folder, "F.css"), encoding.GetBytes(start + Css.Replace("\n", newline) + end));
        var build = new Build("", (Path.Combine(folder, "F.cs"), """[CssFile("F.css")] partial class F;"""));

        Assert.Empty(await build.DiagnosticsAsync());
        Assert.Equal("A: &{content:\"é€\"} .~B>&{top:0}\nB: ~B", Sheet.Describe(build.Table));
    }

    public void Dispose() => Directory.Delete(folder, recursive: true);
}
