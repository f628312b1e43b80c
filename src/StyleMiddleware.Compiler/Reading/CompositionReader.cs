using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Language;

namespace StyleMiddleware.Compiler.Reading;

/// <summary>
/// Lists what a C# expression may compose, by its syntax alone. A wrong guess costs only bytes: a class that the
/// sheet lacks travels with the page.
/// </summary>
internal static class CompositionReader
{
    /// <summary>How many ways through one expression's conditionals are resolved at build time.</summary>
    public const int MostBranches = 256;

    public static bool MayCompose(SyntaxNode node) =>
        node is CollectionExpressionSyntax { Elements.Count: > 1 } list && list.Elements.Count(MayBeStyle) > 1;

    public static Composition? Read(SyntaxNode node, SemanticModel model, CancellationToken cancellation)
    {
        // A list with a chain in it has no type yet, because Sx is generated.
        var hasChain = node.DescendantNodes().Any(IsChain);
        if (!hasChain && !KnownSymbols.IsStyleSet(model.GetTypeInfo(node, cancellation).ConvertedType))
        {
            return null;
        }

        var container = model.GetEnclosingSymbol(node.SpanStart, cancellation)?.ContainingType;
        return new Composition(KnownSymbols.FullName(container), Branches(node));
    }

    /// <summary>The names and chains that the expression lists, once for each way through its conditionals.</summary>
    public static EquatableArray<EquatableArray<string>> Branches(SyntaxNode expression) =>
        [.. Branches(expression, depth: 0).Select(branch => new EquatableArray<string>(branch)).Distinct()];

    private static bool MayBeStyle(CollectionElementSyntax element) =>
        element is ExpressionElementSyntax item
        && item.Expression is not (LiteralExpressionSyntax or BaseObjectCreationExpressionSyntax);

    private static List<string[]> Branches(SyntaxNode node, int depth)
    {
        if (depth > Limits.Depth)
        {
            return OneBranch();
        }

        List<string[]> Either(params IEnumerable<SyntaxNode> options) =>
            [.. options.SelectMany(option => Branches(option, depth + 1)).Take(MostBranches)];

        return node switch
        {
            _ when IsChain(node) => OneBranch(node.ToString()),
            IdentifierNameSyntax or MemberAccessExpressionSyntax => OneBranch(NameOf(node)),
            ConditionalExpressionSyntax choice => Either(choice.WhenTrue, choice.WhenFalse),
            SwitchExpressionSyntax { Arms.Count: > 0 } choice => Either(choice.Arms.Select(arm => arm.Expression)),
            BinaryExpressionSyntax { OperatorToken.Text: "??" } fallback => Either(fallback.Left, fallback.Right),
            ParenthesizedExpressionSyntax inner => Either(inner.Expression),
            CastExpressionSyntax cast => Either(cast.Expression),
            ExpressionElementSyntax element => Either(element.Expression),
            CollectionExpressionSyntax list => InSequence(list.Elements.Select(element => Either(element))),
            _ => OneBranch(),
        };
    }

    private static bool IsChain(SyntaxNode node) =>
        node is InvocationExpressionSyntax or MemberAccessExpressionSyntax && node.GetFirstToken().Text == "Sx";

    private static List<string[]> OneBranch(params string[] names) => [names];

    /// <summary>Every way to take one branch of each element.</summary>
    private static List<string[]> InSequence(IEnumerable<List<string[]>> elements)
    {
        var branches = OneBranch();
        foreach (var endings in elements)
        {
            var longer = branches.SelectMany(start => endings.Select(ending => start.Concat(ending).ToArray()));
            branches = [.. longer.Take(MostBranches)];
        }

        return branches;
    }

    private static string NameOf(SyntaxNode node)
    {
        var parts = node.DescendantTokens()
            .Where(token => token.Parent is IdentifierNameSyntax && token.Text != "global");
        return string.Join(".", parts.Select(token => token.ValueText));
    }
}
