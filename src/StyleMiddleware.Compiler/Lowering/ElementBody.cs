using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace StyleMiddleware.Compiler.Lowering;

/// <summary>
/// A tag helper's content is a lambda, and is written only if all of it runs. Putting its statements in the place of
/// the element must not show the difference.
/// </summary>
internal static class ElementBody
{
    public static bool CanInline(BlockSyntax body)
    {
        var mayBeCaught = body.Ancestors().OfType<TryStatementSyntax>().Any();
        return !mayBeCaught && !body.DescendantNodes(IsNotFunction).Any(node => DependsOnLambda(node, body));
    }

    /// <summary>Whether it declares a name, and so needs braces of its own.</summary>
    public static bool DeclaresNames(BlockSyntax body) => body.Statements.Any(DeclaresName);

    private static bool IsNotFunction(SyntaxNode node) =>
        node is not (AnonymousFunctionExpressionSyntax or LocalFunctionStatementSyntax);

    private static bool DependsOnLambda(SyntaxNode node, BlockSyntax body) =>
        node switch
        {
            ReturnStatementSyntax or LabeledStatementSyntax or YieldStatementSyntax => true,
            BreakStatementSyntax => !Enclosing(node, body)
                .Any(outer => IsLoop(outer) || outer is SwitchStatementSyntax),
            ContinueStatementSyntax => !Enclosing(node, body).Any(IsLoop),
            _ => false,
        };

    private static IEnumerable<SyntaxNode> Enclosing(SyntaxNode node, BlockSyntax body) =>
        node.Ancestors().TakeWhile(outer => outer != body);

    private static bool IsLoop(SyntaxNode node) =>
        node is CommonForEachStatementSyntax or ForStatementSyntax or WhileStatementSyntax or DoStatementSyntax;

    private static bool DeclaresName(StatementSyntax statement) =>
        statement is LocalDeclarationStatementSyntax or LocalFunctionStatementSyntax
        || statement.DescendantNodes(node => node is not BlockSyntax).OfType<SingleVariableDesignationSyntax>().Any();
}
