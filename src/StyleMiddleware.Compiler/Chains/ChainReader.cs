using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Language;

namespace StyleMiddleware.Compiler.Chains;

/// <summary>
/// Finds the chains in some C#. It goes mostly by syntax, because <c>Sx</c> and the tokens are generated and so unknown
/// to a generator. A wrong guess costs only bytes: what a chain means is decided when it runs.
/// </summary>
internal sealed class ChainReader(CodeFile file)
{
    private readonly List<FoundChain> found = [];
    private readonly Queue<SyntaxNode> unread = new();

    /// <summary>A quick test that spares most files the rest.</summary>
    public static bool MayHaveChains(string source) =>
        source.Contains(StepTable.Start) || source.Contains(ChainRoots.ChainType);

    public static List<FoundChain> Read(SemanticModel model, CancellationToken cancellation)
    {
        var tree = model.SyntaxTree;
        return Read(tree.GetRoot(cancellation), new CodeFile(tree.FilePath, tree.GetText(cancellation), model));
    }

    public static List<FoundChain> Read(SyntaxNode code, CodeFile file) => new ChainReader(file).ReadAll(code);

    private List<FoundChain> ReadAll(SyntaxNode code)
    {
        unread.Enqueue(code);
        while (unread.Count > 0)
        {
            var node = unread.Dequeue();
            if (!ChainSyntax.IsEnd(node) || !TryAdd((ExpressionSyntax)node))
            {
                Enqueue(node.ChildNodes());
            }
        }

        return [.. found.OrderBy(chain => chain.Chain.Place.Span.Start)];
    }

    private void Enqueue(IEnumerable<SyntaxNode> nodes)
    {
        foreach (var node in nodes)
        {
            unread.Enqueue(node);
        }
    }

    private bool TryAdd(ExpressionSyntax expression)
    {
        var syntax = ChainSyntax.Of(expression);
        if (ChainRoots.Find(syntax, file.Model) is not { } root)
        {
            return false;
        }

        var chain = ReadChain(expression, syntax, root, depth: 0);
        var owner = file.Model is null ? null : ChainOwners.Of(expression, syntax, file.Model);
        found.Add(new FoundChain(chain, expression.ToString(), root.IsSure, owner));
        return true;
    }

    private Term.Chain ReadChain(ExpressionSyntax expression, ChainSyntax syntax, ChainRoot root, int depth)
    {
        unread.Enqueue(syntax.First);
        Enqueue(syntax.Parts.Take(root.Parts).SelectMany(part => part.Arguments));
        var steps = syntax.Parts.Skip(root.Parts).Select(part => ReadCall(part, depth + 1));
        return new Term.Chain(file.Place(expression), root.Name, [.. steps]);
    }

    private Call ReadCall(ChainSyntax.Part part, int depth)
    {
        var arguments = part.ArgumentList is null ? null : ReadTerms(part.Arguments, depth);
        return new Call(part.Name, file.Place(part.Access.Name), arguments);
    }

    private EquatableArray<Term> ReadTerms(IEnumerable<ExpressionSyntax> expressions, int depth) =>
        [.. expressions.Select(expression => ReadTerm(expression, depth + 1))];

    private Term ReadTerm(ExpressionSyntax expression, int depth)
    {
        var term = depth > 3 * Limits.Depth ? null : Values.Read(expression, file) ?? ReadCompound(expression, depth);
        if (term is null)
        {
            unread.Enqueue(expression);
        }

        return term ?? new Term.Unread(file.Place(expression));
    }

    private Term? ReadCompound(ExpressionSyntax expression, int depth)
    {
        var place = file.Place(expression);
        Term Either(params IEnumerable<ExpressionSyntax> options) => new Term.Choice(place, ReadTerms(options, depth));

        switch (expression)
        {
            case ParenthesizedExpressionSyntax inner:
                return ReadTerm(inner.Expression, depth + 1);
            case ConditionalExpressionSyntax choice:
                return Either(choice.WhenTrue, choice.WhenFalse);
            case SwitchExpressionSyntax { Arms.Count: > 0 } choice:
                return Either(choice.Arms.Select(arm => arm.Expression));
            case BinaryExpressionSyntax fallback when fallback.IsKind(SyntaxKind.CoalesceExpression):
                return Either(fallback.Left, fallback.Right);
            case CollectionExpressionSyntax list when list.Elements.All(item => item is ExpressionElementSyntax):
                var items = list.Elements.Cast<ExpressionElementSyntax>().Select(item => item.Expression);
                return new Term.List(place, ReadTerms(items, depth));
            default:
                var syntax = ChainSyntax.Of(expression);
                var root = ChainRoots.Find(syntax, file.Model);
                return root is null ? Values.ReadName(expression, file) : ReadChain(expression, syntax, root, depth);
        }
    }
}
