using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using StyleMiddleware.Compiler.Lowering;

namespace StyleMiddleware.Compiler.Tests;

/// <summary>Changes what SDK 10.0.401 generated for Razor/Sample.cshtml.txt, as a later SDK might.</summary>
public class UnknownRazorTests
{
    private static readonly string Sample = File.ReadAllText(
        Repository.PathOf("tests/StyleMiddleware.Compiler.Tests/Razor/Sample.g.txt")
    );

    private static readonly SyntaxNode Root = CSharpSyntaxTree.ParseText(Sample).GetRoot();

    private static readonly MethodDeclarationSyntax Method = Root.DescendantNodes()
        .OfType<MethodDeclarationSyntax>()
        .Single();

    /// <summary>Razor's own statements for the two elements, and those inside them.</summary>
    private static List<StatementSyntax> Statements =>
        [.. Method.DescendantNodes().OfType<StatementSyntax>().Where(IsRazors).SkipLast(1)];

    [Fact]
    public void Known_code_is_lowered_without_a_warning()
    {
        var views = Lower(Sample);
        Assert.DoesNotContain("CreateTagHelper", views[0].Text.ToString());
        Assert.Null(ProjectLowerer.WarningFor(views));
    }

    [Fact]
    public void Markup_in_utf8_literals_is_lowered_as_any_other()
    {
        // Razor writes them between elements, and as parts of an attribute's value.
        const string Buffer = "BeginWriteTagHelperAttribute();";
        var plain = Sample.Replace(Buffer, Buffer + "WriteLiteral(\"é\");");
        var utf8 = Regex.Replace(plain, @"(?<=WriteLiteral\(""[^""]*"")", "u8");

        Assert.Contains("WriteLiteral(\"\\n\"u8);", utf8);
        Assert.Equal(Lower(plain)[0].Text.ToString(), Lower(utf8)[0].Text.ToString());
        Assert.Null(ProjectLowerer.WarningFor(Lower(utf8)));
    }

    [Fact]
    public void A_new_statement_anywhere_keeps_the_view_as_it_is()
    {
        const string Added = "if (Fast) { __tagHelperExecutionContext.Prepare(); }";
        Assert.InRange(Statements.Count, 30, 40);
        Assert.All(Statements, statement => AssertKept(Sample.Insert(statement.FullSpan.Start, Added)));
        Assert.All(Statements, statement => AssertKept(Sample.Insert(statement.Span.End, Added)));
    }

    [Fact]
    public void A_new_argument_anywhere_keeps_the_view_as_it_is()
    {
        var fields = Root.DescendantNodes()
            .OfType<VariableDeclaratorSyntax>()
            .Where(field => field.Identifier.Text.StartsWith("__tagHelperAttribute_", StringComparison.Ordinal));
        var lists = Statements
            .Concat<SyntaxNode>(fields)
            .SelectMany(code => code.DescendantNodes().OfType<ArgumentListSyntax>())
            .Distinct()
            .ToList();
        Assert.InRange(lists.Count, 30, 50);
        Assert.All(lists, list => AssertKept(Root.ReplaceNode(list, list.AddArguments(NewArgument)).ToFullString()));
    }

    [Theory]
    [InlineData("if (!__tagHelperExecutionContext", "if (__tagHelperExecutionContext")]
    [InlineData("SetOutputContentAsync();", "SetOutputContentAsync(); Flush();")]
    [InlineData("Write(__tagHelperExecutionContext.Output)", "Write(__tagHelperExecutionContext.Output.Content)")]
    [InlineData("await __tagHelperRunner", "Prepare(); await __tagHelperRunner")]
    [InlineData("TagMode.StartTagOnly", "TagMode.Void")]
    [InlineData("HtmlAttributeValueStyle.Minimized", "HtmlAttributeValueStyle.Bare")]
    [InlineData("new global::Microsoft.AspNetCore.Html.HtmlString(\"a\")", "\"a\"")]
    [InlineData("Html.HtmlString", "Html.EncodedString")]
    [InlineData("Html.Raw(", "Html.Encode(")]
    [InlineData("(string)__tagHelperAttribute_0.Value", "Translate(__tagHelperAttribute_0.Value)")]
    [InlineData("async() =>", "async(writer) =>")]
    [InlineData("__tagHelperScopeManager.Begin", "__tagHelperScopeManager.Open")]
    [InlineData("__tagHelperScopeManager.End", "__tagHelperScopeManager.Close")]
    [InlineData("__tagHelperExecutionContext", "__context")]
    [InlineData("__StyleMiddleware_TagHelpers_StyleTagHelper", "__helper0")]
    [InlineData("\"Identifier\"", "\"Path\"")]
    public void Other_code_for_the_same_element_keeps_the_view_as_it_is(string known, string unknown)
    {
        Assert.Contains(known, Sample);
        AssertKept(Sample.Replace(known, unknown));
    }

    [Fact]
    public void Many_unknown_views_give_one_warning_and_the_rest_are_lowered()
    {
        var unknown = Sample.Replace("RunAsync", "Run");
        var views = Lower(Sample, unknown, unknown);
        var warning = ProjectLowerer.WarningFor(views).ToDiagnostic(null);

        Assert.Contains("MarkupRun", views[0].Text.ToString());
        Assert.Equal(("ATOM030", DiagnosticSeverity.Warning), (warning.Id, warning.Severity));
        Assert.Matches("^2 of .* In View1: .*__tagHelperRunner.Run\\(", warning.GetMessage(null));
    }

    private static ArgumentSyntax NewArgument => SyntaxFactory.Argument(SyntaxFactory.ParseExpression("true"));

    private static bool IsRazors(StatementSyntax code) => code is not BlockSyntax && !RazorCode.IsUsers(code);

    private static void AssertKept(string generated)
    {
        var views = Lower(generated);
        Assert.Equal(generated, views[0].Text.ToString());
        Assert.NotNull(ProjectLowerer.WarningFor(views));
    }

    private static List<GeneratedView> Lower(params string[] generated) =>
        ProjectLowerer.Lower(
            [.. generated.Select((code, index) => new GeneratedView($"View{index}", SourceText.From(code)))],
            new RazorInputs(
                new Build("").Input,
                new Microsoft.CodeAnalysis.Diagnostics.AnalyzerOptions([]).AnalyzerConfigOptionsProvider
            ),
            default
        );
}
