using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Compiler.Reading;
using StyleMiddleware.Compiler.Views;

namespace StyleMiddleware.Compiler.Joins;

/// <summary>The styles whose classes an expression writes.</summary>
/// <param name="Items">Each as it would stand in a list.</param>
/// <param name="AreAll">Whether the expression writes nothing else, so that the list can take its place.</param>
internal sealed record WrittenStyles(IReadOnlyList<string> Items, bool AreAll)
{
    public static WrittenStyles None { get; } = new([], AreAll: false);
}

/// <summary>Tells styles from other text in the expressions of a <c>class</c> attribute.</summary>
internal sealed class StylesInClass(SemanticModel model, ITypeSymbol styleSet, CancellationToken cancellation)
{
    private bool SeesCallers { get; init; }

    /// <summary>Whether an expression joins pieces of text.</summary>
    public static bool JoinsText(ExpressionSyntax code) => PiecesOf(code) is not null;

    /// <summary>The items with the callers' classes at the end, where they win.</summary>
    public static IEnumerable<string> CallersLast(IEnumerable<string> all, IReadOnlyList<string> own) =>
        all.OrderBy(item => !own.Contains(item));

    /// <summary>The same, for which the class that a component was given is a style too.</summary>
    public StylesInClass WithCallers() => new(model, styleSet, cancellation) { SeesCallers = true };

    public WrittenStyles Of(ExpressionSyntax expression)
    {
        var code = expression.WithoutParentheses();
        if (IsStyle(code))
        {
            // A marker has no declarations, so nothing competes with it.
            return IsMarker(code) ? WrittenStyles.None : new([code.ToString()], AreAll: true);
        }

        if (SeesCallers && CallersClass.Is(code, model))
        {
            return new([$"{styleSet.ToMinimalDisplayString(model, code.SpanStart)}.From({code})"], AreAll: true);
        }

        return code switch
        {
            ConditionalExpressionSyntax choice => OfChoice(choice),
            InvocationExpressionSyntax call when ReceiverOfToString(call) is { } receiver => Of(receiver),
            _ => PiecesOf(code) is { } pieces ? OfText(pieces) : WrittenStyles.None,
        };
    }

    private static IEnumerable<CSharpSyntaxNode>? PiecesOf(ExpressionSyntax code) =>
        code switch
        {
            BinaryExpressionSyntax sum when sum.IsKind(SyntaxKind.AddExpression) => TermsOf(sum),
            InterpolatedStringExpressionSyntax text => text.Contents.Select(piece =>
                piece is InterpolationSyntax hole ? hole.Expression : (CSharpSyntaxNode)piece
            ),
            InvocationExpressionSyntax call when JoinsStrings(call) => call.ArgumentList.Arguments.Select(argument =>
                argument.Expression
            ),
            _ => null,
        };

    // Without recursion, since generated code can add up thousands of terms.
    private static IEnumerable<CSharpSyntaxNode> TermsOf(BinaryExpressionSyntax sum) =>
        sum.DescendantNodes(node => node.IsKind(SyntaxKind.AddExpression))
            .Where(node => !node.IsKind(SyntaxKind.AddExpression))
            .Cast<CSharpSyntaxNode>();

    private static bool JoinsStrings(InvocationExpressionSyntax call) =>
        call.Expression is MemberAccessExpressionSyntax { Name.Identifier.Text: "Join" or "Concat" } method
        && method.Expression.ToString() is "string" or "String";

    private static bool IsBlank(CSharpSyntaxNode piece) =>
        piece is LiteralExpressionSyntax or InterpolatedStringTextSyntax
        && string.IsNullOrWhiteSpace(piece.GetFirstToken().ValueText);

    private static ExpressionSyntax? ReceiverOfToString(InvocationExpressionSyntax call) =>
        call.Expression is MemberAccessExpressionSyntax { Name.Identifier.Text: "ToString" } method
            ? method.Expression
            : null;

    private static string AsOneItem(WrittenStyles styles) =>
        styles.Items switch
        {
            [] => "null",
            [var only] => only,
            _ => $"[{string.Join(", ", styles.Items)}]",
        };

    public bool IsStyle(ExpressionSyntax code)
    {
        var type = model.GetTypeInfo(code, cancellation).Type;
        if (type is null or { TypeKind: TypeKind.Dynamic or TypeKind.Error })
        {
            return false;
        }

        return model.Compilation.ClassifyCommonConversion(type, styleSet).IsImplicit;
    }

    private bool IsMarker(ExpressionSyntax code) =>
        model.GetSymbolInfo(code, cancellation).Symbol is { } member
        && member.GetAttributes().Any(attribute => KnownSymbols.KindOf(attribute) == DeclaredAs.Marker);

    private WrittenStyles OfText(IEnumerable<CSharpSyntaxNode> pieces)
    {
        var styles = pieces
            .Where(piece => !IsBlank(piece))
            .Select(piece => piece is ExpressionSyntax code ? Of(code) : WrittenStyles.None)
            .ToList();
        return new([.. styles.SelectMany(each => each.Items)], AreAll: styles.TrueForAll(each => each.AreAll));
    }

    private WrittenStyles OfChoice(ConditionalExpressionSyntax choice)
    {
        WrittenStyles OfBranch(ExpressionSyntax branch) => branch.IsNothing() ? new([], AreAll: true) : Of(branch);

        var whenTrue = OfBranch(choice.WhenTrue);
        var whenFalse = OfBranch(choice.WhenFalse);
        if (whenTrue.Items.Count + whenFalse.Items.Count == 0)
        {
            return WrittenStyles.None;
        }

        var item = $"{choice.Condition} ? {AsOneItem(whenTrue)} : {AsOneItem(whenFalse)}";
        return new([item], whenTrue.AreAll && whenFalse.AreAll);
    }
}
