using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using StyleMiddleware.Compiler.Files;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Language.Syntax;

namespace StyleMiddleware.Compiler.Rules;

/// <summary>Some CSS, and what holds it.</summary>
/// <param name="Css">The CSS.</param>
/// <param name="File">The text of its file.</param>
/// <param name="IsStyle">Whether it is a style, rather than global CSS or a name.</param>
/// <param name="Method">The method that it is declared on.</param>
internal sealed record LintedCss(CssSource Css, SourceText File, bool IsStyle, MethodDeclarationSyntax? Method)
{
    private readonly Parsed parsed = Parsed.Of(Css);

    /// <summary>Whether the steps of a chain spell it, so that the file holds only some of its text.</summary>
    public bool IsChain { get; init; }

    /// <summary>The CSS file that it is all of.</summary>
    public CssFile? CssFile { get; init; }

    public bool Parses => parsed.Problem is null;

    public IReadOnlyList<Node> Nodes => parsed.Nodes;

    /// <summary>Every block whose declarations are properties.</summary>
    public IEnumerable<IReadOnlyList<Node>> Blocks => BlocksFrom(Nodes);

    public IEnumerable<ParameterSyntax> Parameters => Method is null ? [] : Method.ParameterList.Parameters;

    private static IEnumerable<IReadOnlyList<Node>> BlocksFrom(IReadOnlyList<Node> block) =>
        block.Where(HoldsProperties).SelectMany(node => BlocksFrom(node.Block ?? [])).Prepend(block);

    // Other at-rules, such as @font-face, hold descriptors.
    private static bool HoldsProperties(Node node) =>
        node is RuleNode or AtRuleNode { IsGroup: true } or AtRuleNode { Keyword.Name: "scope" or "keyframes" };
}
