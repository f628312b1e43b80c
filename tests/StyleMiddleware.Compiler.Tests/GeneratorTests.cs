using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using StyleMiddleware.Language.Tables;

namespace StyleMiddleware.Compiler.Tests;

public class GeneratorTests
{
    private const string Library = """
        [assembly: GlobalCss("@custom-media --wide (width > 70em); body { margin: 0 }")]
        namespace Kit;
        public static partial class Parts
        {
            [Css("@include $Secret; animation: $Spin 1s")] public static partial StyleSet Box { get; }
            [Css("top: 1px")] private static partial StyleSet Secret { get; }
            [Keyframes("to { rotate: 1turn }")] private static partial CssName Spin { get; }
        }
        """;

    [Fact]
    public void Editing_an_unrelated_file_reuses_the_cached_steps()
    {
        var build = new Build(
            Build.Member("\"top: 0\""),
            ("/app/Index.cshtml", Build.Imports + "\n<p css='left: 0'></p>"),
            ("/app/Plain.cshtml", "<p>")
        );
        var driver = build.Driver.RunGenerators(build.Input);

        var edited = build.Input.AddSyntaxTrees(
            CSharpSyntaxTree.ParseText("class Unrelated { int[] M(int a, int b) => [a, b]; }")
        );
        driver = driver.RunGenerators(edited);
        Assert.Equal(
            [IncrementalStepRunReason.Cached, IncrementalStepRunReason.Cached],
            Reasons(driver, StyleGenerator.ViewStep)
        );

        static object FirstView(GeneratorDriver driver) =>
            driver.GetRunResult().Results[0].TrackedSteps[StyleGenerator.ViewStep][0].Outputs[0].Value;
        var parsed = FirstView(driver);
        driver = driver
            .ReplaceAdditionalText(build.Files[1], new Build.File("/app/Plain.cshtml", "<p>changed"))
            .RunGenerators(edited);
        Assert.Same(parsed, Views.ViewReader.Read(build.Files[0], default));
        Assert.Equal([IncrementalStepRunReason.Cached], Reasons(driver, StyleGenerator.LinkStep));
        Assert.All(
            driver
                .GetRunResult()
                .Results[0]
                .TrackedOutputSteps.SelectMany(steps => steps.Value)
                .SelectMany(step => step.Outputs),
            output => Assert.Equal(IncrementalStepRunReason.Cached, output.Reason)
        );

        driver = driver.RunGenerators(
            edited.AddSyntaxTrees(CSharpSyntaxTree.ParseText(Build.Member("\"top: 1px\"", "StyleSet B { get; }")))
        );
        Assert.Equal([IncrementalStepRunReason.Modified], Reasons(driver, StyleGenerator.LinkStep));
    }

    [Fact]
    public void The_order_of_files_does_not_reach_the_table()
    {
        (string, string)[] files =
        [
            ("/app/A.cs", Build.Member("\"@layer a { top: 0 }\"")),
            ("/app/B.cs", Build.Member("\"@layer b { top: 0 }\"", "StyleSet B { get; }")),
        ];
        Assert.Equal(
            TableWriter.Encode(new Build("", files).Table),
            TableWriter.Encode(new Build("", files[1], files[0]).Table)
        );
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_library_s_public_styles_and_media_can_be_used(bool asFile)
    {
        var library = new Build(Library) { Name = "Kit" };
        MetadataReference reference = asFile
            ? MetadataReference.CreateFromImage(library.Emit())
            : library.Output.ToMetadataReference();

        var app = new Build(Build.Member("\"@media (--wide) { &:hover { @include $Parts.Box; } }\""))
        {
            References = [reference],
        };
        var style = Assert.Single(app.Table.Members).Parts[0];
        Assert.Equal("@media (width > 70em){\0&:hover{top:1px}", style.Declarations[0].Content);
        Assert.Contains("rotate:1turn", Assert.Single(style.Declarations[1].Needs).Css);
        Assert.Equal(["Kit"], app.Table.Libraries);

        await new Build(Build.Member("\"@include «$Parts.Secret»;\"")) { References = [reference] }.AssertOnlyAsync(
            "ATOM002",
            "public member"
        );
    }

    [Fact]
    public async Task A_library_from_a_later_version_names_the_fix()
    {
        var library = CSharpCompilation.Create(
            "Future",
            [
                CSharpSyntaxTree.ParseText(
                    "namespace StyleMiddleware.Generated; [CompilerServices.StyleTable(\"Yw==\")] class Styles_Future;"
                ),
            ],
            Build.Framework,
            new(OutputKind.DynamicallyLinkedLibrary)
        );
        var error = Assert.Single(
            await new Build("") { References = [library.ToMetadataReference()] }.DiagnosticsAsync()
        );
        Assert.Equal("ATOM009", error.Id);
        Assert.Contains("Update the StyleMiddleware package", error.GetMessage(null));
    }

    // Format1 holds a source file and what the first release generated for it. Never regenerate it: it stands
    // for compiled libraries.
    [Fact]
    public void A_library_compiled_in_format_1_keeps_working()
    {
        var frozen = CSharpCompilation.Create(
            "Frozen",
            Directory
                .GetFiles(Repository.PathOf("tests/StyleMiddleware.Compiler.Tests/Format1"))
                .Select(path => CSharpSyntaxTree.ParseText(File.ReadAllText(path))),
            Build.Framework,
            new(OutputKind.DynamicallyLinkedLibrary)
        );
        var image = new MemoryStream();
        Assert.Empty(
            frozen.Emit(image).Diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error)
        );

        var parts = System.Reflection.Assembly.Load(image.ToArray()).GetType("Kit.Parts");
        var box = (StyleSet)parts.GetProperty("Box").GetValue(null);
        var bar = (StyleSet)parts.GetMethod("Bar").Invoke(null, [12.5]);
        Assert.Equal("zdb0mbre n9cs1b8u ujemlif1", box.ToString());
        Assert.Equal(
            "height: 1vh;\nheight: 1dvh;\nheight: 12.5%;\n"
                + ".i0c9351e:hover &::before { animation: n1b625md 1s !important; }\n"
                + "@media (width > 70em) { background: url(\"~/a.png\"); }",
            StyleText.Of([box, bar])
        );

        var app = new Build(Build.Member("\"@include $Parts.Box; @media (--wide) { left: 0 }\""))
        {
            References = [MetadataReference.CreateFromImage(image.ToArray())],
        };
        Assert.Equal(
            box.ToString(),
            string.Join(' ', app.Table.Members[0].StaticRules.Take(3).Select(rule => rule.Name))
        );
    }

    private static IEnumerable<IncrementalStepRunReason> Reasons(GeneratorDriver driver, string step) =>
        driver
            .GetRunResult()
            .Results[0]
            .TrackedSteps[step]
            .SelectMany(run => run.Outputs)
            .Select(output => output.Reason);
}
