using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using StyleMiddleware.Compiler.Reading;
using StyleMiddleware.Compiler.Views;

namespace StyleMiddleware.Compiler.Contracts;

/// <summary>What is given to something that has a <c>[StyleAllows]</c>.</summary>
internal sealed record ContractUse(StyleContract Contract, IReadOnlyList<ExpressionSyntax> Values);

/// <summary>Finds the contract that an argument or an assignment is under.</summary>
internal static class ContractUses
{
    public static ContractUse? Of(IOperation operation, SemanticModel model) =>
        operation switch
        {
            IArgumentOperation { ArgumentKind: not ArgumentKind.DefaultValue } argument => Use(
                ContractOf(argument, model),
                ValuesOf(argument.Value)
            ),
            ISimpleAssignmentOperation { Target: IPropertyReferenceOperation target } assignment => Use(
                ContractOf(target),
                ValuesOf(assignment.Value).Select(AsFirstGiven)
            ),
            _ => null,
        };

    /// <summary>The contract of the styled element whose <c>style-name</c> or <c>css</c> this is.</summary>
    public static StyleContract? OfElement(IPropertyReferenceOperation target) =>
        KnownSymbols.IsOurs(target.Property.ContainingType, "StyledElement")
            ? StyleContract.Of(target.Instance?.Type)
            : null;

    private static ContractUse? Use(StyleContract? contract, IEnumerable<SyntaxNode> values) =>
        contract is null ? null : new ContractUse(contract, [.. values.OfType<ExpressionSyntax>()]);

    // Spares most attributes the search for their component. Child content has calls of its own.
    private static bool HoldsStyle(IOperation value) =>
        !IsLambda(value) && value.DescendantsAndSelf().Any(part => KnownSymbols.IsStyle(part.Type));

    private static bool IsLambda(IOperation value) =>
        value is IConversionOperation conversion ? IsLambda(conversion.Operand) : value is IDelegateCreationOperation;

    private static IEnumerable<SyntaxNode> ValuesOf(IOperation value) =>
        value switch
        {
            IArrayCreationOperation { IsImplicit: true, Initializer: { } rest } => rest.ElementValues.Select(item =>
                item.Syntax
            ),
            ICollectionExpressionOperation { IsImplicit: true } rest => rest.Elements.Select(item => item.Syntax),
            _ => [value.Syntax],
        };

    private static StyleContract? ContractOf(IPropertyReferenceOperation target) =>
        StyleContract.Of(target.Property) ?? OfElement(target);

    // Razor gives an attribute's value to one tag helper, and copies it from there to the element's others.
    private static SyntaxNode AsFirstGiven(SyntaxNode value)
    {
        if (
            value is not MemberAccessExpressionSyntax
            || !value.GetFirstToken().Text.StartsWith("__", StringComparison.Ordinal)
        )
        {
            return value;
        }

        var earlier = RenderTreeCalls.ExpressionsBefore(value).OfType<AssignmentExpressionSyntax>();
        return earlier.FirstOrDefault(assignment => assignment.Left.IsEquivalentTo(value, topLevel: false))?.Right
            ?? value;
    }

    private static StyleContract? ContractOf(IArgumentOperation argument, SemanticModel model) =>
        argument.Parent switch
        {
            IInvocationOperation { Syntax: InvocationExpressionSyntax call } add
                when RenderTreeCalls.AddsAttribute(add.TargetMethod) && HoldsStyle(argument.Value) => OfAttribute(
                call,
                model
            ),
            IInvocationOperation { TargetMethod: { ContainingType.Name: "TypeInference" } method }
                when HoldsStyle(argument.Value) => OfInferred(method, argument.Parameter?.Name, model),
            _ => StyleContract.Of(argument.Parameter),
        };

    // Razor builds a generic component in a method of its own, so that C# infers the type arguments.
    private static StyleContract? OfInferred(IMethodSymbol method, string? parameter, SemanticModel model)
    {
        var calls =
            from declaration in method.DeclaringSyntaxReferences
            where declaration.SyntaxTree == model.SyntaxTree
            from call in declaration.GetSyntax().DescendantNodes().OfType<InvocationExpressionSyntax>()
            where
                call.ArgumentList.Arguments is [_, _, var value]
                && value.DescendantTokens().Any(token => token.Text == parameter)
            select call;
        return calls.FirstOrDefault() is { } add ? OfAttribute(add, model) : null;
    }

    private static StyleContract? OfAttribute(InvocationExpressionSyntax add, SemanticModel model)
    {
        var opened = add.ArgumentList.Arguments.Count == 3 ? RenderTreeCalls.ComponentOf(add, model) : null;
        if (
            opened is not { } component
            || model.GetConstantValue(add.ArgumentList.Arguments[1].Expression).Value is not string name
        )
        {
            return null;
        }

        if (RenderTreeCalls.ParameterOf(component, name) is { } parameter)
        {
            return StyleContract.Of(parameter);
        }

        return name.Equals("class", StringComparison.OrdinalIgnoreCase) ? StyleContract.Of(component) : null;
    }
}
