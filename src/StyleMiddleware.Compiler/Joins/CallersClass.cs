using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using StyleMiddleware.Compiler.Reading;
using StyleMiddleware.Compiler.Views;

namespace StyleMiddleware.Compiler.Joins;

/// <summary>Recognises the class list that a component was given.</summary>
internal static class CallersClass
{
    private const string InputBase = "Microsoft.AspNetCore.Components.Forms.InputBase";

    public static bool Is(ExpressionSyntax code, SemanticModel model) =>
        code.WithoutParentheses() switch
        {
            BinaryExpressionSyntax { OperatorToken.Text: "??" } fallback => Is(fallback.Left, model),
            BinaryExpressionSyntax { OperatorToken.Text: "as" } cast => Is(cast.Left, model),
            CastExpressionSyntax cast => Is(cast.Expression, model),
            ConditionalAccessExpressionSyntax access => IsLookUp(access.WhenNotNull),
            var other => IsLookUp(other) || IsMember(model.GetSymbolInfo(other).Symbol),
        };

    // AdditionalAttributes["class"], or GetValueOrDefault("class").
    private static bool IsLookUp(ExpressionSyntax code)
    {
        BaseArgumentListSyntax? list = code switch
        {
            ElementAccessExpressionSyntax element => element.ArgumentList,
            ElementBindingExpressionSyntax element => element.ArgumentList,
            InvocationExpressionSyntax call => call.ArgumentList,
            _ => null,
        };
        return list?.Arguments is [{ Expression: LiteralExpressionSyntax { Token.Value: "class" } }, ..];
    }

    private static bool IsMember(ISymbol? member) =>
        member switch
        {
            IPropertySymbol { Type.SpecialType: SpecialType.System_String } property => IsClassParameter(property)
                || (property.Name == "CssClass" && KnownSymbols.FullName(property.ContainingType) == InputBase),
            ILocalSymbol local => IsOutOfLookUp(local),
            _ => false,
        };

    private static bool IsClassParameter(IPropertySymbol property) =>
        (property.Name.Contains("Class") || property.Name is "class" or "Css") && RenderTreeCalls.IsParameter(property);

    // TryGetValue("class", out var given).
    private static bool IsOutOfLookUp(ILocalSymbol local) =>
        local.DeclaringSyntaxReferences is [var declaration]
        && declaration.GetSyntax().Parent?.Parent is ArgumentSyntax { Parent.Parent: ExpressionSyntax call }
        && IsLookUp(call);
}
