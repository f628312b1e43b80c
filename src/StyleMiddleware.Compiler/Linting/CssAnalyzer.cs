using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;
using StyleMiddleware.Compiler.Linking;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Compiler.Reading;
using StyleMiddleware.Compiler.Views;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Compiler.Linting;

/// <summary>Some CSS that parses, and what holds it.</summary>
/// <param name="Css">The CSS.</param>
/// <param name="Nodes">Its syntax.</param>
/// <param name="File">The text of its file.</param>
/// <param name="IsStyle">Whether it is a style, rather than global CSS or a name.</param>
/// <param name="Method">The method that it is declared on.</param>
internal sealed record LintedCss(
    CssSource Css,
    IReadOnlyList<Node> Nodes,
    SourceText File,
    bool IsStyle,
    MethodDeclarationSyntax? Method
)
{
    // At-rules whose blocks hold properties. The rest, such as @font-face, hold descriptors.
    private static readonly string[] HoldProperties =
    [
        "media",
        "container",
        "supports",
        "layer",
        "starting-style",
        "scope",
        "keyframes",
    ];

    /// <summary>Every block whose declarations are properties.</summary>
    public IEnumerable<IReadOnlyList<Node>> Blocks => BlocksIn(Nodes);

    private static IEnumerable<IReadOnlyList<Node>> BlocksIn(IReadOnlyList<Node> block) =>
        block
            .SelectMany(node =>
                node switch
                {
                    RuleNode rule => BlocksIn(rule.Children),
                    AtRuleNode { Children: { } children } rule when HoldProperties.Contains(rule.Keyword.Name) =>
                        BlocksIn(children),
                    _ => [],
                }
            )
            .Prepend(block);
}

/// <summary>Runs a check over the CSS in every attribute and view.</summary>
internal abstract class CssAnalyzer : DiagnosticAnalyzer
{
    public sealed override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterCompilationStartAction(start =>
        {
            var check = CheckFor(start.Compilation, start.Options);
            void Run(
                CssSource css,
                SourceText file,
                bool isStyle,
                AttributeSyntax? attribute,
                Action<Diagnostic> report
            )
            {
                foreach (
                    var finding in Parsed.Of(css) is { Problem: null } parsed
                        ? check(
                            new LintedCss(
                                css,
                                parsed.Nodes,
                                file,
                                isStyle,
                                attribute?.Parent?.Parent as MethodDeclarationSyntax
                            )
                        )
                        : []
                )
                {
                    report(finding.ToDiagnostic(attribute?.SyntaxTree));
                }
            }

            start.RegisterSyntaxNodeAction(
                found =>
                {
                    var (attribute, model) = ((AttributeSyntax)found.Node, found.SemanticModel);
                    if (
                        attribute.ArgumentList is { Arguments.Count: 1 } list
                        && model.GetTypeInfo(attribute, found.CancellationToken).Type
                            is { ContainingNamespace.Name: "StyleMiddleware" } type
                    )
                    {
                        var css = StringLiterals.Read(
                            attribute,
                            model.GetConstantValue(list.Arguments[0].Expression, found.CancellationToken).Value
                                as string,
                            model
                        );
                        Run(
                            css,
                            model.SyntaxTree.GetText(found.CancellationToken),
                            type.Name == "CssAttribute",
                            attribute,
                            found.ReportDiagnostic
                        );
                    }
                },
                SyntaxKind.Attribute
            );
            start.RegisterAdditionalFileAction(found =>
            {
                foreach (
                    var style in ViewReader.IsView(found.AdditionalFile)
                        ? ViewReader.Read(found.AdditionalFile, found.CancellationToken).Inline
                        : []
                )
                {
                    Run(
                        style.Css,
                        found.AdditionalFile.GetText(found.CancellationToken) ?? SourceText.From(""),
                        isStyle: true,
                        null,
                        found.ReportDiagnostic
                    );
                }
            });
        });
    }

    protected abstract Func<LintedCss, IEnumerable<Finding>> CheckFor(Compilation compilation, AnalyzerOptions options);
}
