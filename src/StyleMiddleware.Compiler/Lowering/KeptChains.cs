using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using StyleMiddleware.Compiler.Chains;

namespace StyleMiddleware.Compiler.Lowering;

/// <summary>
/// Makes the constant chains inside a varying expression run once, as in <c>[Sx.P(2), on ? Sx.M(1) : null]</c> and at
/// the start of <c>Sx.P(2).W(pixels)</c>. Each stays where it is written, with its own type.
/// </summary>
internal sealed class KeptChains(ConstantStyles constants)
{
    private int count;

    public string Fields =>
        count == 0
            ? ""
            : $"private static readonly object[] __atomicChains = new object[{count}];\n"
                + "private static T __atomicKeep<T>(int index, T chain) => (T)(__atomicChains[index] ??= chain);\n";

    /// <summary>The expression's C#, with the directives around it.</summary>
    public string Print(ExpressionSyntax expression)
    {
        var source = expression.SyntaxTree.GetText();
        var code = new StringBuilder();
        var copied = expression.FullSpan.Start;
        foreach (var chain in ChainsIn(expression))
        {
            var index = count++;
            code.Append(source.ToString(TextSpan.FromBounds(copied, chain.SpanStart)));
            code.Append($"__atomicKeep({index}, __atomicChains[{index}] is null ?");
            code.Append(Resume(expression, chain.SpanStart)).Append(chain);
            code.Append(" : default)").Append(Resume(expression, chain.Span.End));
            copied = chain.Span.End;
        }

        return code.Append(source.ToString(TextSpan.FromBounds(copied, expression.FullSpan.End))).ToString();
    }

    // A directive that gives the code after it the line and column that it has in the view.
    private static string Resume(ExpressionSyntax expression, int position)
    {
        var place = expression.SyntaxTree.GetMappedLineSpan(TextSpan.FromBounds(position, expression.Span.End));
        var start = place.StartLinePosition;
        var end = place.EndLinePosition;
        return $"\n#line ({start.Line + 1},{start.Character + 1})-({end.Line + 1},{end.Character + 1}) \"{place.Path}\"\n";
    }

    // In these, a directive cannot stand, or the code may be looked at instead of run.
    private static bool MustStayAsWritten(SyntaxNode node) =>
        node
            is InterpolatedStringExpressionSyntax
                or AnonymousFunctionExpressionSyntax
                or QueryExpressionSyntax
                or InvocationExpressionSyntax { Expression: IdentifierNameSyntax { Identifier.Text: "nameof" } };

    private IEnumerable<ExpressionSyntax> ChainsIn(SyntaxNode node)
    {
        if (node is ExpressionSyntax expression && IsConstantChain(expression))
        {
            return [expression];
        }

        return MustStayAsWritten(node) ? [] : node.ChildNodes().SelectMany(ChainsIn);
    }

    private bool IsConstantChain(ExpressionSyntax expression)
    {
        var isMethod = expression.Parent is InvocationExpressionSyntax;
        var isChain = !isMethod && ChainSyntax.IsStep(expression) && ChainSyntax.Of(expression).StartsWithSx;
        return isChain && constants.IsConstant(expression);
    }
}
