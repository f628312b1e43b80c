using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using StyleMiddleware.Compiler.Analyzers;
using StyleMiddleware.Compiler.Model;
using StyleMiddleware.Compiler.Reading;
using StyleMiddleware.Compiler.Views;

namespace StyleMiddleware.Compiler.Joins;

/// <summary>
/// Finds a call in which a style becomes text though another overload would take the style itself. C# prefers
/// <c>string</c> to <c>object</c>, and such a call went to the other before styles had that conversion.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class TextOverloadAnalyzer() : ProjectAnalyzer(ChecksRazorCode, Diagnostics.TextOverload)
{
    protected override void Start(CompilationStartAnalysisContext start) =>
        start.RegisterOperationAction(Check, OperationKind.Conversion);

    private static void Check(OperationAnalysisContext context)
    {
        if (
            context.Operation is not IConversionOperation { IsImplicit: true, SemanticModel: { } model } conversion
            || !MakesText(conversion.OperatorMethod)
            || ArgumentAround(conversion) is not { Parent: { } call, Parameter.ContainingSymbol: { } chosen } argument
            || IsRazorsWrite(chosen)
        )
        {
            return;
        }

        var arguments = call.Syntax.ChildNodes().OfType<BaseArgumentListSyntax>().FirstOrDefault()?.Arguments ?? [];
        var other = Overloads(call, chosen, model)
            .FirstOrDefault(overload => TakesAsTheyAre(overload, arguments, model));
        if (other is null || (IsFramework(chosen) && IsFramework(other) && !SetsParameter(call, model)))
        {
            return;
        }

        var style = conversion.Operand.Syntax;
        var type = ParametersOf(other)
            .ElementAtOrDefault(arguments.IndexOf(each => each.Span.Contains(style.Span)))
            ?.Type;
        var advice =
            type?.SpecialType == SpecialType.System_Object || argument.Parameter.IsParams
                ? $"write (object)({style})"
                : "call it through its own class";
        var message =
            $"This style is turned into text for '{Describe(chosen)}'. If you mean '{Describe(other)}', {advice}. "
            + "If you mean the text, add .ToString().";
        context.ReportDiagnostic(Diagnostic.Create(Diagnostics.TextOverload, style.GetLocation(), message));
    }

    public static bool MakesText(IMethodSymbol? conversion) =>
        conversion?.ReturnType.SpecialType == SpecialType.System_String
        && KnownSymbols.IsStyle(conversion.ContainingType);

    // Views have many of these, and none is worth a search.
    private static bool IsRazorsWrite(ISymbol chosen) =>
        chosen is { Name: "Write", ContainingType.Name: "RazorPageBase" };

    private static IArgumentOperation? ArgumentAround(IOperation value) =>
        value.Parent switch
        {
            IArgumentOperation argument => argument,

            // No overload asked for the text. TextAsObjectAnalyzer reports that.
            IConversionOperation { Type.SpecialType: SpecialType.System_Object } => null,
            IConditionalOperation or IConversionOperation or ICollectionExpressionOperation => ArgumentAround(
                value.Parent
            ),
            IArrayInitializerOperation or IArrayCreationOperation when value.Parent.IsImplicit => ArgumentAround(
                value.Parent
            ),
            _ => null,
        };

    private static IEnumerable<ISymbol> Overloads(IOperation call, ISymbol chosen, SemanticModel model)
    {
        var position = call.Syntax.SpanStart;
        if (call.Syntax is not InvocationExpressionSyntax invocation)
        {
            return chosen.ContainingType.GetMembers(chosen.Name).Where(member => model.IsAccessible(position, member));
        }

        var receiver = invocation.Expression is MemberAccessExpressionSyntax access
            ? model.GetTypeInfo(access.Expression).Type
            : (call as IInvocationOperation)?.Instance?.Type ?? chosen.ContainingType;
        return model.LookupSymbols(position, receiver, chosen.Name, includeReducedExtensionMethods: true);
    }

    private static ImmutableArray<IParameterSymbol> ParametersOf(ISymbol member) =>
        (member as IMethodSymbol)?.Parameters ?? (member as IPropertySymbol)?.Parameters ?? [];

    private static bool TakesAsTheyAre(
        ISymbol overload,
        SeparatedSyntaxList<ArgumentSyntax> arguments,
        SemanticModel model
    )
    {
        var parameters = ParametersOf(overload);

        IParameterSymbol? ParameterFor(ArgumentSyntax argument, int index) =>
            argument.NameColon is { } name
                ? parameters.FirstOrDefault(parameter => parameter.Name == name.Name.Identifier.ValueText)
                : parameters.ElementAtOrDefault(index) ?? parameters.FirstOrDefault(parameter => parameter.IsParams);

        var given = arguments.Select(ParameterFor).ToList();
        return parameters.All(parameter => parameter.IsOptional || parameter.IsParams || given.Contains(parameter))
            && arguments
                .Zip(given, (argument, parameter) => Takes(parameter, argument.Expression, model))
                .All(fits => fits);
    }

    private static bool Takes(IParameterSymbol? parameter, ExpressionSyntax value, SemanticModel model)
    {
        var element = (parameter?.Type as IArrayTypeSymbol)?.ElementType
            ?? (parameter?.Type as INamedTypeSymbol)?.TypeArguments.FirstOrDefault();
        var type = parameter?.IsParams == true ? element : parameter?.Type;
        if (type is null || (type.SpecialType == SpecialType.System_String && HasStyleArm(value, model)))
        {
            return false;
        }

        return model.ClassifyConversion(value, type) is { IsImplicit: true } conversion
            && !MakesText(conversion.MethodSymbol);
    }

    private static bool HasStyleArm(ExpressionSyntax value, SemanticModel model) =>
        value.WithoutParentheses() is ConditionalExpressionSyntax choice
        && new[] { choice.WhenTrue, choice.WhenFalse }.Any(arm => KnownSymbols.IsStyle(model.GetTypeInfo(arm).Type));

    // The framework's overloads for object write the same text.
    public static bool IsFramework(ISymbol member) =>
        member is IMethodSymbol { OverriddenMethod: { } overridden }
            ? IsFramework(overridden)
            : KnownSymbols.FullName(member.ContainingType).Split('.')[0] is "System" or "Microsoft";

    // The exception is AddAttribute for a component, whose parameter may need the style itself.
    private static bool SetsParameter(IOperation call, SemanticModel model)
    {
        if (call is not IInvocationOperation invocation || !RenderTreeCalls.AddsAttribute(invocation.TargetMethod))
        {
            return false;
        }

        var name = invocation.Arguments[1].Value.ConstantValue.Value as string;
        if (name is not null && RenderTreeCalls.ComponentOf(call.Syntax, model) is { } component)
        {
            return RenderTreeCalls.ParameterOf(component, name) is { Type.SpecialType: not SpecialType.System_String };
        }

        var isElement =
            RenderTreeCalls.OpenerOf(call.Syntax) is { } opener && RenderTreeCalls.NameOf(opener) == "OpenElement";
        return !isElement && name != "class";
    }

    private static string Describe(ISymbol member) =>
        member.ToDisplayString(SymbolDisplayFormat.CSharpShortErrorMessageFormat);
}
