using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Compiler.Reading;
using StyleMiddleware.Compiler.Views;

namespace StyleMiddleware.Compiler.Linting;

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
    public WrittenStyles Of(ExpressionSyntax expression)
    {
        var code = expression.WithoutParentheses();
        if (IsStyle(code))
        {
            // A marker has no declarations, so nothing competes with it.
            return IsMarker(code) ? WrittenStyles.None : new([code.ToString()], AreAll: true);
        }

        return code switch
        {
            ConditionalExpressionSyntax choice => OfChoice(choice),
            InvocationExpressionSyntax call when ReceiverOfToString(call) is { } receiver => Of(receiver),
            BinaryExpressionSyntax sum when sum.IsKind(SyntaxKind.AddExpression) => OfText([sum.Left, sum.Right]),
            InterpolatedStringExpressionSyntax text => OfText(HolesOf(text)),
            _ => WrittenStyles.None,
        };
    }

    private static ExpressionSyntax? ReceiverOfToString(InvocationExpressionSyntax call) =>
        call.Expression is MemberAccessExpressionSyntax { Name.Identifier.Text: "ToString" } method
            ? method.Expression
            : null;

    private static IEnumerable<ExpressionSyntax> HolesOf(InterpolatedStringExpressionSyntax text) =>
        text.Contents.OfType<InterpolationSyntax>().Select(hole => hole.Expression);

    private static string AsOneItem(WrittenStyles styles) =>
        styles.Items switch
        {
            [] => "null",
            [var only] => only,
            _ => $"[{string.Join(", ", styles.Items)}]",
        };

    private bool IsStyle(ExpressionSyntax code)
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

    private WrittenStyles OfText(IEnumerable<ExpressionSyntax> parts) =>
        new([.. parts.SelectMany(part => Of(part).Items)], AreAll: false);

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
