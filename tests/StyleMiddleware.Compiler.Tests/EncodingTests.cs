using System.Text;
using Microsoft.CodeAnalysis.Text;

namespace StyleMiddleware.Compiler.Tests;

/// <summary>The compiler reads a legacy file in the machine's code page on Windows, and as UTF-8 elsewhere.</summary>
public class EncodingTests
{
    private static readonly Encoding Western = CodePagesEncodingProvider.Instance.GetEncoding(1252);
    private static readonly SourceText Nothing = SourceText.From("");

    [Theory]
    [InlineData("&::after { content: 'caf«é»' } &::before { content: 'é' }")]
    [InlineData("/* é */ font-family: Caf«é»")]
    [InlineData("--«é»: 1")]
    [InlineData("&[title='«é»'] { top: 0 }")]
    [InlineData("background: url(«é».png)")]
    public async Task Css_beyond_ascii_in_a_legacy_code_page_is_reported_once(string css)
    {
        var view = $"<p css=\"{css}\"></p>";
        var code = "using StyleMiddleware;" + Build.Member($"\"{css}\"");
        foreach (var (readAs, message) in new[] { (Encoding.UTF8, "Windows-1252"), (Western, "read as windows-1252") })
        {
            using var inView = new Editor("Index.cshtml", Saved(view, readAs), Nothing);
            await AssertReportedAsync(inView, view, message);

            using var inCode = new Editor("Index.cshtml", Nothing, Saved(code, readAs));
            await AssertReportedAsync(inCode, code, message);
        }
    }

    [Theory]
    [InlineData("<p css=\"/* é */ top: 0 // é\n\">é</p>")]
    [InlineData("<p css=\"content: '&eacute; &#xFFFD; \\FFFD'\">é</p>")]
    public async Task A_legacy_file_whose_css_is_ascii_passes(string view)
    {
        foreach (var readAs in new[] { Encoding.UTF8, Western })
        {
            var code = "using StyleMiddleware; /* é */" + Build.Member("\"content: '\\uFFFD \\u00e9'\"");
            using var editor = new Editor("Index.cshtml", Saved(view, readAs), Saved(code, readAs));
            Assert.Empty(await editor.WarningsAsync());
        }
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("utf-16BE")]
    public async Task Unicode_files_pass(string encoding)
    {
        var view = SourceText.From("<p css=\"content: 'é✓'\"></p>", Encoding.GetEncoding(encoding));
        using var editor = new Editor("Index.cshtml", view, Nothing);
        Assert.Empty(await editor.WarningsAsync());
    }

    private static SourceText Saved(string text, Encoding readAs) =>
        SourceText.From(new MemoryStream(Western.GetBytes(Build.Unmarked(text))), readAs);

    private static async Task AssertReportedAsync(Editor editor, string marked, string message)
    {
        var warning = Assert.Single(await editor.WarningsAsync());
        Assert.Equal(("ATOM031", marked.IndexOf('«')), (warning.Id, warning.Location.SourceSpan.Start));
        Assert.Contains(message, warning.GetMessage(null));
        Assert.Contains("Save the file as UTF-8", warning.GetMessage(null));
    }
}
