using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Compiler.Rules;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Compiler.Analyzers;

/// <summary>
/// The rules that are matters of taste, and off by default. The compiler does not run an analyzer whose rules are all
/// off.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class ConventionAnalyzer() : CssAnalyzer(Diagnostics.Order, Diagnostics.Physical)
{
    protected override CssCheck CheckFor(Compilation compilation, AnalyzerOptions options) =>
        linted => linted.Blocks.SelectMany(block => Check(linted, block));

    private static IEnumerable<Finding> Check(LintedCss linted, IReadOnlyList<Node> block) =>
        [
            .. linted.IsChain ? [] : OrderRule.Check(linted, block),
            .. block.OfType<DeclarationNode>().SelectMany(node => PhysicalRule.Check(linted.Css, node)),
        ];
}
