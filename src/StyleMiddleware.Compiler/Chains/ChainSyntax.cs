using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace StyleMiddleware.Compiler.Chains;

/// <summary>An expression taken apart at its dots: what it starts with, and each name or call after that.</summary>
internal sealed record ChainSyntax(ExpressionSyntax First, IReadOnlyList<ChainSyntax.Part> Parts)
{
    // Each step that has several parameters has some of these, in this order.
    private static readonly string[] ParameterOrder =
    [
        "name",
        "value",
        "condition",
        "theme",
        "marker",
        "state",
        "style",
    ];

    public bool StartsWithSx => First is IdentifierNameSyntax { Identifier.Text: StepTable.Start };

    public static ChainSyntax Of(ExpressionSyntax expression)
    {
        var parts = new Stack<Part>();
        while (true)
        {
            var call = expression as InvocationExpressionSyntax;
            if ((call?.Expression ?? expression) is not MemberAccessExpressionSyntax access)
            {
                return new ChainSyntax(expression, [.. parts]);
            }

            parts.Push(new Part(access, call?.ArgumentList));
            expression = access.Expression;
        }
    }

    /// <summary>Whether the node is a name after a dot, or the call of one.</summary>
    public static bool IsStep(SyntaxNode node) =>
        (node is InvocationExpressionSyntax call ? call.Expression : node).IsKind(
            SyntaxKind.SimpleMemberAccessExpression
        );

    /// <summary>Whether the node is the last step of what may be a chain.</summary>
    public static bool IsEnd(SyntaxNode node) =>
        IsStep(node) && node.Parent is not (MemberAccessExpressionSyntax or InvocationExpressionSyntax);

    internal sealed record Part(MemberAccessExpressionSyntax Access, ArgumentListSyntax? ArgumentList)
    {
        public string Name => Access.Name.Identifier.ValueText;

        /// <summary>All that stands before its dot.</summary>
        public ExpressionSyntax Receiver => Access.Expression;

        /// <summary>In the order of a step's parameters, however they are named.</summary>
        public IEnumerable<ExpressionSyntax> Arguments =>
            (ArgumentList?.Arguments ?? [])
                .OrderBy(argument => Array.IndexOf(ParameterOrder, argument.NameColon?.Name.Identifier.Text))
                .Select(argument => argument.Expression);
    }
}
