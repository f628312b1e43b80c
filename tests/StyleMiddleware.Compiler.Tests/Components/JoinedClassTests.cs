namespace StyleMiddleware.Compiler.Tests.Components;

public class JoinedClassTests
{
    // The editor's project has no Blazor, and the attribute is known by its name.
    private const string Members = """

        @code {
            class ParameterAttribute : System.Attribute { }
            [Parameter] public string Class { get; set; }
            [Parameter] public string Size { get; set; }
            public string OwnClass => "";
            public System.Collections.Generic.IReadOnlyDictionary<string, object> Rest { get; set; }
        }
        """;

    [Theory]
    [InlineData("""<p class="@S.A @Class">""", """<p class="@StyleSet.Create(S.A, StyleSet.From(Class))">""")]
    [InlineData("""<p class="x @Class @S.A">""", """<p class="x @StyleSet.Create(S.A, StyleSet.From(Class))">""")]
    [InlineData("""<p Class="@($"{S.A} {Class}")">""", """<p Class="@StyleSet.Create(S.A, StyleSet.From(Class))">""")]
    [InlineData(
        """<p class="@S.A @Rest["class"]">""",
        """<p class="@StyleSet.Create(S.A, StyleSet.From(Rest["class"]))">"""
    )]
    [InlineData(
        """<p class="@S.A" id=a ActiveClass="@S.B">""",
        """<p class="@StyleSet.Create(S.A, Sx.When("&.active", S.B))" id=a>"""
    )]
    [InlineData(
        """<p ActiveClass="@S.B.ToString()" class="x @S.A">""",
        """<p class="x @StyleSet.Create(S.A, Sx.When("&.active", S.B))">"""
    )]
    public async Task A_style_joined_to_a_caller_s_class_or_to_the_active_class_is_composed(string tag, string mended)
    {
        using var editor = new Editor("Card.razor", tag + "</p>" + Members);
        var warning = Assert.Single(await editor.WarningsAsync());
        Assert.Equal("ATOM080", warning.Id);
        Assert.Contains("class=\"@StyleSet.Create(S.A, ", warning.GetMessage(null));

        Assert.True(await editor.FixAsync(warning));
        Assert.Equal(mended + "</p>" + Members, await editor.TextAsync());
        Assert.Empty(await editor.WarningsAsync());
    }

    [Theory]
    [InlineData("""<p class="@S.A btn-@Size @OwnClass"></p> <p class="x @Class"></p> <p class="@S.Row @Class"></p>""")]
    [InlineData("""<p class="@(Class == null ? S.A : Class)"></p>""")]
    [InlineData("""<p class="link" ActiveClass="@S.B"></p> <p class="@S.A" ActiveClass="on"></p>""")]
    public async Task A_style_beside_other_text_passes(string markup)
    {
        using var editor = new Editor("Card.razor", markup + Members);
        Assert.Empty(await editor.WarningsAsync());
    }

    [Fact]
    public async Task Text_of_thousands_of_terms_is_read_to_its_end()
    {
        var terms = string.Concat(Enumerable.Repeat(" + a", 5000));
        var code =
            $"class C {{ [Parameter] public string? Class {{ get; set; }} string M(string a) => Class{terms} + Sx.Top(0); }}";
        Assert.StartsWith("ATOM080", Assert.Single(await Project.DiagnosticsAsync(code)));
    }

    [Theory]
    [InlineData("$\"{Own} {Class}\"", "StyleSet.Create(Own, StyleSet.From(Class))")]
    [InlineData("Class + \" \" + Own", "StyleSet.Create(Own, StyleSet.From(Class))")]
    [InlineData("string.Join(' ', Own, Class)", "StyleSet.Create(Own, StyleSet.From(Class))")]
    [InlineData("Own + Sx.Top(1)", "StyleSet.Create(Own, Sx.Top(1))")]
    public async Task The_same_is_found_in_c_sharp(string code, string advice)
    {
        var warning = Assert.Single(
            await Project.DiagnosticsAsync(
                $$"""class C { [Parameter] public string? Class { get; set; } StyleSet Own => Sx.Top(0); string All => {{code}}; }"""
            )
        );
        Assert.StartsWith($"ATOM080 «{code}»", warning);
        Assert.EndsWith($"Write {advice}.", warning);
    }
}
