using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using StyleMiddleware.Compiler.Files;

namespace StyleMiddleware.Compiler.Tests.Files;

public class MeaningTests
{
    [Theory]
    [InlineData(
        ".card-title { top: 0 } .w-1-2, .\\32xl { left: 0 }",
        "CardTitle: &{top:0}\nW1_2: &{left:0}\n_2xl: &{left:0}"
    )]
    [InlineData(".a .b { top: 0 }", "A: ~A\nB: .~A &{top:0}")]
    [InlineData(".a.b:hover > i { top: 0 }", "A: ~A\nB: .~A&:hover>i{top:0}")]
    [InlineData(".a:not(.b) { top: 0 }", "A: &:not(.~B){top:0}\nB: ~B")]
    [InlineData(".a + .a { top: 0 }", "A: ~A .~A+&{top:0}")]
    [InlineData("h1, .a { top: 0 }", "A: &{top:0}\nh1{top:0}")]
    [InlineData("a:not(.b) { top: 0 }", "B: ~B\na:not(.~B){top:0}")]
    [InlineData(".a :global(.b) { top: 0 } :global(.c) { top: 0 }", "A: & .b{top:0}\n.c{top:0}")]
    [InlineData(":global .a :local .b, .c { top: 0 }", "B: .a &{top:0}\nC: &{top:0}")]
    [InlineData(
        ".a { top: 0; .b { top: 1px } &:hover { top: 2px } }",
        "A: ~A &{top:0} &:hover{top:2px}\nB: .~A &{top:1px}"
    )]
    [InlineData("@media (--md) { .a { top: 0 } }", "A: @media (min-width:768px){&{top:0}")]
    [InlineData("@custom-media --x (hover); .a { @media (--x) { top: 0 } }", "A: @media (hover){&{top:0}")]
    [InlineData("@layer z { .a { top: 0 } }", "A: @layer z{&{top:0}\n@layer z;")]
    [InlineData("@scope (.a) { .b { top: 0 } }", "A: ~A\nB: ~B\n@scope (.~A){.~B{top:0}}")]
    [InlineData(".a { background: url(i.png) }", "A: &{background:url(\"~/i.png\")}")]
    [InlineData(".a { --price: $5; content: '$x' }", "A: &{--price:$5} &{content:\"$x\"}")]
    [InlineData(
        "@import 'x.css'; @font-face { font-family: X }",
        "@import url(\"~/x.css\");\n@font-face{font-family:X}"
    )]
    [InlineData(
        ".a { top: 0; left: 0 } .b { composes: a; top: 1px }",
        "A: &{top:0} &{left:0}\nB: &{left:0} &{top:1px}"
    )]
    [InlineData(".a i {} .a .c { top: 0 } .b { composes: a }", "A: ~A\nC: .~A &{top:0}\nB: ~A")]
    [InlineData(".a { composes: x y from global; top: 0 }", "A: x y &{top:0}")]
    [InlineData(
        "_:-ms-fullscreen, :root .a { top: 0 }",
        "A: @supports selector(:-ms-fullscreen){:root &{top:0}\n_:-ms-fullscreen{top:0}"
    )]
    public async Task A_rule_belongs_to_its_last_class_outside_brackets(string css, string expected)
    {
        var build = Sheet.Of(css);
        Assert.Empty(await build.DiagnosticsAsync());
        Assert.Equal(expected.Split('\n').Order(), Sheet.Describe(build.Table).Split('\n').Order());
    }

    [Theory]
    [InlineData(".a { animation: k 1s }", "A: &{animation:~K 1s}")]
    [InlineData(".k { animation-name: k, other }", "K: &{animation-name:~KKeyframes,other}")]
    [InlineData(".a { --n: k; --m: var(--n); animation: 1s var(--m) }", "&{--n:~K}")]
    [InlineData(".a { --n: k }", "\n@keyframes k{to{top:0}}")]
    [InlineData("@scope (p) { @keyframes s { to { top: 1px } } }", "S: @keyframes ~S{to{top:1px}}")]
    [InlineData("p { animation: k 1s }", "p{animation:~K 1s}")]
    [InlineData("@-webkit-keyframes k { to { top: 1px } }", "K: @keyframes ~K{to{top:0}}")]
    [InlineData(
        "@media print { @keyframes k { to { top: 1px } } }",
        "{top:0}}@media print{@keyframes ~K{to{top:1px}}}"
    )]
    [InlineData("@keyframes :global(g) { to { top: 0 } }", "\n@keyframes g{to{top:0}}")]
    public async Task Keyframes_are_names_that_the_file_s_values_follow(string css, string expected)
    {
        var build = Sheet.Of("@keyframes k { to { top: 0 } }" + css);
        Assert.Empty(await build.DiagnosticsAsync());
        Assert.Contains(expected, Sheet.Describe(build.Table));
    }

