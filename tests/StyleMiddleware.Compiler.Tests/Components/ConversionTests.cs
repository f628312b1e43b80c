using StyleMiddleware.Compiler.Tests.Chains;

namespace StyleMiddleware.Compiler.Tests.Components;

/// <summary>Programs from before styles converted to string, and before the names that came with that.</summary>
public class ConversionTests
{
    private const string Own = """
        public static class Own
        {
            public static string Styled(StyleSet? style) => "style";
            public static string Styled(string? text) => "text";
            public static string Styled(object? other) => "object";
            public static string Listed(StyleSet? style) => "style";
            public static string Listed(string[] texts) => "text";
            public static string Generic<T>(T value) => "generic";
            public static string Generic(string text) => "text";
            public static string Loose(object? value) => "object";
            public static string Loose(string? text) => "text";
            public static string Add(this Box box, StyleSet style) => "style";
            public static StyleSet A => Sx.Top(0);
            public static StyleChain? Maybe(bool has) => has ? Sx.Top(0) : null;
            public static StyleSet? None => null;
        }
        public class Box { public Box(object o) { } public Box(string s) { } public string Add(string text) => "text"; }
        public class Card : ComponentBase { [Parameter] public StyleSet? Title { get; set; } }
        """;

    [Theory]
    [InlineData("Own.Styled(Own.A) + Own.Styled(Sx.Top(0)) + Own.Styled(Own.None)", "stylestylestyle")]
    [InlineData("Own.Styled(Own.A is null ? null : Sx.Top(0)) + Own.Styled(Own.None ?? Sx.Top(0))", "stylestyle")]
    [InlineData("Own.Listed([Own.A, Own.None]) + Own.Listed([Sx.Top(0), Sx.Top(1)])", "stylestyle")]
    [InlineData("Own.Generic(Own.A) + Own.Generic(Sx.Top(0))", "genericgeneric")]
    [InlineData("$\"{Own.A == StyleSet.Create(Own.A, Own.A)} {Own.None == null} {Own.A != null}\"", "False True True")]
    [InlineData("$\"{Own.Maybe(false) == null} {Own.Maybe(true) == null}\"", "True False")]
    [InlineData("\"<\" + Own.None + \">\" + new System.Text.StringBuilder().Append(Own.None)", "<>")]
    [InlineData("(string.Join(\" \", Own.A, Own.None) + Own.A).Replace(Own.A.ToString(), \"a\")", "a a")]
    public async Task A_call_does_what_it_did(string expression, string expected)
    {
        var code = Own + App.Test($"return {expression};");
        Assert.Empty(await Project.DiagnosticsAsync(code));
        Assert.Equal(
            expected,
            new App(new Build(Project.Usings + code) { References = Project.Framework }).Run<string>()
        );
    }

    [Theory]
    [InlineData("Console.WriteLine(Own.A); Console.Write(Sx.Top(0)); string text = Own.A, chain = Sx.Top(0)")]
    [InlineData("b.OpenElement(0, \"p\"); b.AddAttribute(1, \"title\", Own.None); b.AddContent(2, Sx.Top(0))")]
    [InlineData(
        "b.OpenComponent<Card>(0); b.AddAttribute(1, \"class\", Own.A); b.AddComponentParameter(2, \"Title\", Own.A)"
    )]
    [InlineData("Own.Loose((object)Own.A); Own.Loose(Own.A.ToString()); _ = \"\".Contains(Own.A)")]
    [InlineData("string text = b is null ? Own.A : \"\"; object kept = b is null ? (object)Own.A : \"\", o = text")]
    [InlineData("object o = b is null ? Own.A.ToString() : \"\"; _ = $\"{(b is null ? Own.A : \"\")}\" + o")]
    [InlineData("_ = string.Format(\"{0}\", b is null ? Own.A : \"\")")]
    public async Task Where_text_is_what_is_meant_a_call_is_not_ambiguous_and_gets_no_warning(string calls) =>
        Assert.Empty(await Project.DiagnosticsAsync(Own + Caller(calls)));

    [Theory]
    [InlineData("Own.Loose(Own.A)", "'Own.Loose(object?)', write (object)(Own.A).")]
    [InlineData("Own.Loose(b is null ? Own.A : \"\")", "'Own.Loose(object?)', write (object)(Own.A).")]
    [InlineData("_ = new Box(Own.A)", "'Box.Box(object)', write (object)(Own.A).")]
    [InlineData("new Box(\"\").Add(Own.A)", "'Box.Add(StyleSet)', call it through its own class.")]
    [InlineData("b.OpenComponent<Card>(0); b.AddAttribute(1, \"Title\", Own.A)", "write (object)(Own.A).")]
    public async Task Where_c_sharp_now_prefers_an_overload_for_text_the_build_says_so(string call, string advice)
    {
        var warning = Assert.Single(await Project.DiagnosticsAsync(Own + Caller(call)));
        Assert.StartsWith("ATOM081 «Own.A»", warning);
        Assert.Contains(advice, warning);
    }

    [Theory]
    [InlineData("object o = b is null ? {0} : \"plain\"", "Own.A", "(object)Own.A")]
    [InlineData("object? o = b is null ? \"plain\" : {0}", "Own.None", "(object?)Own.None")]
    [InlineData("object o = b switch {{ null => {0}, _ => \"plain\" }}", "Sx.Top(0)", "(object)Sx.Top(0)")]
    [InlineData("object o = {0} ?? \"plain\"", "Own.None", "(object?)Own.None")]
    [InlineData("StyleSet.From(b is null ? {0} : \"plain\")", "Own.A", "(object)Own.A")]
    [InlineData("object[] all = [b is null ? {0} : \"plain\"]", "Own.A", "(object)Own.A")]
    [InlineData("Func<object> f = () => b is null ? {0} : \"plain\"", "Own.A", "(object)Own.A")]
    [InlineData("new System.Collections.Generic.List<object>().Add(b is null ? {0} : \"a\")", "Own.A", "(object)Own.A")]
    public async Task A_style_that_an_object_would_hold_as_text_is_reported_with_its_cast(
        string code,
        string style,
        string cast
    )
    {
        var warning = Assert.Single(await Project.DiagnosticsAsync(Own + Caller(string.Format(null, code, style))));
        Assert.StartsWith($"ATOM095 «{style}»", warning);
        Assert.Contains($"write {cast}.", warning);
        Assert.Empty(await Project.DiagnosticsAsync(Own + Caller(string.Format(null, code, cast))));
    }

    [Theory]
    [InlineData("public class StyledComponent { public int N => 1; }", "class C { int N => new StyledComponent().N; }")]
    [InlineData(
        "public class StyleAllowsAttribute(int n) : Attribute { public int N => n; }",
        "[StyleAllows(1)] class C;"
    )]
    [InlineData("public class StyleAllows(int n) : Attribute { public int N => n; }", "[StyleAllows(1)] class C;")]
    public async Task A_site_s_own_type_of_a_new_name_keeps_its_meaning(string own, string use) =>
        Assert.Empty(await Project.DiagnosticsAsync($"using Mine; {use} namespace Mine {{ {own} }}"));

    private static string Caller(string calls) =>
        $"static class T {{ static void M(RenderTreeBuilder b) {{ {calls}; }} }}";
}
