namespace StyleMiddleware.Compiler.Tests;

public class ViewFixTests
{
    [Theory]
    [InlineData("colr: red", "ATOM010", "color: red")]
    [InlineData("&amp;:hovr { top: 0 }", "ATOM011", "&amp;:hover { top: 0 }")]
    [InlineData("content: &quot;é&quot;;\r\n  width: 10", "ATOM012", "content: &quot;é&quot;;\r\n  width: 10px")]
    [InlineData("@@media (md) { top: 0 }", "ATOM017", "@@media (--md) { top: 0 }")]
    [InlineData("animation: Fade 1s", "ATOM018", "animation: $S.Fade 1s")]
    [InlineData("top: 0; content: '@@' &quot;a&quot; / 'b'", "ATOM021", "content: '@@' &quot;a&quot; / 'b'; top: 0")]
    [InlineData("margin-left: 1px", "ATOM022", "margin-inline-start: 1px")]
    public async Task A_warning_in_a_view_is_mended(string css, string id, string mended)
    {
        using var editor = new Editor("Index.cshtml", $"<h1>é</h1>\n<p css=\"{css}\"></p>", enable: id);
        var warning = Assert.Single(await editor.WarningsAsync());

        Assert.Equal(id, warning.Id);
        Assert.True(await editor.FixAsync(warning));
        Assert.Equal($"<h1>é</h1>\n<p css=\"{mended}\"></p>", await editor.TextAsync());
        Assert.Empty(await editor.WarningsAsync());
    }

    [Theory]
    [InlineData("<p css='$S.Rwo & { top: 0 }'></p>", "<p css='$S.Row & { top: 0 }'></p>")]
    [InlineData("<input css='top: 0' @(on ? \"checked\" : \"\")>", "<input css='top: 0' checked=\"@on\">")]
    [InlineData("<input css='top: 0'@(on ? \" checked\" : \"\") />", "<input css='top: 0' checked=\"@on\" />")]
    public async Task An_error_in_a_view_is_mended(string markup, string mended)
    {
        using var editor = new Editor("Index.cshtml", markup);

        Assert.True(await editor.FixAsync(Assert.Single(await editor.ErrorsAsync())));
        Assert.Equal(mended, await editor.TextAsync());
        Assert.Empty(await editor.ErrorsAsync());
    }

    [Fact]
    public async Task A_warning_without_a_likely_meaning_has_no_fix()
    {
        using var editor = new Editor("Index.cshtml", "<p css='color: 12px'></p>");
        Assert.False(await editor.FixAsync(Assert.Single(await editor.WarningsAsync())));
    }
}
