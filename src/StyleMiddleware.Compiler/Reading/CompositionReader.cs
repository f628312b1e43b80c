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
        node is CollectionExpressionSyntax { Elements.Count: > 1 } list
        && list.Elements.Count(element =>
            element
                is ExpressionElementSyntax
                {
                    Expression: not (LiteralExpressionSyntax or BaseObjectCreationExpressionSyntax)
                }
        ) > 1;

    public static Composition? Read(SyntaxNode node, SemanticModel model, CancellationToken cancellation) =>
        MemberReader.NameOf(model.GetTypeInfo(node, cancellation).ConvertedType) == "StyleMiddleware.StyleSet"
            ? new Composition(
                MemberReader.NameOf(model.GetEnclosingSymbol(node.SpanStart, cancellation)?.ContainingType),
                Branches(node)
            )
            : null;

    public static EquatableArray<EquatableArray<string>> Branches(SyntaxNode expression) =>
        [.. Branches(expression, 0).Select(branch => new EquatableArray<string>(branch)).Distinct()];

    private static List<string[]> Branches(SyntaxNode node, int depth)
    {
        List<string[]> Either(params IEnumerable<SyntaxNode> options) =>
            [.. options.SelectMany(option => Branches(option, depth + 1)).Take(MostBranches)];
        return node switch
        {
            _ when depth > Limits.Depth =>
            [
                [],
            ],
            IdentifierNameSyntax or MemberAccessExpressionSyntax =>
            [
                [
                    string.Join(
                        ".",
                        node.DescendantTokens()
                            .Where(token => token.Parent is IdentifierNameSyntax && token.Text != "global")
                            .Select(token => token.ValueText)
                    ),
                ],
            ],
            ConditionalExpressionSyntax choice => Either(choice.WhenTrue, choice.WhenFalse),
            SwitchExpressionSyntax { Arms.Count: > 0 } choice => Either(choice.Arms.Select(arm => arm.Expression)),
            BinaryExpressionSyntax { OperatorToken.Text: "??" } fallback => Either(fallback.Left, fallback.Right),
            ParenthesizedExpressionSyntax inner => Either(inner.Expression),
            CastExpressionSyntax cast => Either(cast.Expression),
            ExpressionElementSyntax element => Either(element.Expression),
            CollectionExpressionSyntax list => list
                .Elements.Select(element => Either(element))
                .Aggregate(
                    (List<string[]>)
                        [
                            [],
                        ],
                    (starts, ends) =>
                        [
                            .. starts
                                .SelectMany(start => ends, (start, end) => (string[])[.. start, .. end])
                                .Take(MostBranches),
                        ]
                ),
            _ =>
            [
                [],
            ],
        };
    }
}