    [Fact]
    public void A_file_gets_the_class_names_of_the_same_text()
    {
        const string Code = """
            public static partial class S
            {
                [Keyframes("to { top: 0 }")] public static partial CssName K { get; }
                [Css("padding: 1px; &:hover { animation: $K 1s } @media print { top: 0 }")]
                public static partial StyleSet A { get; }
            }
            """;
        var css = ".a { padding: 1px } .a:hover { animation: k 1s } @media print { .a { top: 0 } }";
        var assembly = Sheet.Of(css + "@keyframes k { to { top: 0 } }", Code).Load();
        string Text(string type, string name) => assembly.GetType(type).GetProperty(name).GetValue(null).ToString();

        Assert.Equal(3, Text("F", "A").Split(' ').Length);
        Assert.Equal(Text("S", "A"), Text("F", "A"));
        Assert.Equal(Text("S", "K"), Text("F", "K"));
    }

    [Fact]
    public void Other_files_attributes_and_assemblies_can_use_its_members()
    {
        var library = new Build(
            Sheet.Class + """[CssFile("G.css")] public static partial class G;""",
            ("/app/Css/F.css", ".row {} .a { top: 0 }"),
            ("/app/G.css", ".b { composes: a from './Css/F.css'; left: 0 }")
        )
        {
            Name = "Kit",
        };
        var app = new Build(Build.Member("\"@include $G.B; $F.Row:hover & { top: 1px }\""))
        {
            References = [MetadataReference.CreateFromImage(library.Emit())],
        };
        var declarations = app.Table.Member("Styles.A").Parts[0].Declarations;
        Assert.Equal(["top", "left", "top"], declarations.Select(declaration => declaration.Property.Name));
    }

    [Fact]
    public void A_list_of_its_members_is_composed_at_build()
    {
        const string Code = "static class C { static StyleSet Both => [F.A, F.B]; }";
        var table = Sheet.Of(".a:focus { top: 0 } .b:hover { top: 1px }", Code).Table;
        Assert.Equal(2, Assert.Single(table.Composed).Declarations.Count);
    }

    [Fact]
    public void A_member_shows_its_css_and_knows_its_lines()
    {
        var build = Sheet.Of(".b{top:0}\n@media print{\n.b>.a{\ncontent:'<\u2028&'}}");
        var documentation = build.Output.GetTypeByMetadataName("F").GetMembers("A")[0].GetDocumentationCommentXml();
        Assert.Matches(@"@media print \{\s+\.b&gt;\.a \{\s+content: '&lt; &amp;';", documentation);

        var source = build.Table.Member("F.B").Source;
        Assert.EndsWith("Css/F.css", source.File);
        Assert.Equal(1, source.Line);
        Assert.Equal(4, Assert.Single(build.Table.Member("F.A").Source.Lines).Value);
    }

    [Fact]
    public async Task A_file_that_no_attribute_names_is_never_opened()
    {
        var build = Sheet.Of(".a { top: 0 }");
        var driver = build.Driver.AddAdditionalTexts([new Unreadable()]).RunGenerators(build.Input);
        Assert.Empty(driver.GetRunResult().Diagnostics);
        Assert.Empty(await new Build("", ("/app/site.css", ".a { colr: red")).DiagnosticsAsync());
    }

    [Fact]
    public void An_edit_to_other_code_does_not_split_the_file_again()
    {
        var build = Sheet.Of(".a { top: 0 }");
        var edited = build.Input.AddSyntaxTrees(CSharpSyntaxTree.ParseText("class Other;"));
        var steps = build
            .Driver.RunGenerators(build.Input)
            .RunGenerators(edited)
            .GetRunResult()
            .Results[0]
            .TrackedSteps;
        Assert.Equal(IncrementalStepRunReason.Cached, steps[FileProvider.Step][0].Outputs[0].Reason);
    }

    [Theory]
    [InlineData("public class CssFile;", "class C { CssFile file = new(); public object File => file; }")]
    [InlineData(
        "public class CssFileAttribute(string p) : Attribute { public string P => p; }",
        "[CssFile(\"no.css\")] class C;"
    )]
    [InlineData(
        "public class CssFile(string p) : Attribute { public string P => p; }",
        "[CssFile(\"no.css\")] class C;"
    )]
    public async Task A_site_s_own_type_of_that_name_keeps_its_meaning(string own, string use) =>
        Assert.Empty(await new Build($"using Own; {use} namespace Own {{ {own} }}").DiagnosticsAsync());

    private sealed class Unreadable : AdditionalText
    {
        public override string Path => "/app/wwwroot/other.css";

        public override Microsoft.CodeAnalysis.Text.SourceText GetText(CancellationToken cancellationToken = default) =>
            throw new InvalidOperationException("It was opened.");
    }
}
