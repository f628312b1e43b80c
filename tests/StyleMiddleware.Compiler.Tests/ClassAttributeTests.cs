using Microsoft.CodeAnalysis;

namespace StyleMiddleware.Compiler.Tests;

public class ClassAttributeTests
{
    private const string View = "Index.cshtml";
    private const string Component = "Card.razor";

    [Theory]
    [InlineData("""<p class="«@S.A»" style-name="@S.B">""", """<p style-name="[S.A, S.B]">""")]
    [InlineData(
        """<p style-name='[S.B, null]' id=a CLASS='x «@S.A» y'>""",
        """<p style-name="[S.A, S.B, null]" id=a CLASS='x y'>"""
    )]
    [InlineData(
        """<p class="«@S.A» @S.Text" css="top: 0">""",
        """<p class="@S.Text" style-name="@S.A" css="top: 0">"""
    )]
    [InlineData("""<p class="«@S.A @S.B»" css="top: 0">""", """<p style-name="[S.A, S.B]" css="top: 0">""")]
    [InlineData(
        """<p class="«@(S.On ? S.A : "")»" css="top: 0">""",
        """<p style-name="@(S.On ? S.A : null)" css="top: 0">"""
    )]
    [InlineData("""<p class="«@S.Top("1px")»" style-name="@(S.B)">""", """<p style-name="@([S.Top("1px"), S.B])">""")]
    public async Task A_style_in_class_beside_our_attributes_is_moved_to_the_list(string tag, string mended)
    {
        var list = System.Text.RegularExpressions.Regex.Match(mended, """style-name=".*?[\]A)]"(?=[ >])""").Value;
        Assert.NotEmpty(list);
        await AssertMendedAsync(View, tag, $"write {list}.", mended);
    }

    [Theory]
    [InlineData("«@S.A @S.B»", "@StyleSet.Create(S.A, S.B)")]
    [InlineData("x «@S.A y\n @(S.B)» @S.Text", "x @StyleSet.Create(S.A, S.B) y @S.Text")]
    [InlineData("«@S.A @(\n S.On ? S.B : null )»", "@StyleSet.Create(S.A, S.On ? S.B : null)")]
    [InlineData("«@S.A.ToString() @S.Top(\"1px\")»", "@StyleSet.Create(S.A, S.Top(\"1px\"))")]
    [InlineData("«@local @S.B»", "@StyleSet.Create(local, S.B)")]
    public async Task Styles_side_by_side_are_joined(string value, string mended)
    {
        const string Start = "@{ var local = S.A; }\n<p class=";
        foreach (var file in new[] { View, Component })
        {
            await AssertMendedAsync(file, $"{Start}\"{value}\">", "class=\"@StyleSet.Create(", $"{Start}\"{mended}\">");
        }
    }

    [Theory]
    [InlineData(
        View,
        """<p class="«@S.A @(S.B)»x">""",
        """style-name="[S.A, S.B]" or class="@StyleSet.Create(S.A, S.B)"."""
    )]
    [InlineData(View, """<p class="«@(S.A + " x " + S.B)»">""", "[S.A, S.B]")]
    [InlineData(View, """<p class="«@S.A @(S.On ? S.B : "x")»">""", "[S.A, S.On ? S.B : null]")]
    [InlineData(View, """<p class="«@S.A @if (S.On) { @S.B» }">""", "[S.A, condition ? S.B : null]")]
    [InlineData(View, """<p class=«@S.A» style-name=@S.B>""", "[S.A, S.B]")]
    [InlineData(
        Component,
        """<p @onclick="Go" class="«@($"{S.A} x {S.B}")»">""",
        """Write class="@StyleSet.Create(S.A, S.B)"."""
    )]
    public async Task Where_a_fix_could_lose_a_class_there_is_only_the_list(string file, string tag, string list)
    {
        using var editor = new Editor(file, Build.Unmarked(tag) + "</p>");
        Assert.False(await editor.FixAsync(await AssertWarnsAsync(editor, tag, list)));
    }

    [Theory]
    [InlineData(View, """<p class="@S.Text @(S.On ? "a" : "b") @S.Fade @S.Bag @null" style-name="@S.A"></p>""")]
    [InlineData(View, """<p class="@S.Row @S.A"></p> <p class="@S.Row" css="top: 0"></p>""")]
    [InlineData(View, """<p class="@if (S.On) { @S.A } else { @S.B }"></p>""")]
    [InlineData(View, """<p class="@S.A.ToString().Length @Missing" style-name="@S.B" data-class="@S.A @S.B"></p>""")]
    [InlineData(View, """@{ var A = "a"; } <p title="@S.A" class="@A @S.B"></p>""")]
    [InlineData(View, """@* <p class="@S.A @S.B"> *@ <p class="@S.A"><b style-name="@S.B"></b></p>""")]
    [InlineData(
        Component,
        """<p class="x @S.A @S.Text" title="@S.B"></p> @code { string c = "class=\"@S.A @S.B\""; }"""
    )]
    [InlineData(Component, """<p class="@(S.On ? S.A : S.B) @(S.A == S.B ? "same" : null)"></p>""")]
    public async Task One_style_with_other_text_passes(string file, string markup)
    {
        using var editor = new Editor(file, markup);
        Assert.Empty(await editor.WarningsAsync());
    }

    private static async Task AssertMendedAsync(string file, string tag, string advice, string mended)
    {
        using var editor = new Editor(file, Build.Unmarked(tag) + "</p>");
        Assert.True(await editor.FixAsync(await AssertWarnsAsync(editor, tag, advice)));
        Assert.Equal(mended + "</p>", await editor.TextAsync());
        Assert.Empty(await editor.WarningsAsync());
    }

    private static async Task<Diagnostic> AssertWarnsAsync(Editor editor, string tag, string advice)
    {
        var warning = Assert.Single(await editor.WarningsAsync());
        var span = warning.Location.SourceSpan;
        Assert.Equal(("ATOM019", tag.IndexOf('«'), tag.IndexOf('»') - 1), (warning.Id, span.Start, span.End));
        Assert.Contains(advice, warning.GetMessage(null));
        return warning;
    }
}
